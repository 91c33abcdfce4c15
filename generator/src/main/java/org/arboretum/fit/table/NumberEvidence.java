package org.arboretum.fit.table;

import java.util.List;
import org.arboretum.csv.DelimitedRow;
import org.arboretum.csv.Delimiter;

/** A table of measurements has the delimiter that leaves a number in most of its rows. */
record NumberEvidence(DecimalMark mark) implements Delimiter.Evidence {
    @Override
    public int score(char delimiter, List<DelimitedRow> rows) {
        int score = 0;
        for (Row row : Row.of(rows)) {
            score += row.count(this::holdsNumber) > 0 ? 1 : 0;
        }
        return score;
    }

    @Override
    public boolean commaWinsTie(char rival, List<DelimitedRow> rows) {
        return rival == Delimiter.NONE && mark != DecimalMark.COMMA && hasHeader(Row.of(rows));
    }

    private boolean holdsNumber(Cell cell) {
        return mark == DecimalMark.POINT ? !Double.isNaN(cell.withPoint) : cell.isNumber();
    }

    /** Tells "id,size" over "1,25" from "Size, mm" over "1,25": every row is as wide as a header of names. */
    private static boolean hasHeader(List<Row> rows) {
        int width = 0;
        for (Row row : rows) {
            if (row.hasNumber() && (width < 2 || row.cells().size() != width)) {
                return false;
            }
            if (!row.hasNumber() && row.count(Cell::isText) > 0) {
                width = row.count(Cell::isUnit) > 0 ? 0 : row.cells().size();
            }
        }
        return true;
    }
}
