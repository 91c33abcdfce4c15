package org.arboretum.csv;

import java.util.ArrayList;
import java.util.List;

/**
 * One row of delimited text, with its quotation marks undone.
 *
 * @param line where it starts, from 1
 */
public record DelimitedRow(int line, List<String> cells) {
    /** Splits up to {@code most} rows. Spaces as the delimiter come in runs, and lines that start with # are notes. */
    public static List<DelimitedRow> split(String text, char delimiter, int most) {
        List<DelimitedRow> rows = new ArrayList<>();
        int line = 1;
        for (int at = 0; at < text.length() && rows.size() < most; line++) {
            DelimitedRow row = new DelimitedRow(line, new ArrayList<>());
            boolean comment = text.startsWith("# ", at) || text.startsWith("```", at);
            do {
                while (text.startsWith(" ", at)) {
                    at++;
                }
                int quote = comment ? -1 : closingQuote(text, at, delimiter);
                int end = Math.max(at, quote);
                while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != delimiter) {
                    end++;
                }
                String cell = quote < 0
                        ? text.substring(at, end)
                        : text.substring(at + 1, quote).replace("\"\"", "\"");
                for (int i = cell.indexOf('\n'); i >= 0; i = cell.indexOf('\n', i + 1)) {
                    line++;
                }
                row.cells.add(cell.replace('\n', ' '));
                at = end + 1;
            } while (at <= text.length() && text.charAt(at - 1) != '\n');
            if (!comment) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** −1 unless a quoted cell starts here and ends properly, so that a stray quote swallows no rows. */
    private static int closingQuote(String text, int start, char delimiter) {
        int quote = text.startsWith("\"", start) ? text.indexOf('"', start + 1) : -1;
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
            quote = text.indexOf('"', quote + 2);
        }
        int next = quote + 1;
        while (quote >= 0 && delimiter != ' ' && text.startsWith(" ", next)) {
            next++;
        }
        return next == text.length() || text.charAt(next) == '\n' || text.charAt(next) == delimiter ? quote : -1;
    }
}
