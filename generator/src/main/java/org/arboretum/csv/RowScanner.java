package org.arboretum.csv;

import java.util.ArrayList;
import java.util.List;

/** Reads delimited text a row at a time, so that each row may have its own delimiter. Lines end in line feeds. */
public final class RowScanner {
    private final String text;
    private int at;
    private int line = 1;

    public RowScanner(String text) {
        this.text = text;
    }

    public boolean hasNext() {
        return at < text.length();
    }

    /** Where the next row starts, from 1. */
    public int line() {
        return line;
    }

    /** Whether the next line is a note that starts with #, or the fence of a Markdown code block. */
    public boolean atComment() {
        return text.startsWith("# ", at) || text.startsWith("```", at);
    }

    /** The next line as it stands. */
    public String peekLine() {
        int end = text.indexOf('\n', at);
        return text.substring(at, end < 0 ? text.length() : end);
    }

    public void skipLine() {
        at += peekLine().length() + 1;
        line++;
    }

    /** The row that {@link #next} would give. */
    public DelimitedRow peek(char delimiter) {
        int start = at;
        DelimitedRow row = next(delimiter);
        at = start;
        line = row.line();
        return row;
    }

    /** Spaces as the delimiter come in runs. */
    public DelimitedRow next(char delimiter) {
        int first = line;
        List<String> cells = new ArrayList<>();
        do {
            while (text.startsWith(" ", at)) {
                at++;
            }
            int quote = closingQuote(delimiter);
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
            cells.add(cell.replace('\n', ' '));
            at = end + 1;
        } while (at <= text.length() && text.charAt(at - 1) != '\n');
        line++;
        return new DelimitedRow(first, cells);
    }

    /** −1 unless a quoted cell starts here and ends properly, so that a stray quote swallows no rows. */
    private int closingQuote(char delimiter) {
        int quote = text.startsWith("\"", at) ? text.indexOf('"', at + 1) : -1;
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
