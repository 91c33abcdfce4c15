package org.arboretum.site.content;

import java.util.List;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.scores.ScoreSheet;
import org.jspecify.annotations.Nullable;

/**
 * Part of a gallery: some text, and a list or a grid of trees.
 *
 * @param id its anchor, which no other section of the gallery has
 * @param explanation stays hidden until the questions have been tried
 * @param specimens row by row, where there are axes
 * @param scores what a classifier made of its trees, where the gallery names a file that has any of them
 */
public record Section(
        String id,
        String title,
        Prose text,
        Prose notes,
        List<Question> questions,
        Prose explanation,
        Display display,
        @Nullable Axis rows,
        @Nullable Axis columns,
        List<Specimen> specimens,
        @Nullable ScoreSheet scores) {
    /** A list of trees with no text of its own. */
    static Section ofTrees(String id, String title, Display.Scale scale, List<Specimen> specimens) {
        Display display = new Display(1, scale, false, null);
        return new Section(
                id, title, Prose.NONE, Prose.NONE, List.of(), Prose.NONE, display, null, null, specimens, null);
    }

    Section withScores(ScoreSheet sheet) {
        return new Section(id, title, text, notes, questions, explanation, display, rows, columns, specimens, sheet);
    }

    public boolean isGrid() {
        return rows != null || columns != null;
    }

    /** How many trees make a row. A list is one long row. */
    public int width() {
        return columns != null ? columns.ticks().size() : rows != null ? 1 : specimens.size();
    }
}
