package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.fit.table.Heading.Role;
import org.arboretum.text.Words;

/** The headings of a table of forks or of branches. A table with no header has one with no cells. */
final class Header {
    static final Header NONE = new Header(Row.EMPTY, Row.EMPTY);

    private static final Heading UNNAMED = Heading.of(Cell.BLANK);

    final Row row;
    private final List<Heading> headings = new ArrayList<>();

    /** @param units the row of units below it, or an empty one */
    Header(Row row, Row units) {
        this.row = row;
        for (int column = 0; column < row.cells().size(); column++) {
            headings.add(new Heading(row.cell(column), units.cell(column)));
        }
    }

    int width() {
        return headings.size();
    }

    Heading at(int column) {
        return column < headings.size() ? headings.get(column) : UNNAMED;
    }

    /** The column's heading, or its number from 1. */
    String nameOf(int column) {
        return at(column).text.isEmpty() ? Integer.toString(column + 1) : at(column).text;
    }

    /** How many columns have this one's heading, itself included. */
    int namesakes(int column) {
        return row.count(cell -> cell.text.equals(at(column).text));
    }

    /** The header one column further right. */
    Header shifted() {
        List<Cell> cells = new ArrayList<>(row.cells());
        cells.add(0, Cell.BLANK);
        return new Header(new Row(row.line(), cells), Row.EMPTY);
    }

    List<Integer> columns(Role role) {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            if (headings.get(column).role == role) {
                columns.add(column);
            }
        }
        return columns;
    }

    List<Integer> parents() {
        return columns(Role.PARENT).isEmpty() ? columns(Role.TRUNK) : columns(Role.PARENT);
    }

    boolean namesChildren() {
        List<Integer> children = columns(Role.CHILD);
        return children.size() > 1
                || (children.size() == 1 && at(children.get(0)).isPlural());
    }

    /** The column of the parents' ids, or −1. Of "parentID" and "parentSegmentID", the plainer is meant. */
    int parentId() {
        int best = -1;
        for (int column : columns(Role.PARENT)) {
            boolean plainer =
                    best < 0 || at(column).text.length() < at(best).text.length();
            best = plainer && !at(column).namesWidth() && at(column).unit.isEmpty() ? column : best;
        }
        return best;
    }

    /** The column of the ids that {@link #parentId} refers to, or −1. */
    int id() {
        int parent = parentId();
        int best = -1;
        int fittest = 0;
        for (int column = 0; parent >= 0 && column < headings.size(); column++) {
            int fitness = at(column).fitnessAsIdFor(at(parent));
            if (fitness > fittest) {
                fittest = fitness;
                best = column;
            }
        }
        // Beside a parent and one width, a first column of any name can only hold ids.
        return best < 0 && parent > 0 && columns(Role.WIDTH).size() == 1 && at(0).role != Role.WIDTH ? 0 : best;
    }

    /** Whether a row is a branch with its parent's id, and not a fork. */
    boolean listsBranches() {
        if (id() < 0) {
            return false;
        }
        // Beside "parentID", a scanner's columns may have names like "left" or "b".
        return at(parentId()).namesId()
                || !(namesChildren() || (columns(Role.WIDTH).isEmpty() && hasUnnamedChildren()));
    }

    /** What a row says under each heading that names a tree, a species or a team, such as "species=apple". */
    List<String> groupsOf(Row data) {
        List<String> groups = new ArrayList<>();
        for (int column : columns(Role.GROUP)) {
            if (!data.cell(column).isBlank()) {
                groups.add(Words.lower(at(column).text) + "=" + Words.lower(data.cell(column).text));
            }
        }
        return groups;
    }

    /** As in "no, parent, d1, d2" or "parent, branch, branch". */
    private boolean hasUnnamedChildren() {
        int numbered = 0;
        for (int column : columns(Role.UNKNOWN)) {
            numbered += row.cell(column).hasDigit() ? 1 : 0;
        }
        return numbered > 1 || namesakes(id()) > 1;
    }
}
