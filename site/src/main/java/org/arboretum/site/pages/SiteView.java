package org.arboretum.site.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.diagram.Diagram;
import org.arboretum.message.Message;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.message.TeachersMessages;
import org.arboretum.site.content.Settings;
import org.arboretum.site.content.Slugs;
import org.arboretum.site.language.Translation;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.output.Artifact;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The whole site as one page's template sees it, under the name {@code site}.
 *
 * @param page this page's address, from the site's root
 * @param preview the picture for this page's link previews
 */
public record SiteView(
        Settings settings,
        Theme theme,
        Illustrations illustrations,
        List<GalleryView> galleries,
        GalleryView.@Nullable Cover cover,
        String page,
        @Nullable Picture preview) {
    /** Galleries that share a heading. */
    public record Group(String title, String summary, List<GalleryView> galleries) {
        /** Its anchor on the home page. */
        public String id() {
            return "group-" + Slugs.unique(Words.lower(title).replace(' ', '-'), "of");
        }

        public GalleryView.@Nullable Cover cover() {
            return galleries.stream()
                    .map(GalleryView::cover)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }

        public int treeCount() {
            return galleries.stream()
                    .mapToInt(gallery -> gallery.plates().size())
                    .sum();
        }
    }

    private static final int MOST_LISTED = 40;
    private static final Pattern RELATIVE_LINK = Pattern.compile("(<a [^>]*href=\")(?![a-z]+:|#)");

    public String title() {
        return settings.title();
    }

    public String description() {
        return settings.description();
    }

    /** The tag of this page's language. */
    public String language() {
        return theme.language().tag();
    }

    /** "ltr" or "rtl". */
    public String direction() {
        return theme.language().direction();
    }

    /** For the lang attribute of an author's text in this language: null where it is the page's own. */
    public @Nullable String langOf(Translation text) {
        return text.tag().equals(language()) ? null : text.tag();
    }

    /** The same for its dir attribute. */
    public @Nullable String dirOf(Translation text) {
        return text.direction().equals(direction()) ? null : text.direction();
    }

    /** The public address, ending in a slash, or null if none is set. */
    public @Nullable String url() {
        return settings.url().isEmpty() ? null : settings.url();
    }

    /** The way from this page to the site's root. */
    public String root() {
        return "../".repeat(Words.split(page, '/').size() - 1);
    }

    /** The way from this page to an address that is given from the site's root. */
    public String to(String address) {
        return root() + address;
    }

    /** The element with the playground, the Embed buttons and every other tool. */
    public String script() {
        return to(theme.scripts().playground.address());
    }

    /** The element alone, which is smaller. */
    public String elementScript() {
        return to(theme.scripts().element.address());
    }

    /** The element with every family and tool, for a page that can load no other script. */
    public String fullScript() {
        return to(theme.scripts().full.address());
    }

    /** The element with the tools that measure real trees. */
    public String measureScript() {
        return to(theme.scripts().measure.address());
    }

    /** What checks a page's questions. */
    public String questionsScript() {
        return to(theme.scripts().questions.address());
    }

    /** Goes before {@link #script}, with the attribute data-arboretum-wanted, to start its first worker early. */
    public String workerScript() {
        return to(theme.scripts().worker.address());
    }

    public String asset(String name) {
        Artifact asset = theme.assets().get(name);
        if (asset == null) {
            throw new BadInputException("There is no file " + Words.quote("theme/assets/" + name));
        }
        return to(asset.address());
    }

    public boolean has(String template) {
        return theme.hasTemplate(template);
    }

    public List<Theme.MenuEntry> menu() {
        return theme.menu();
    }

    public String html(Prose prose) {
        return illustrations.complete(prose.html(root()));
    }

    /** The same for a few words that stand inside another element, without a paragraph round them. */
    public String phrase(Prose prose) {
        return html(prose).replaceFirst("(?s)^<p>(.*)</p>\\s*$", "$1");
    }

    /** A diagram's links start from the site's root. One that has links is no longer a mere image. */
    public String svg(Diagram diagram) {
        String svg = diagram.svg(theme.language());
        Matcher links = RELATIVE_LINK.matcher(svg);
        return links.find() ? links.replaceAll("$1" + root()).replaceFirst("role=\"img\"", "role=\"group\"") : svg;
    }

    public List<Group> groups() {
        Map<String, List<GalleryView>> groups = new LinkedHashMap<>();
        galleries.forEach(gallery -> groups.computeIfAbsent(Words.lower(gallery.group()), title -> new ArrayList<>())
                .add(gallery));
        return groups.entrySet().stream()
                .map(group -> new Group(
                        group.getValue().get(0).group(),
                        settings.groups().getOrDefault(group.getKey(), ""),
                        group.getValue()))
                .toList();
    }

    public Group groupOf(GalleryView gallery) {
        return groups().stream()
                .filter(group -> Words.lower(group.title).equals(Words.lower(gallery.group())))
                .findFirst()
                .orElseThrow();
    }

    /** What the page for teachers offers: each gallery with a guide, or in the group that is named Lessons. */
    public List<GalleryView> lessons() {
        return galleries.stream()
                .filter(gallery -> gallery.guidePage() != null || isGroupedAsLesson(gallery))
                .toList();
    }

    /** The group's name may be in English, in the site's language or in the gallery's. */
    private boolean isGroupedAsLesson(GalleryView gallery) {
        Message name = TeachersMessages.lessonsGroup();
        return List.of(name.english(), name.in(settings.language()), name.in(gallery.language())).stream()
                .anyMatch(gallery.group()::equalsIgnoreCase);
    }

    public int treeCount() {
        return groups().stream().mapToInt(Group::treeCount).sum();
    }

    public List<FamilyFilter> finders() {
        return FamilyFilter.of(galleries);
    }

    /** Whether the galleries are few enough for every page to name them all. */
    public boolean listsGalleries() {
        return galleries.size() <= MOST_LISTED;
    }

    /** Such as "1 tree" or "35 trees". */
    public Message trees(int count) {
        return MessageCatalogue.message("site.trees", Map.of("count", TemplateMessages.valueOf(count)));
    }

    /** A number as the site's language writes it. */
    public Message number(double value) {
        return Message.number(value);
    }
}
