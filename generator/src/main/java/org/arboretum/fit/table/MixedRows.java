package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.arboretum.csv.RowScanner;
import org.arboretum.text.Words;

/** Splits tables that were pasted together, each of which may have come with a delimiter of its own. */
final class MixedRows {
    /** Stands for a line as people type it: "31 24 21", "31,5 cm, 24 cm, 21 cm" or "(31; 24, 21)". */
    static final char TYPED = ' ';

    /** A fork takes three numbers, so a delimiter that finds as many has proved itself. */
    static final int FULL = 3;

    /** Ties go to the earlier, since commas may be inside numbers. */
    private static final String DELIMITERS = "\t;|,";

    private final RowScanner scanner;
    private final TableNotes notes;
    private char delimiter = TYPED;

    MixedRows(String lines, TableNotes notes) {
        scanner = new RowScanner(lines);
        this.notes = notes;
    }

    /** Passes over comments. */
    boolean hasNext() {
        return Row.skipComments(scanner, notes);
    }

    /** What split the last row. */
    char delimiter() {
        return delimiter;
    }

    /** The next row, split like the header above it unless that plainly fails. */
    Row next(Header header, char usual) {
        String line = scanner.peekLine();
        boolean headed = header.width() > 0 && usual != TYPED;
        Row expected = headed ? Row.of(scanner.peek(usual)) : Row.EMPTY;
        int numbers = expected.count(Cell::isNumber);
        boolean fits =
                headed && (numbers >= FULL || (expected.cells().size() == header.width() && expected.filled() > 1));
        delimiter = fits ? usual : likeliest(line);
        Row row = fits ? expected : split(line, delimiter);
        if (!fits && expected.cells().size() > 1 && row.hasNumber() && row.count(Cell::isNumber) < FULL) {
            delimiter = usual;
        }
        if (delimiter == TYPED) {
            scanner.skipLine();
            return row.checkedWidth();
        }
        return Row.next(scanner, delimiter, notes).checkedWidth();
    }

    private char likeliest(String line) {
        char best = TYPED;
        int most = -1;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char candidate = DELIMITERS.charAt(i);
            if (line.indexOf(candidate) >= 0 && !(candidate == ',' && mixesCommas(line))) {
                int numbers = split(line, candidate).count(Cell::isNumber);
                // Tabs and semicolons are never inside a number, as the commas of "31,5;24,5;21,5" are.
                if (numbers > most && (candidate != ',' || most < FULL)) {
                    most = numbers;
                    best = candidate;
                }
            }
        }
        return most < FULL && split(line, TYPED).count(Cell::isNumber) >= FULL ? TYPED : best;
    }

    /** Whether some commas stand between digits while spaces set numbers apart, as in "31,5, 24,2, 21". */
    private static boolean mixesCommas(String line) {
        int numbers = 0;
        boolean decimal = false;
        for (Cell cell : typed(line)) {
            numbers += cell.isNumber() ? 1 : 0;
            decimal |= cell.isNumber() && cell.text.contains(",");
        }
        return decimal && numbers >= FULL;
    }

    private Row split(String line, char candidate) {
        return candidate == TYPED ? new Row(scanner.line(), typed(line)) : Row.of(scanner.peek(candidate));
    }

    /** Cuts at spaces, but keeps together "31 cm" and "child 2". */
    static List<Cell> typed(String line) {
        List<Cell> cells = new ArrayList<>();
        for (String word : Words.split(line.replace('\t', ' ').replace('\u00a0', ' '), ' ')) {
            Cell cell = new Cell(bare(word));
            int last = cells.size() - 1;
            if (last >= 0 && continues(cells.get(last), cell)) {
                cells.set(last, new Cell(cells.get(last).text + " " + cell.text));
            } else if (!cell.isBlank()) {
                cells.add(cell);
            }
            if (cells.size() > Row.MOST_COLUMNS) {
                break;
            }
        }
        return withKindsJoined(cells);
    }

    /** "Parent girth Left girth Right girth" has three headings, but so has "id parent girth". */
    private static List<Cell> withKindsJoined(List<Cell> cells) {
        Predicate<Cell> isKind = cell -> cell.isName() && Heading.of(cell).role == Heading.Role.WIDTH;
        if (new Row(0, cells).count(isKind) < 2) {
            return cells;
        }
        List<Cell> joined = new ArrayList<>();
        for (Cell cell : cells) {
            boolean joins = !joined.isEmpty() && isKind.test(cell);
            joined.add(joins ? new Cell(joined.remove(joined.size() - 1).text + " " + cell.text) : cell);
        }
        return joined;
    }

    private static boolean continues(Cell before, Cell word) {
        if (word.isUnit()) {
            return before.unit.isEmpty() || !before.text.contains(" ");
        }
        boolean digit = word.text.length() == 1 && word.isNumber();
        return digit
                && before.isName()
                && !before.hasDigit()
                && Heading.of(before).takesNumber();
    }

    private static String bare(String word) {
        int start = 0;
        int end = word.length();
        while (start < end && "([\"".indexOf(word.charAt(start)) >= 0) {
            start++;
        }
        String closing = word.startsWith("\"") ? ",;:)]\"" : ",;:)]";
        while (start < end && closing.indexOf(word.charAt(end - 1)) >= 0) {
            end--;
        }
        return word.substring(start, end);
    }
}
