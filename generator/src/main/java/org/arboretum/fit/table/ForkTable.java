package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.fit.MeasuredFork;
import org.arboretum.message.Message;

/**
 * The forks in a text of one or more tables. In each table a row is either a fork, or a branch with its parent's id.
 *
 * @param forks in the order of their lines
 * @param leftOut how many forks lack a width
 * @param notes sentences on every line that gave no fork, and on what was assumed
 * @param listsBranches whether any of the tables is one of branches
 */
public record ForkTable(List<MeasuredFork> forks, int leftOut, List<Message> notes, boolean listsBranches) {
    /**
     * Reads every table in the text.
     *
     * @param widthColumn the name or number of the widths' column in a table of branches, or nothing for the likely one
     * @throws BadInputException naming the line that cannot be read
     */
    public static ForkTable read(String text, DecimalMark mark, String widthColumn, TableAdvice advice) {
        TableNotes notes = new TableNotes();
        List<MeasuredFork> forks = new ArrayList<>();
        List<Branch> branches = new ArrayList<>();
        int table = 0;
        for (Block block : Block.split(Table.lines(text), notes)) {
            if (block.header().listsBranches()) {
                branches.addAll(BranchRows.read(block, table++, widthColumn.trim(), mark, advice, notes));
            } else {
                forks.addAll(ForkRows.read(block, mark, advice, notes));
            }
        }
        forks.addAll(BranchLinks.forks(branches, notes));
        forks.sort((one, other) -> one.line() - other.line());
        return new ForkTable(forks, notes.count(TableNotes.Kind.UNMEASURED), notes.sentences(), table > 0);
    }
}
