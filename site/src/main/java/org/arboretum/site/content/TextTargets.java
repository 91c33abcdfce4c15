package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Installation;
import org.arboretum.site.markdown.Anchors;
import org.arboretum.site.markdown.Markdown;
import org.arboretum.site.markdown.Markdown.Destination;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.site.yaml.YamlFile;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds where the links and pictures of the content's Markdown lead, and keeps a list of each. */
final class TextTargets {
    private static final Pattern ID = Pattern.compile("\\sid=\"([^\"]+)\"");

    private final ContentFolder folder;
    private final Problems problems;
    private final TextLimits limits;
    private final List<Content.Reference> links = new ArrayList<>();
    private final Map<String, Content.Illustration> illustrations = new TreeMap<>();
    private final Map<String, Attachment> attachments = new TreeMap<>();
    private final Map<String, Destination> linkedFiles = new TreeMap<>();
    private final Set<String> shownFiles = new HashSet<>();
    private @Nullable Set<String> themeIds;

    TextTargets(ContentFolder folder, Problems problems, TextLimits limits) {
        this.folder = folder;
        this.problems = problems;
        this.limits = limits;
    }

    List<Content.Reference> links() {
        return List.copyOf(links);
    }

    List<Content.Illustration> illustrations() {
        return List.copyOf(illustrations.values());
    }

    List<Attachment> attachments() {
        return List.copyOf(attachments.values());
    }

    /** The files that some text shows as pictures. */
    Set<String> shownFiles() {
        return Set.copyOf(shownFiles);
    }

    /** For a text on this page, whose headings join these. */
    Markdown.Targets on(String page, Anchors headings) {
        return new OnPage(page, headings, true);
    }

    /** For a text on a page of its own, such as a tree's. An anchor that it lacks is looked for on the given page. */
    Markdown.Targets under(String page) {
        return new OnPage(page, new Anchors(PageAnchors.OF_LAYOUT), false);
    }

    private final class OnPage implements Markdown.Targets {
        private final String page;
        private final Anchors headings;
        private final boolean standsThere;

        OnPage(String page, Anchors headings, boolean standsThere) {
            this.page = page;
            this.headings = headings;
            this.standsThere = standsThere;
        }

        @Override
        public String headingId(String title) {
            limits.countHeading();
            return headings.add(title);
        }

        @Override
        public @Nullable Destination link(String target, Origin origin) {
            if (!limits.admitLink(origin)) {
                return null;
            }
            if (!target.startsWith("#")) {
                return elsewhere(target, origin);
            }
            String id = anchor(target.substring(1));
            if (id.isEmpty() || id.equals("top") || headings.has(id)) {
                return new Destination("#" + id, "");
            }
            links.add(new Content.Reference(origin, "", page + "#" + id));
            return new Destination((standsThere ? "" : page) + "#" + id, "");
        }

        @Override
        public @Nullable String picture(String target, Origin origin) {
            if (!limits.admitLink(origin)) {
                return null;
            }
            if (target.matches("(?s)(\\w{2,}:|//).*")) {
                problems.warn(
                        origin,
                        "The picture " + Words.quote(target) + " is left out, since pages load nothing from elsewhere."
                                + " Copy it into the content folder.");
                return null;
            }
            return problems.attempt(origin, () -> {
                String file = FileNames.tidy(unescaped(target));
                String path = illustration(file, origin, true);
                shownFiles.add(file);
                return path;
            });
        }
    }

    private @Nullable Destination elsewhere(String target, Origin origin) {
        int hash = (target + "#").indexOf('#');
        String fragment = target.substring(hash);
        String address = target.substring(0, hash).replaceFirst("^\\.?/", "");
        String written = unescaped(address.replaceFirst("(?s)\\?.*", ""));
        try {
            if (target.isEmpty() || address.contains(":") || address.startsWith("/")) {
                throw new BadInputException("Links go to https:, http:, mailto: or the site.");
            }
            String name = FileNames.tidy(written);
            if (FileNames.isYaml(name)) {
                address = pageOf(name);
            } else if (folder.isFile(name) && !isRootPage(name)) {
                Destination file = linkedFile(folder.spelling(name), origin);
                return new Destination(file.address() + fragment, file.savedAs());
            } else if (address.isEmpty() || address.endsWith("/")) {
                // A folder has no first page where the site is read from a disk.
                address += "index.html";
            }
        } catch (BadInputException e) {
            problems.warn(origin, "The link " + Words.quote(target) + " is left out. " + Failures.reason(e));
            return null;
        }
        if (fragment.length() > 1 && (address.equals("index.html") || address.startsWith("galleries/"))) {
            fragment = "#" + anchor(fragment.substring(1));
        }
        links.add(new Content.Reference(origin, written, address + fragment));
        return new Destination(address + fragment, "");
    }

    /** The page that is made of a YAML file, whose own text is never published. */
    private String pageOf(String file) {
        String stem = FileNames.stem(folder.isFile(file) ? folder.spelling(file) : file);
        return stem.equalsIgnoreCase("site") ? "index.html" : Gallery.pageOf(stem);
    }

    private boolean isRootPage(String name) {
        return name.matches("[\\w-]+\\.html")
                && (folder.isFile("theme/pages/" + name)
                        || Installation.resource("org/arboretum/site/theme/pages/" + name) != null);
    }

    private Destination linkedFile(String file, Origin origin) {
        Destination known = linkedFiles.get(file);
        if (known != null) {
            return known;
        }
        Attachment.requirePublishable(file, folder);
        Destination destination;
        if (PictureMetadata.isIn(file, folder)) {
            destination = new Destination(illustration(file, origin, false), "");
        } else {
            Attachment attachment = Attachment.of(file, folder, warning -> problems.warn(origin, warning));
            attachments.put(attachment.path(), attachment);
            destination = new Destination(attachment.path(), attachment.savedAs());
        }
        linkedFiles.put(file, destination);
        return destination;
    }

    private String illustration(String file, Origin origin, boolean shown) {
        String ending = file.matches("(?is).*\\.(jpe?g|jfif)") ? ".jpg" : ".png";
        String path = "pictures/" + Digest.brief(folder.digest(file)) + ending;
        illustrations.merge(
                path,
                new Content.Illustration(origin, file, path, shown),
                (first, next) -> next.shown() && !first.shown() ? next : first);
        return path;
    }

    /** The id that a link means by a heading's title or id, in any letter case. The theme's own ids stay as they are. */
    private String anchor(String fragment) {
        String written = unescaped(fragment);
        String id = Anchors.idOf(written);
        return id.equals(written) || id.isEmpty() || themeIds().contains(written) ? written : id;
    }

    private Set<String> themeIds() {
        if (themeIds == null) {
            // The theme reports its own mistakes.
            Problems again = new Problems();
            Origin theme = new Origin("theme", 0);
            themeIds = Stream.of("theme", "theme/pages")
                    .flatMap(part -> Stream.ofNullable(again.attempt(theme, () -> folder.filesIn(part))))
                    .flatMap(List::stream)
                    .filter(file -> file.endsWith(".html"))
                    .flatMap(file -> Stream.ofNullable(
                            again.attempt(theme, () -> folder.text(file, YamlFile.MOST_BYTES, again))))
                    .flatMap(template -> ID.matcher(template).results())
                    .map(id -> id.group(1))
                    .collect(Collectors.toSet());
        }
        return themeIds;
    }

    /** Markdown writes a space in a name as %20, but a name may hold a % of its own too. */
    private static String unescaped(String name) {
        return Objects.requireNonNullElse(PercentCoding.decode(name), name);
    }
}
