package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.fit.MeasuredFork;
import org.arboretum.fit.table.TableNotes.Kind;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** Joins branches to their parents by id. Each branch that has two or more children makes a fork. */
final class BranchLinks {
    private static final int NO_PARENT = -1;

    /** Where an id must be unique. Each tree of an orchard has a branch 1, so narrower scopes are tried in turn. */
    private enum Scope {
        TEXT,
        GROUP,
        TABLE,
        /** From one trunk's row to the next. */
        TRUNK
    }

    private final List<Branch> branches;
    private final TableNotes notes;
    private final String[] scopes;
    private final Map<String, Integer> byId = new HashMap<>();
    private final int[] parents;

    private BranchLinks(List<Branch> branches, TableNotes notes) {
        this.branches = branches;
        this.notes = notes;
        scopes = new String[branches.size()];
        parents = new int[branches.size()];
    }

    /** @throws org.arboretum.BadInputException if an id is used twice in a tree, or a branch descends from itself */
    static List<MeasuredFork> forks(List<Branch> branches, TableNotes notes) {
        BranchLinks links = new BranchLinks(branches, notes);
        links.index();
        links.findParents();
        links.refuseCycles();
        return links.gather();
    }

    private void index() {
        Branch repeated = null;
        for (Scope scope : Scope.values()) {
            if (scope == Scope.TRUNK && !branches.get(0).mayBeRoot()) {
                break;
            }
            int clash = indexWithin(scope);
            if (clash < 0) {
                if (scope == Scope.TRUNK) {
                    noteTrees();
                }
                return;
            }
            repeated = branches.get(clash);
        }
        if (repeated != null) {
            throw new ValidationException(FitMessages.lineRepeatedId(repeated.line(), Words.quote(repeated.id())));
        }
    }

    /** Gives the first branch whose id is taken, or −1. */
    private int indexWithin(Scope scope) {
        byId.clear();
        int trunk = 0;
        for (int i = 0; i < scopes.length; i++) {
            Branch branch = branches.get(i);
            // Where ids start at 0, a parent of 0 is a real branch.
            boolean starts = branch.mayBeRoot()
                    && !branch.parent().equals(branches.get(trunk).id());
            boolean again = branch.id().equals(branches.get(trunk).id()) && branch.mayBeRoot();
            trunk = again || (starts && byId.containsKey(scopes[trunk] + branch.id())) ? i : trunk;
            scopes[i] = (scope == Scope.TEXT ? "" : String.join("\n", branch.groups()))
                    + (scope == Scope.TABLE || scope == Scope.TRUNK ? "\n" + branch.table() : "")
                    + (scope == Scope.TRUNK ? "\n" + trunk : "")
                    + "\n";
            if (!branch.id().isEmpty() && byId.put(scopes[i] + branch.id(), i) != null) {
                return i;
            }
        }
        return -1;
    }

    private void noteTrees() {
        for (int i = 1; i < scopes.length; i++) {
            if (!scopes[i].equals(scopes[i - 1])) {
                notes.add(Kind.NEW_TREE, branches.get(i).line());
            }
        }
    }

    private void findParents() {
        for (int i = 0; i < parents.length; i++) {
            Branch branch = branches.get(i);
            int parent = byId.getOrDefault(scopes[i] + branch.parent(), NO_PARENT);
            if (parent == i) {
                notes.add(Kind.OWN_PARENT, branch.line());
            } else if (parent == NO_PARENT && !branch.mayBeRoot()) {
                notes.add(Kind.ORPHAN, branch.line());
            }
            parents[i] = parent == i ? NO_PARENT : parent;
        }
    }

    /** Each climb marks its path, and stops at a mark. Meeting its own means a cycle. */
    private void refuseCycles() {
        int[] marks = new int[parents.length];
        for (int start = 0; start < parents.length; start++) {
            int at = start;
            while (at != NO_PARENT && marks[at] == 0) {
                marks[at] = start + 1;
                at = parents[at];
            }
            if (at != NO_PARENT && marks[at] == start + 1) {
                Branch branch = branches.get(at);
                throw new ValidationException(FitMessages.lineCycle(branch.line(), Words.quote(branch.id())));
            }
        }
    }

    private List<MeasuredFork> gather() {
        List<List<Width>> families = new ArrayList<>();
        for (Branch branch : branches) {
            families.add(new ArrayList<>(List.of(branch.width())));
        }
        for (int i = 0; i < parents.length; i++) {
            if (parents[i] != NO_PARENT) {
                families.get(parents[i]).add(branches.get(i).width());
            }
        }
        List<MeasuredFork> forks = new ArrayList<>();
        for (int i = 0; i < parents.length; i++) {
            Branch branch = branches.get(i);
            List<Width> family = families.get(i);
            if (!isFork(family)) {
                if (parents[i] == NO_PARENT || !isFork(families.get(parents[i]))) {
                    notes.add(Kind.IN_NO_FORK, branch.line());
                }
            } else if (isMeasured(family)) {
                forks.add(new MeasuredFork(branch.line(), Width.fork(family, branch.line(), notes), branch.groups()));
            } else {
                notes.add(Kind.UNMEASURED, branch.line());
            }
        }
        return forks;
    }

    private static boolean isFork(List<Width> parentAndChildren) {
        return parentAndChildren.size() > 2;
    }

    private static boolean isMeasured(List<Width> widths) {
        boolean measured = true;
        for (Width width : widths) {
            measured &= width.value() > 0;
        }
        return measured;
    }
}
