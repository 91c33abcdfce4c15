package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.csv.Delimiter;
import org.arboretum.csv.RowScanner;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;

/** Finds the header, the body and the columns of numbers among a table's rows. */
final class TableStructure {
    private static final int MOST_TITLE_ROWS = 20;

    final char delimiter;

    /** It has no cells where the table has no header. */
    final Row header;

    /** The rows below the header. */
    final List<Row> body;

    /** The columns that hold more numbers than words. */
    final List<Integer> numeric = new ArrayList<>();

    /** The lines that are neither the header nor in the body. */
    final TableNotes notes = new TableNotes();

    /** The lines end in line feeds. */
    TableStructure(String lines, DecimalMark mark) {
        delimiter = Delimiter.sniff(lines, new NumberEvidence(mark));
        List<Row> split = new ArrayList<>();
        RowScanner scanner = new RowScanner(lines);
        while (Row.skipComments(scanner, notes)) {
            split.add(Row.next(scanner, delimiter, notes));
        }
        List<Row> rows = upright(split);
        findNumericColumns(rows);
        int headerAt = headerIndex(rows);
        int start = headerAt + 1;
        while (start < rows.size() && !startsBody(rows.get(start), headerAt >= 0)) {
            start++;
        }
        int end = bodyEnd(rows, start);
        body = rows.subList(start, end);
        header = headerAt < 0 ? Row.EMPTY : aligned(rows.get(headerAt));
        for (int i = 0; i < rows.size(); i++) {
            if (i != headerAt && (i < start || i >= end)) {
                noteText(rows.get(i));
            }
        }
    }

    private void noteText(Row row) {
        if (row.filled() > 0) {
            notes.add(TableNotes.Kind.TEXT, row.line());
        }
    }

    /** Leaves off trailing empty lines, and footnotes that an empty line sets below the last number. */
    private static int bodyEnd(List<Row> rows, int start) {
        int end = rows.size();
        for (int i = end - 1;
                i >= start && !rows.get(i).hasNumber() && rows.get(i).count(Cell::isMissing) == 0;
                i--) {
            end = rows.get(i).filled() == 0 ? i : end;
        }
        return end;
    }

    /** Turns one line of numbers, with or without a label in front, into a column. */
    private List<Row> upright(List<Row> rows) {
        List<Row> wide = new ArrayList<>();
        for (Row row : rows) {
            if (row.filled() > 1 || row.hasNumber()) {
                wide.add(row);
            }
        }
        if (wide.size() != 1 || wide.get(0).count(Cell::isNumber) < 2) {
            return rows;
        }
        for (Row row : rows) {
            if (row.line() != wide.get(0).line()) {
                noteText(row);
            }
        }
        List<Row> column = new ArrayList<>();
        for (Cell cell : wide.get(0).cells()) {
            column.add(new Row(wide.get(0).line(), List.of(cell)));
        }
        return column;
    }

    private void findNumericColumns(List<Row> rows) {
        int[] lead = new int[Row.MOST_COLUMNS];
        boolean[] begun = new boolean[Row.MOST_COLUMNS];
        for (Row row : rows) {
            row.checkedWidth();
            for (int column = 0; column < row.cells().size(); column++) {
                Cell cell = row.cell(column);
                begun[column] |= cell.isNumber();
                // Words above a column's first number may be titles, and do not count against it.
                lead[column] += cell.isNumber() ? 1 : begun[column] && cell.isText() ? -1 : 0;
            }
        }
        for (int column = 0; column < Row.MOST_COLUMNS; column++) {
            if (begun[column] && lead[column] >= 0) {
                numeric.add(column);
            }
        }
        if (numeric.isEmpty()) {
            throw new ValidationException(FitMessages.tableNoNumbers());
        }
    }

    /**
     * The fullest row of names above the numbers, or −1. It may follow a title that has a number in it, such as a
     * year, if it is fuller than that title or a blank line sets it apart.
     */
    private int headerIndex(List<Row> rows) {
        int header = -1;
        int fullest = 0;
        boolean numbersSeen = false;
        for (int i = 0; i < rows.size() && (!numbersSeen || i < MOST_TITLE_ROWS); i++) {
            Row row = rows.get(i);
            int filled = row.filled();
            boolean apart = i > 0 && rows.get(i - 1).filled() == 0;
            boolean placed = numbersSeen
                    ? header < 0 && filled > 1 && !row.hasNumber() && (filled > fullest || apart)
                    : filled >= fullest;
            if (placed && header >= 0 && filled == fullest && isDamaged(row, rows.get(header), apart)) {
                break;
            }
            if (placed && names(row) && (header < 0 || row.count(Cell::isUnit) == 0)) {
                header = i;
            } else {
                numbersSeen |= row.hasNumber();
            }
            fullest = Math.max(fullest, filled);
        }
        return header;
    }

    /** Tells a first row such as "trunk, about 45" from a header below a title. */
    private boolean isDamaged(Row row, Row above, boolean apart) {
        boolean suspect = false;
        for (int column : numeric) {
            Cell cell = row.cell(column);
            if (Heading.of(cell).namesWidth()) {
                return false;
            }
            suspect |= cell.isText()
                    && (cell.hasDigit() || (!apart && Heading.of(above.cell(column)).role == Heading.Role.WIDTH));
        }
        return suspect && row.count(Cell::isUnit) == 0;
    }

    /** Whether the row has words over the numbers, and no more numbers there than words. */
    private boolean names(Row row) {
        int words = 0;
        int numbers = 0;
        for (int column : numeric) {
            words += row.cell(column).isName() ? 1 : 0;
            numbers += row.cell(column).isNumber() ? 1 : 0;
        }
        // R writes no name for its column of row names, which leaves the header one cell short.
        boolean shifted =
                !row.hasNumber() && row.count(Cell::isText) > 0 && row.cells().size() == numeric.get(0);
        return shifted || (words > 0 && (numbers == 0 || words > numbers));
    }

    private static boolean startsBody(Row row, boolean headed) {
        if (row.hasNumber() || row.count(Cell::isMissing) > 0) {
            return true;
        }
        return row.filled() > 0 && row.count(headed ? Cell::isUnit : Cell::isName) == 0;
    }

    /** Gives R's header its missing cell. With commas, an extra cell is more likely a number cut in two. */
    private Row aligned(Row names) {
        boolean shortByOne = delimiter != ',';
        for (Row row : body) {
            shortByOne &= !row.hasNumber()
                    || (row.cells().size() == names.cells().size() + 1
                            && !row.cell(names.cells().size()).isBlank());
        }
        List<Cell> cells = new ArrayList<>(shortByOne ? List.of(Cell.BLANK) : List.of());
        cells.addAll(names.cells());
        return new Row(names.line(), cells);
    }
}
