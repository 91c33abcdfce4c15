package org.arboretum.site.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.arboretum.link.Link;
import org.arboretum.message.ScoresMessages;
import org.arboretum.param.Parameter;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.scores.ScoreSheet;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Family;
import org.jspecify.annotations.Nullable;

/**
 * Gives a gallery's sections the scores that they, or the gallery, name. A ranking and charts stand in the section
 * that asks for them if it has no trees, and else in a section of their own after it.
 */
final class ScoreSections {
    private static final String KEY = "scores";
    private static final Display SMALL_SQUARES = new Display(1, Display.Scale.SMALL, false, null);

    private final ReadContext context;
    private final TreeValues base;
    private final Set<String> ids;

    /**
     * @param base the gallery's shared values, whose style and seed the ranked trees take
     * @param ids the anchors that the page has so far
     */
    ScoreSections(ReadContext context, TreeValues base, Set<String> ids) {
        this.context = context;
        this.base = base;
        this.ids = ids;
    }

    List<Section> scored(List<Section> sections, Fields gallery) {
        ScoreSheet shared = sheet(gallery, null);
        List<Node> nodes = gallery.list("sections");
        List<Section> scored = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            Fields fields = new Fields(nodes.get(i), "A section", context.problems);
            ScoreSheet own = sheet(fields, fields.node("tree"));
            if (own != null && own.showsResults() && section.specimens().isEmpty()) {
                scored.add(results(section.id(), section.title(), section.text(), section.notes(), own));
                continue;
            }
            Section marked = marked(section, own != null ? own : shared);
            scored.add(marked);
            warnIfUnused(own, List.of(section), fields);
            if (own != null && own.showsResults()) {
                scored.add(results(
                        SectionReader.freeId(section.id() + "-scores", ids),
                        "",
                        Prose.NONE,
                        Prose.NONE,
                        marked.scores() == null ? own : own.underMarks()));
            }
        }
        warnIfUnused(shared, sections, gallery);
        if (shared != null && shared.showsResults()) {
            String title = ScoresMessages.section().in(context.language);
            scored.add(results(SectionReader.freeId(KEY, ids), title, Prose.NONE, Prose.NONE, shared));
        }
        return scored;
    }

    private @Nullable ScoreSheet sheet(Fields fields, @Nullable Node ownTree) {
        Node node = fields.node(KEY);
        if (node == null) {
            return null;
        }
        // These values' mistakes have been reported already.
        Problems again = new Problems();
        TreeValues values = base.with(ownTree, ReadContext.SPECIMEN_KEYS, again);
        Link shared = values.finish(node.origin(), context.folder, again);
        // The file's rows take these values too.
        context.ignored.excuse(values);
        return ScoreSheet.read(
                node,
                context.scoreFiles,
                file -> context.folder.text(FileNames.tidy(file), ScoreSheet.MOST_BYTES, context.problems),
                shared == null ? null : shared.tree(),
                context.problems);
    }

    private void warnIfUnused(@Nullable ScoreSheet sheet, List<Section> sections, Fields owner) {
        if (sheet != null && !sheet.showsResults() && sections.stream().noneMatch(section -> hasAny(sheet, section))) {
            context.problems.warn(
                    owner.origin(KEY),
                    "The scores file has none of these trees. Every value but the seed and the style must agree.");
        }
    }

    private static boolean hasAny(ScoreSheet sheet, Section section) {
        return section.specimens().stream().anyMatch(specimen -> sheet.of(specimen.tree()) != null);
    }

    /** A section with no scored tree is left as it is, and so is a live one, whose trees a reader changes. */
    private static Section marked(Section section, @Nullable ScoreSheet sheet) {
        return sheet == null || !hasAny(sheet, section) || section.display().controls() != null
                ? section
                : section.withScores(sheet.marksOnly());
    }

    private Section results(String id, String title, Prose text, Prose notes, ScoreSheet sheet) {
        List<ScoreSheet.Ranked> ranked = sheet.ranked();
        boolean admitted = ranked.isEmpty()
                || context.reserveTrees(ranked.size(), ranked.get(0).origin());
        List<Specimen> specimens = !admitted
                ? List.of()
                : ranked.stream()
                        .flatMap(row -> Stream.ofNullable(specimen(row, sheet)))
                        .toList();
        return new Section(id, title, text, notes, List.of(), Prose.NONE, SMALL_SQUARES, null, null, specimens, sheet);
    }

    private @Nullable Specimen specimen(ScoreSheet.Ranked row, ScoreSheet sheet) {
        Family family = row.tree().family();
        boolean restyled = !sheet.variesStyle();
        Map<String, TreeValues.Value> values = new LinkedHashMap<>();
        for (Parameter parameter : family.parameters()) {
            TreeValues.Value own = new TreeValues.Value(row.origin(), row.tree().value(parameter));
            boolean fromGallery = family.equals(base.family())
                    && (parameter.role() == Parameter.Role.SEED
                            || (restyled && parameter.role() == Parameter.Role.STYLE));
            values.put(parameter.name(), fromGallery ? base.values().getOrDefault(parameter.name(), own) : own);
        }
        Link link = new TreeValues(family, values, WrittenOptions.NONE, false)
                .finish(row.origin(), context.folder, context.problems);
        if (link != null && sheet.of(link.tree()) == null) {
            context.problems.error(
                    row.origin(),
                    "Name this tree's files by their plain paths in the content folder, as in photos/oak.png.");
            return null;
        }
        return link == null ? null : Specimen.plain(row.origin(), link, "");
    }
}
