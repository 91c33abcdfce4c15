package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.arboretum.csv.DelimitedRow;
import org.arboretum.csv.RowScanner;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/**
 * One row of a table, with each cell read as a number where it can be.
 *
 * @param line where it starts, from 1
 */
record Row(int line, List<Cell> cells) {
    static final int MOST_COLUMNS = 1000;
    static final Row EMPTY = new Row(0, List.of());

    private static final List<String> SUMMARIES = Words.split(
            "total,totals,grand total,subtotal,sum,mean,average,averages,avg,median,class total,class mean,class average"
                    + ",stdev,std dev,standard deviation,suma,media,promedio,mediana,somme,moyenne,médiane,summe,gesamt"
                    + ",mittelwert,durchschnitt",
            ',');

    /** By itself, each of these may be a student or a site. */
    private static final List<String> FURTHER_SUMMARIES = Words.split("sd,se,min,max,minimum,maximum,range,n", ',');

    static Row of(DelimitedRow row) {
        List<Cell> cells = new ArrayList<>();
        for (String text : row.cells()) {
            cells.add(text.isEmpty() ? Cell.BLANK : new Cell(text));
        }
        return new Row(row.line(), cells);
    }

    static List<Row> of(List<DelimitedRow> split) {
        List<Row> rows = new ArrayList<>();
        for (DelimitedRow row : split) {
            rows.add(of(row));
        }
        return rows;
    }

    /** Notes the comments that stand next, and says whether a row follows them. */
    static boolean skipComments(RowScanner scanner, TableNotes notes) {
        while (scanner.hasNext() && scanner.atComment()) {
            notes.add(TableNotes.Kind.TEXT, scanner.line());
            scanner.skipLine();
        }
        return scanner.hasNext();
    }

    /** Notes a row that takes several lines, since two ditto marks look like quotes round the row between them. */
    static Row next(RowScanner scanner, char delimiter, TableNotes notes) {
        Row row = of(scanner.next(delimiter));
        if (scanner.line() > row.line + 1) {
            notes.add(TableNotes.Kind.JOINED, row.line);
        }
        return row;
    }

    /** @throws org.arboretum.BadInputException if it has too many cells */
    Row checkedWidth() {
        if (cells.size() > MOST_COLUMNS) {
            throw new ValidationException(FitMessages.lineTooWide(line, MOST_COLUMNS));
        }
        return this;
    }

    /** Whether it is labelled as a total or an average, or as a statistic such as "Max" right below one. */
    boolean isSummary(boolean belowSummary) {
        String label = Words.lower(cell(0).text).replace(":", "").replace(".", "");
        return cells.size() > 1 && (SUMMARIES.contains(label) || (belowSummary && FURTHER_SUMMARIES.contains(label)));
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
