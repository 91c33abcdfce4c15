package org.arboretum.site.build;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.link.InvalidOption;
import org.arboretum.link.Link;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.FileNames;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.PageAnchors;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.pages.GrownTrees;
import org.arboretum.site.pages.SitePlan;
import org.arboretum.site.pages.TemplateException;
import org.arboretum.site.yaml.Origin;
import org.arboretum.text.PercentCoding;
import org.arboretum.text.Spelling;
import org.arboretum.text.Words;

/** Warns of links in the content's Markdown that lead nowhere. */
final class LinkCheck {
    private static final List<String> TREE_PAGES = List.of("play.html", "embed.html", "measure.html");
    private static final List<String> NO_TREES =
            List.of("measure.html#forks", "measure.html#diameters", "measure.html#main");
    private static final Pattern ID = Pattern.compile("<[^<>]*\\sid=\"([^\"]+)\"");
    private static final int MOST_LISTED = 20;

    /** Looking for the name that was meant is slow, and no more warnings than these are shown. */
    private static final int MOST_HINTS = 200;

    private final Content content;
    private final GrownTrees grown;
    private final Map<String, Artifact> files;
    private final Map<String, Set<String>> idsByPage = new HashMap<>();
    private int broken;

    private LinkCheck(Content content, SitePlan plan, GrownTrees grown) {
        this.content = content;
        this.grown = grown;
        files = plan.artifacts().stream().collect(Collectors.toMap(Artifact::path, file -> file));
    }

    static void run(Content content, SitePlan plan, GrownTrees grown, BiConsumer<Origin, String> warn) {
        LinkCheck check = new LinkCheck(content, plan, grown);
        for (Content.Reference link : content.links()) {
            try {
                check.follow(link);
            } catch (BadInputException e) {
                check.broken++;
                warn.accept(link.origin(), "A link is broken. " + Failures.reason(e));
            }
        }
    }

    private void follow(Content.Reference link) {
        String[] parts = link.address().split("#", 2);
        String path = parts[0].replaceFirst("(?s)\\?.*", "");
        String fragment = parts.length > 1 ? parts[1] : "";
        Artifact file = files.get(path);
        if (file == null) {
            throw missing(link.written());
        }
        if (fragment.isEmpty() || NO_TREES.contains(path + "#" + fragment)) {
            return;
        }
        if (TREE_PAGES.contains(path)) {
            checkTree(fragment);
        } else if (path.endsWith(".html") && !fragment.contains("=") && !fragment.equals("top")) {
            // With an = it is no anchor, but something for the page's script, such as a filter.
            checkAnchor(Objects.requireNonNullElse(PercentCoding.decode(fragment), fragment), file);
        }
    }

    private BadInputException missing(String written) {
        if (FileNames.isYaml(written)) {
            List<String> names = content.galleries().stream().map(Gallery::name).toList();
            return new BadInputException(unknown("gallery", FileNames.stem(written), names));
        }
        String nearest = broken < MOST_HINTS ? content.folder().nearest(written) : null;
        return new BadInputException("The site has no " + Words.quote(written) + ", nor has the content folder. "
                + (nearest != null
                        ? "Did you mean " + Words.json(nearest) + "?"
                        : "Name a gallery by its file, as in oaks.yaml, and start outside links with https://."));
    }

    private void checkTree(String text) {
        Link link = Link.parse(text);
        List<InvalidOption> unknown = link.hasNames() ? link.unknownNames(grown.model(link.tree())) : List.of();
        if (!unknown.isEmpty()) {
            throw new BadInputException(unknown.get(0).reason().english());
        }
    }

    private void checkAnchor(String anchor, Artifact page) {
        PageAnchors known = content.anchors().get(page.path());
        if (known != null && known.has(anchor)) {
            return;
        }
        // A template may add ids of its own, which only the finished page shows.
        Set<String> ids = idsByPage.computeIfAbsent(page.path(), path -> idsIn(page));
        if (!ids.contains(anchor)) {
            List<String> offered = broken >= MOST_HINTS
                    ? List.of()
                    : known != null ? known.titled() : ids.stream().sorted().toList();
            throw new BadInputException(unknown("section", anchor, offered));
        }
    }

    private static Set<String> idsIn(Artifact page) {
        try {
            return ID.matcher(new String(page.maker().make(warning -> {}), StandardCharsets.UTF_8))
                    .results()
                    .map(id -> id.group(1))
                    .collect(Collectors.toSet());
        } catch (TemplateException reportedWithThePages) {
            return Set.of();
        }
    }

    private String unknown(String what, String given, List<String> names) {
        if (!names.isEmpty() && names.size() <= MOST_LISTED) {
            return Misspelling.describe(what, given, names);
        }
        String nearest = broken < MOST_HINTS ? Spelling.nearest(given, names) : null;
        return "Unknown " + what + " " + Words.quote(given) + "."
                + (nearest == null ? "" : " Did you mean " + Words.json(nearest) + "?");
    }
}
