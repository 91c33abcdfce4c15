package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.fit.MeasuredFork;
import org.arboretum.fit.table.TableNotes.Kind;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;

/** Reads a table in which each row is a fork: a parent's width, and those of its children. */
final class ForkRows {
    private final Block block;
    private final Header header;
    private final TableNotes notes;
    private final List<Integer> columns;
    private final NumberReader numbers;
    private final int lastColumn;

    private ForkRows(Block block, List<Row> rows, DecimalMark mark, TableAdvice advice, TableNotes notes) {
        this.block = block;
        this.notes = notes;
        header = block.header();
        columns = ForkColumns.find(header, rows, notes);
        numbers = new NumberReader(mark, advice, block.delimiter(), rows, columns);
        int last = 0;
        for (int column : columns) {
            last = Math.max(last, column);
        }
        lastColumn = last;
    }

    static List<MeasuredFork> read(Block block, DecimalMark mark, TableAdvice advice, TableNotes notes) {
        refuseForksInColumns(block.rows());
        List<Row> rows = new ArrayList<>();
        for (Row row : block.rows()) {
            if (isTitle(row, block)) {
                notes.add(Kind.TEXT, row.line());
            } else {
                rows.add(row);
            }
        }
        List<MeasuredFork> forks = new ArrayList<>();
        if (block.header().width() == 0 && !hasFullRow(rows)) {
            // With no row to show which column is which, a width that is mistyped must not pass for a label.
            for (Row row : rows) {
                refuseMistyped(row);
                notes.add(Kind.UNMEASURED, row.line());
            }
        } else if (!rows.isEmpty()) {
            ForkRows reader = new ForkRows(block, rows, mark, advice, notes);
            for (Row row : rows) {
                reader.readInto(forks, row);
            }
            for (Row summary : UnlabelledSummary.atEndOf(rows, reader.columns, reader.numbers)) {
                if (forks.removeIf(fork -> fork.line() == summary.line())) {
                    notes.addOnce(FitMessages.noteUnlabelledSummary(summary.line()));
                }
            }
        }
        return forks;
    }

    /** Read by rows, such a table would give forks that were never measured. */
    private static void refuseForksInColumns(List<Row> rows) {
        for (int i = 0; i + 1 < rows.size(); i++) {
            if (isLabelled(rows.get(i), Heading.Role.PARENT) && isLabelled(rows.get(i + 1), Heading.Role.CHILD)) {
                throw new ValidationException(
                        FitMessages.lineForksInColumns(rows.get(i).line()), FitMessages.forksLayouts());
            }
        }
    }

    private static boolean isLabelled(Row row, Heading.Role role) {
        return row.cell(0).isName() && row.hasNumber() && Heading.of(row.cell(0)).role == role;
    }

    /** Words with a number or so among them, such as "Class 9" or "Measured on 3 May 2024". */
    private static boolean isTitle(Row row, Block block) {
        int numbers = row.count(Cell::isNumber);
        int names = row.count(cell -> cell.isName() && !(cell.hasDigit() && numbers > 1));
        boolean underHeadings = row.cells().size() == block.header().width() && row.filled() >= MixedRows.FULL;
        if (numbers == 0) {
            // Dashes under the header are Markdown's rule, and a row of NA is a fork that was not measured.
            int missing = row.count(cell -> cell.isMissing() && !cell.text.startsWith("--"));
            return missing == 0 ? names > 0 || row.count(Cell::hasDigit) < 2 : names > 0 && !underHeadings;
        }
        // "Team 2 (3 May)" has as many words as a fork has widths.
        boolean namesGroup = numbers == 1 && Heading.of(row.cell(0)).role == Heading.Role.GROUP;
        return (!underHeadings || namesGroup)
                && numbers < MixedRows.FULL
                && names >= numbers
                && row.cell(0).isName();
    }

    private static boolean hasFullRow(List<Row> rows) {
        boolean found = false;
        for (Row row : rows) {
            found |= row.count(Cell::isNumber) >= MixedRows.FULL;
        }
        return found;
    }

    private static void refuseMistyped(Row row) {
        for (Cell cell : row.cells()) {
            if (cell.isText() && cell.hasDigit() && row.filled() >= MixedRows.FULL) {
                throw NumberReader.notNumber(row.line(), cell);
            }
        }
    }

    private void readInto(List<MeasuredFork> forks, Row row) {
        List<Width> widths = new ArrayList<>();
        Cell parent = row.cell(columns.get(0));
        double parentWidth = valueOf(row, parent);
        widths.add(Width.of(parentWidth, parent, header.at(columns.get(0))));
        boolean spoilt = !(parentWidth > 0);
        boolean absent = false;
        for (int column : childColumns(row)) {
            Heading heading = header.at(Math.min(column, lastColumn));
            Cell whole = row.cell(column);
            for (Cell cell : heading.isPlural() && whole.isText() ? listed(whole) : List.of(whole)) {
                double value = valueOf(row, cell);
                spoilt |= value < 0;
                absent |= !cell.isBlank() && !(value > 0);
                if (value > 0) {
                    widths.add(Width.of(value, cell, heading));
                }
            }
        }
        if (spoilt || widths.size() < MixedRows.FULL) {
            notes.add(Kind.UNMEASURED, row.line());
            return;
        }
        if (absent) {
            notes.add(Kind.ABSENT_CHILD, row.line());
        }
        forks.add(new MeasuredFork(row.line(), Width.fork(widths, row.line(), notes), header.groupsOf(row)));
    }

    /** The children's columns, and those of any numbers that run on past the header. */
    private List<Integer> childColumns(Row row) {
        List<Integer> children = new ArrayList<>(columns.subList(1, columns.size()));
        for (int column = header.width();
                header.width() > 0 && column < row.cells().size();
                column++) {
            if (row.cell(column).hasDigit() && !row.cell(column).isName() && !children.contains(column)) {
                children.add(column);
            }
        }
        boolean runsOn = false;
        for (int column : children) {
            runsOn |= header.width() > 0
                    && column >= header.width()
                    && !row.cell(column).isBlank();
        }
        if (runsOn && !header.at(header.width() - 1).isPlural()) {
            // Between commas, the extra cell may be half of a number with a decimal comma.
            if (block.delimiter() == ',' || lastColumn < header.width() - 1 || columns.get(0) >= header.width() - 1) {
                throw new ValidationException(FitMessages.lineExtraWidths(row.line()));
            }
            notes.add(Kind.EXTRA_CHILD, row.line());
        }
        return children;
    }

    /** Several children in one cell, such as "24 21" or "24+21". */
    private static List<Cell> listed(Cell cell) {
        return MixedRows.typed(cell.text.replace('+', ' ').replace(';', ' '));
    }

    private double valueOf(Row row, Cell cell) {
        return cell.isBlank() || cell.isMissing() ? Double.NaN : numbers.read(row.line(), cell);
    }
}
