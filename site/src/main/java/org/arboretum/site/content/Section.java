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
    public boolean isGrid() {
        return rows != null || columns != null;
    }

    /** How many trees make a row. A list is one long row. */
    public int width() {
        return columns != null ? columns.ticks().size() : rows != null ? 1 : specimens.size();
    }
}
