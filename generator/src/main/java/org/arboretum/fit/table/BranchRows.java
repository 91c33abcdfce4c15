package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.fit.table.Heading.Role;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** Reads a table in which each row is a branch: an id, its parent's id and a width. */
final class BranchRows {
    private BranchRows() {}

    /**
     * @param table numbers the block among those of its text
     * @param wanted the name or number of the widths' column, or nothing for the likely one
     */
    static List<Branch> read(
            Block block, int table, String wanted, DecimalMark mark, TableAdvice advice, TableNotes notes) {
        Header header = block.header();
        int id = header.id();
        int parent = header.parentId();
        int column = wanted.isEmpty() ? likelyWidth(header) : named(header, wanted);
        notes.addOnce(FitMessages.noteBranchColumns(header.nameOf(id), header.nameOf(parent), header.nameOf(column)));
        NumberReader numbers = new NumberReader(mark, advice, block.delimiter(), block.rows(), List.of(column));
        List<Branch> branches = new ArrayList<>();
        for (Row row : block.rows()) {
            Cell cell = row.cell(column);
            boolean measured = !cell.isBlank() && !cell.isMissing();
            if (row.isSummary(false) && row.cell(parent).isBlank()) {
                notes.add(TableNotes.Kind.SUMMARY, row.line());
            } else if (row.filled() == row.count(Cell::isMissing)
                    || (row.filled() == 1 && row.cell(0).isName())) {
                notes.add(TableNotes.Kind.TEXT, row.line());
            } else if (block.delimiter() == ',' && !row.cell(header.width()).isBlank()) {
                throw new ValidationException(FitMessages.lineExtraCells(row.line()));
            } else {
                Width width = Width.of(measured ? numbers.read(row.line(), cell) : Double.NaN, cell, header.at(column));
                branches.add(new Branch(
                        row.line(), table, header.groupsOf(row), idIn(row.cell(id)), idIn(row.cell(parent)), width));
            }
        }
        return branches;
    }

    /** A program that has to put NA into a column of whole numbers writes the others as "12.0". */
    private static String idIn(Cell cell) {
        String id = cell.isMissing() ? "" : Words.lower(cell.text);
        return cell.isNumber() && (id.endsWith(".0") || id.endsWith(",0")) ? id.substring(0, id.length() - 2) : id;
    }

    private static int likelyWidth(Header header) {
        List<Integer> likely = header.columns(Role.WIDTH);
        if (likely.isEmpty()) {
            likely = header.columns(Role.UNKNOWN);
            likely.addAll(header.columns(Role.TRUNK));
            if (likely.size() > 1) {
                likely.removeIf(column -> !header.at(column).namesWidth());
            }
            if (likely.size() != 1) {
                throw new ValidationException(
                        FitMessages.lineWhichWidth(header.row.line()), FitMessages.forksLayouts());
            }
        }
        for (int column : likely) {
            if (!header.at(column).namesLooseWidth()) {
                return column;
            }
        }
        return likely.get(0);
    }

    private static int named(Header header, String wanted) {
        List<String> names = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            names.add(header.nameOf(column));
            if (Words.lower(header.nameOf(column)).equals(Words.lower(wanted))
                    || wanted.equals(Integer.toString(column + 1))) {
                return column;
            }
        }
        Message unknown = FitMessages.tableUnknownColumn(Words.quote(wanted));
        throw UnknownName.refusal(unknown, wanted, names);
    }
}
