package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.fit.table.TableNotes.Kind;

/** One of the tables in a text: a header, if it has one, and the rows down to the next header. */
record Block(Header header, char delimiter, List<Row> rows) {
    /** Every line that is not empty becomes a header, a row or a note. */
    static List<Block> split(String lines, TableNotes notes) {
        List<Block> blocks = new ArrayList<>();
        MixedRows source = new MixedRows(lines, notes);
        Block block = new Block(Header.NONE, MixedRows.TYPED, new ArrayList<>());
        boolean summary = false;
        while (source.hasNext()) {
            Row row = source.next(block.header, block.delimiter);
            summary = row.isSummary(summary);
            if (row.filled() == 0) {
                continue;
            }
            if (block.header.width() > 0 && block.rows.isEmpty() && row.count(Cell::isUnit) > 1 && !row.hasNumber()) {
                block = new Block(new Header(block.header.row, row), block.delimiter, block.rows);
            } else if (block.endsAt(row, source.delimiter())) {
                block.closeInto(blocks, notes);
                block = new Block(new Header(row, Row.EMPTY), source.delimiter(), new ArrayList<>());
            } else if (summary && !block.header.listsBranches()) {
                notes.add(Kind.SUMMARY, row.line());
            } else if (block.header.width() == 0 && row.hasNumber() && block.delimiter != source.delimiter()) {
                block.closeInto(blocks, notes);
                block = new Block(Header.NONE, source.delimiter(), new ArrayList<>(List.of(row)));
            } else {
                block.rows.add(row);
            }
        }
        block.closeInto(blocks, notes);
        return blocks;
    }

    /** Whether the row is the header of another table. A title may say "trunk" too, so loose words must say more. */
    private boolean endsAt(Row row, char splitBy) {
        if (row.hasNumber() || row.count(Cell::isMissing) > 0 || row.count(Cell::isName) < 2) {
            return false;
        }
        Header next = new Header(row, Row.EMPTY);
        boolean hasParent = !next.parents().isEmpty();
        if (next.listsBranches() || (hasParent && next.namesChildren())) {
            return true;
        }
        boolean mayReplace = header.parents().isEmpty() || (hasParent && !header.listsBranches());
        return mayReplace && splitBy != MixedRows.TYPED && row.count(Cell::isName) >= MixedRows.FULL;
    }

    /** R numbers its rows in a first column that has no heading. */
    private boolean hasRowNames() {
        boolean numbered = header.width() > 0;
        for (int i = 0; numbered && i < rows.size(); i++) {
            Row row = rows.get(i);
            numbered = row.cell(0).withPoint == i + 1 && row.filled() == header.width() + 1;
        }
        return numbered && rows.size() > 1;
    }

    private void closeInto(List<Block> blocks, TableNotes notes) {
        if (!rows.isEmpty()) {
            blocks.add(hasRowNames() ? new Block(header.shifted(), delimiter, rows) : this);
        } else if (header.width() > 0) {
            notes.add(Kind.TEXT, header.row.line());
        }
    }
}
