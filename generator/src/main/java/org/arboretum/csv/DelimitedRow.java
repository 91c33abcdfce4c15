package org.arboretum.csv;

import java.util.ArrayList;
import java.util.List;

/**
 * One row of delimited text, with its quotation marks undone.
 *
 * @param line where it starts, from 1
 */
public record DelimitedRow(int line, List<String> cells) {
    /** Splits up to {@code most} rows, and passes over {@linkplain RowScanner#atComment comments}. */
    public static List<DelimitedRow> split(String text, char delimiter, int most) {
        List<DelimitedRow> rows = new ArrayList<>();
        RowScanner scanner = new RowScanner(text);
        while (scanner.hasNext() && rows.size() < most) {
            if (scanner.atComment()) {
                scanner.skipLine();
            } else {
                rows.add(scanner.next(delimiter));
            }
        }
        return rows;
    }
}
