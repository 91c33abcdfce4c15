package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.fit.table.Heading.Role;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;

/** Finds the parent's and the children's columns in a table with a fork in each row, and says what it assumed. */
final class ForkColumns {
    /** A column of v is worked out by hand, and rounded to two places or so. */
    private static final double ROUNDING_OF_V = 0.051;

    private final Header header;
    private final List<Row> rows;
    private final TableNotes notes;

    private ForkColumns(Header header, List<Row> rows, TableNotes notes) {
        this.header = header;
        this.rows = rows;
        this.notes = notes;
    }

    /**
     * The parent's column and then the children's.
     *
     * @throws org.arboretum.BadInputException if the table has no such columns
     */
    static List<Integer> find(Header header, List<Row> rows, TableNotes notes) {
        ForkColumns finder = new ForkColumns(header, rows, notes);
        List<Integer> columns = header.parents().isEmpty() ? finder.byPosition() : finder.byName();
        finder.noteManyChildren(columns.subList(1, columns.size()));
        finder.noteUnused(columns);
        return columns;
    }

    private List<Integer> byName() {
        List<Integer> parents = header.parents();
        int parent = parents.get(0);
        List<Integer> children = header.namesChildren() ? namedChildren(parent) : unclaimed();
        children.removeAll(parents);
        if (parents.size() > 1) {
            // A sheet may hold the girths and then the diameters that were worked out from them.
            parents.removeIf(column -> !isAlike(column, parent));
            children.removeIf(column -> !isAlike(column, parent));
        }
        if (parents.size() > 1) {
            throw new ValidationException(FitMessages.lineSeveralParents(header.row.line()));
        }
        if (children.size() < 2 && !header.namesChildren()) {
            throw new ValidationException(FitMessages.lineNoForkColumns(header.row.line()), FitMessages.forksLayouts());
        }
        children.add(0, parent);
        return children;
    }

    /** Leaves out what a class works out or notes beside two plainer children, such as "b" or "predicted right". */
    private List<Integer> namedChildren(int parent) {
        List<Integer> named = header.columns(Role.CHILD);
        List<Integer> children = new ArrayList<>();
        for (int column : named) {
            Heading heading = header.at(column);
            int plainer = 0;
            boolean restated = false;
            for (int other : named) {
                plainer += header.at(other).fitnessAsChild() > heading.fitnessAsChild() ? 1 : 0;
                restated |=
                        isAlike(other, parent) && !isAlike(column, parent) && heading.hasSubjectOf(header.at(other));
            }
            // A further child is known by its blanks, whatever it is called, since most forks have two.
            if (!restated && (plainer < 2 || isMostlyBlank(column))) {
                children.add(column);
            }
        }
        return children;
    }

    private boolean isMostlyBlank(int column) {
        int filled = 0;
        for (Row row : rows) {
            filled += row.cell(column).isBlank() || row.cell(column).isMissing() ? 0 : 1;
        }
        return 2 * filled <= rows.size();
    }

    private boolean isAlike(int column, int other) {
        return Double.compare(header.at(column).diameters, header.at(other).diameters) == 0
                && header.at(column).unit.equals(header.at(other).unit);
    }

    private List<Integer> byPosition() {
        List<Integer> columns = unclaimed();
        if (!columns.isEmpty() && countsRows(columns.get(0))) {
            columns.remove(0);
        }
        if (columns.size() > MixedRows.FULL && endsInV(columns)) {
            columns.remove(columns.size() - 1);
        }
        if (columns.size() < MixedRows.FULL) {
            throw new ValidationException(
                    FitMessages.lineNoForkColumns(rows.get(0).line()), FitMessages.forksLayouts());
        }
        notes.addOnce(
                header.width() == 0
                        ? FitMessages.noteParentFirst()
                        : FitMessages.noteParentAssumed(header.row.line(), header.nameOf(columns.get(0))));
        return columns;
    }

    /** The columns that are mostly numbers, and whose headings do not say that they are something else. */
    private List<Integer> unclaimed() {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0, width = width(); column < width; column++) {
            int numbers = 0;
            int words = 0;
            for (Row row : rows) {
                numbers += row.cell(column).isNumber() ? 1 : 0;
                words += row.cell(column).isText() ? 1 : 0;
            }
            Role role = header.at(column).role;
            boolean claimed =
                    role == Role.OTHER || role == Role.GROUP || (role == Role.ID && header.namesakes(column) == 1);
            if (numbers > 0 && numbers >= words && !claimed) {
                columns.add(column);
            }
        }
        return columns;
    }

    /** Whether it runs 1, 2, 3 and so on, perhaps starting again for each team. */
    private boolean countsRows(int column) {
        boolean counts = rows.size() > 1
                && rows.get(1).cell(column).withPoint == rows.get(0).cell(column).withPoint + 1;
        double last = -1;
        for (Row row : rows) {
            double value = row.cell(column).withPoint;
            counts &= value == last + 1 || value == 1;
            last = value;
        }
        return counts;
    }

    private boolean endsInV(List<Integer> columns) {
        int last = columns.size() - 1;
        int matches = 0;
        for (Row row : rows) {
            double squares = 0;
            for (int column : columns.subList(1, last)) {
                squares += row.cell(column).isNumber() ? Math.pow(roughValue(row.cell(column)), 2) : 0;
            }
            double v = squares / Math.pow(roughValue(row.cell(columns.get(0))), 2);
            matches += Math.abs(v - roughValue(row.cell(columns.get(last)))) < ROUNDING_OF_V ? 1 : 0;
        }
        return 2 * matches > rows.size();
    }

    /** Of two readings, the one with a fraction. */
    private static double roughValue(Cell cell) {
        return Double.isNaN(cell.withPoint) || cell.withComma < cell.withPoint ? cell.withComma : cell.withPoint;
    }

    /** Any of them might be some other quantity, which would raise the exponent. */
    private void noteManyChildren(List<Integer> children) {
        if (children.size() > 2) {
            List<Message> names = new ArrayList<>();
            for (int column : children) {
                names.add(Message.verbatim(header.nameOf(column)));
            }
            notes.addOnce(FitMessages.noteChildColumns(Message.allOf(names)));
        }
    }

    /** Any such column might be a child under a name that is not known here. */
    private void noteUnused(List<Integer> used) {
        List<Message> names = new ArrayList<>();
        int end = header.width() > 0 ? header.width() : width();
        for (int column = 0; column < end; column++) {
            boolean digits = false;
            for (Row row : rows) {
                digits |= row.cell(column).hasDigit();
            }
            if (digits && !used.contains(column) && header.at(column).role != Role.GROUP) {
                names.add(Message.verbatim(header.nameOf(column)));
            }
        }
        if (!names.isEmpty()) {
            notes.addOnce(FitMessages.noteUnusedColumns(names.size(), Message.allOf(names)));
        }
    }

    private int width() {
        int width = 0;
        for (Row row : rows) {
            width = Math.max(width, row.cells().size());
        }
        return width;
    }
}
