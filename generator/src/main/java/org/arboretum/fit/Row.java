package org.arboretum.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.arboretum.csv.DelimitedRow;

/**
 * One row of a table, with each cell read as a number where it can be.
 *
 * @param line where it starts, from 1
 */
record Row(int line, List<Cell> cells) {
    static List<Row> of(List<DelimitedRow> split) {
        List<Row> rows = new ArrayList<>();
        for (DelimitedRow row : split) {
            List<Cell> cells = new ArrayList<>();
            for (String text : row.cells()) {
                cells.add(text.isEmpty() ? Cell.BLANK : new Cell(text));
            }
            rows.add(new Row(row.line(), cells));
        }
        return rows;
    }

    /** Blank past the row's end. */
    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    int count(Predicate<Cell> test) {
        int count = 0;
        for (Cell cell : cells) {
            count += test.test(cell) ? 1 : 0;
        }
        return count;
    }

    int filled() {
        return cells.size() - count(Cell::isBlank);
    }

    boolean hasNumber() {
        return count(Cell::isNumber) > 0;
    }
}
