package org.arboretum.site.build;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.link.InvalidOption;
import org.arboretum.link.Link;
import org.arboretum.site.content.Content;
import org.arboretum.site.content.FileNames;
import org.arboretum.site.content.Gallery;
import org.arboretum.site.content.Section;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.output.Artifact;
import org.arboretum.site.pages.GrownTrees;
import org.arboretum.site.pages.SitePlan;
import org.arboretum.site.yaml.Origin;
import org.arboretum.text.Words;

/** Warns of links in the content's Markdown that lead nowhere. */
final class LinkCheck {
    private static final List<String> TREE_PAGES = List.of("play.html", "embed.html");

    private LinkCheck() {}

    static void run(Content content, SitePlan plan, GrownTrees grown, BiConsumer<Origin, String> warn) {
        Set<String> paths = plan.artifacts().stream().map(Artifact::path).collect(Collectors.toSet());
        Map<String, Gallery> galleries =
                content.galleries().stream().collect(Collectors.toMap(Gallery::page, gallery -> gallery));
        for (Content.Reference link : content.links()) {
            String[] parts = link.address().split("#", 2);
            String fragment = parts.length > 1 ? parts[1] : "";
            Gallery gallery = galleries.get(parts[0]);
            try {
                if (gallery == null && FileNames.isYaml(link.written())) {
                    List<String> names =
                            content.galleries().stream().map(Gallery::name).toList();
                    throw new BadInputException(Misspelling.describe("gallery", FileNames.stem(link.written()), names));
                }
                if (!paths.contains(parts[0]) && !TREE_PAGES.contains(parts[0])) {
                    throw new BadInputException("The site has no " + Words.quote(parts[0])
                            + ". Name a gallery by its file, as in oaks.yaml, and start outside links with https://.");
                }
                if (TREE_PAGES.contains(parts[0]) && !fragment.isEmpty()) {
                    checkTree(fragment, grown);
                }
                if (gallery != null && !fragment.isEmpty()) {
                    checkAnchor(fragment, gallery);
                }
            } catch (BadInputException e) {
                warn.accept(link.origin(), "A link is broken. " + Failures.reason(e));
            }
        }
    }

    private static void checkTree(String text, GrownTrees grown) {
        Link link = Link.parse(text);
        List<InvalidOption> unknown = link.hasNames() ? link.unknownNames(grown.model(link.tree())) : List.of();
        if (!unknown.isEmpty()) {
            throw new BadInputException(unknown.get(0).reason().english());
        }
    }

    private static void checkAnchor(String anchor, Gallery gallery) {
        List<String> ids = gallery.sections().stream().map(Section::id).toList();
        if (!ids.contains(anchor)) {
            throw new BadInputException(Misspelling.describe("section", anchor, ids));
        }
    }
}
