package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.arboretum.site.language.Translation;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Problems;
import org.jspecify.annotations.Nullable;

/** Reads one gallery file. */
final class GalleryReader {
    static final List<String> KEYS = List.of(
            "format",
            "title",
            "language",
            "group",
            "summary",
            "text",
            "cover",
            "scores",
            "tree",
            "sections",
            "guide",
            "retired");
    static final int MOST_SECTIONS = 500;

    private GalleryReader() {}

    /** @param withScores whether to read the scores files that it names */
    static @Nullable Gallery read(String file, ReadContext context, boolean withScores) {
        Fields fields = context.open(file, "gallery", KEYS);
        if (fields == null) {
            return null;
        }
        Problems problems = context.problems;
        Translation language = context.speakAs(fields);
        TreeValues base = TreeValues.NONE.with(fields.node("tree"), List.of(), problems);
        List<Node> nodes = fields.list("sections");
        if (nodes.size() > MOST_SECTIONS) {
            problems.error(
                    fields.origin("sections"),
                    "This gallery has " + nodes.size() + " sections. The limit is " + MOST_SECTIONS + ": split it.");
            return null;
        }
        if (nodes.isEmpty() && fields.node("text") == null && fields.node("scores") == null) {
            problems.warn(fields.origin(), "This gallery shows nothing yet. Add sections: or text:.");
        }
        String name = FileNames.stem(file);
        context.turnTo(PageAnchors.ofGallery(name, titlesOf(nodes), fields.node("scores") != null));
        Prose text = context.prose(fields, "text");
        // The layout has an anchor of this name.
        Set<String> ids = new HashSet<>(Set.of("main"));
        List<Section> sections = new ArrayList<>();
        for (Node node : nodes) {
            sections.add(new SectionReader(node, context).read(base, ids));
        }
        String title = context.title(fields, "title");
        return new Gallery(
                name,
                language,
                title.isEmpty() ? name : title,
                fields.line("group", ReadContext.LONGEST_TITLE),
                context.sentence(fields, "summary"),
                text,
                context.cover(fields, base),
                withScores ? new ScoreSections(context, base, ids).scored(sections, fields) : sections,
                Guide.read(fields, context),
                retired(fields, base, context));
    }

    private static List<Specimen> retired(Fields fields, TreeValues base, ReadContext context) {
        List<Node> entries = fields.list("retired");
        if (!context.reserveTrees(entries.size(), fields.origin("retired"))) {
            return List.of();
        }
        // Like a live tree, one of these must keep even the values that do nothing, since its address is made of them.
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(context.specimen(entry, base, "", true)))
                .toList();
    }

    /** Their mistakes are reported when the sections are read. */
    private static List<String> titlesOf(List<Node> sections) {
        return sections.stream()
                .map(node -> new Fields(node, "A section", new Problems()).line("title", ReadContext.LONGEST_TITLE))
                .toList();
    }
}
