package org.arboretum.site.pages;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Language;
import org.arboretum.site.content.Axis;
import org.jspecify.annotations.Nullable;

/** Trees in labelled rows and columns. */
public record Grid(String rowTitle, String columnTitle, List<Axis.Tick> columns, List<Row> rows) {
    /** A cell is null where its tree could not be grown. */
    public record Row(Axis.Tick tick, List<@Nullable TreeView> cells) {}

    private static final int NEIGHBOURHOOD = 3;

    static Grid of(Axis down, Axis across, List<@Nullable TreeView> cells, Language language) {
        int width = across.ticks().size();
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < down.ticks().size(); row++) {
            rows.add(new Row(down.ticks().get(row), cells.subList(row * width, (row + 1) * width)));
        }
        return new Grid(down.title(language), across.title(language), across.ticks(), rows);
    }

    /** The part of the grid that surrounds a cell, counted row by row. */
    Grid around(int cell) {
        int column = cell % columns.size();
        List<Row> near = window(rows, cell / columns.size(), NEIGHBOURHOOD).stream()
                .map(row -> new Row(row.tick, window(row.cells, column, NEIGHBOURHOOD)))
                .toList();
        return new Grid(rowTitle, columnTitle, window(columns, column, NEIGHBOURHOOD), near);
    }

    /** At most {@code size} items, with the one at {@code index} as near their middle as the ends allow. */
    static <T> List<T> window(List<T> items, int index, int size) {
        int start = Math.max(0, Math.min(index - size / 2, items.size() - size));
        return items.subList(start, Math.min(items.size(), start + size));
    }
}
