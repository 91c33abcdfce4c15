package org.arboretum.family.plant.growth;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.tree.PathHash;

/** Runs the clock of Burns's model, and keeps every node. It knows nothing of lengths, angles or colours. */
public final class Growth {
    public static final int MOST_NODES = 50_000;

    /** Parents come before their children, so the root is first. */
    public final List<Node> nodes = new ArrayList<>();
    /** How many steps were taken: all of them, unless the next would have passed {@link #MOST_NODES}. */
    public final int stepsTaken;

    private final int children;
    private final boolean leader;

    public Growth(Odds odds, int children, boolean leader, int hash) {
        this.children = children;
        this.leader = leader;
        nodes.add(new Node(hash, 1, 0));
        List<Node> living = new ArrayList<>(nodes);
        int step = 0;
        while (step <= odds.lastStep && fits(living, odds, step)) {
            List<Node> next = new ArrayList<>();
            for (Node node : living) {
                Fate fate = odds.fate(node.hash, step);
                if (fate == Fate.SLEEPS) {
                    next.add(node);
                } else {
                    node.died = step;
                }
                if (fate == Fate.FORKS) {
                    fork(node, next);
                }
            }
            living = next;
            step++;
        }
        stepsTaken = step;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            node.tips = node.children.isEmpty() ? 1 : 0;
            for (Node child : node.children) {
                node.tips += child.tips;
            }
        }
    }

    /** How many nodes met this fate at this step. */
    public int count(Fate fate, int step) {
        int count = 0;
        for (Node node : nodes) {
            count += node.livesAt(step) && node.fateAt(step) == fate ? 1 : 0;
        }
        return count;
    }

    private boolean fits(List<Node> living, Odds odds, int step) {
        int total = nodes.size();
        for (Node node : living) {
            total += odds.fate(node.hash, step) == Fate.FORKS ? children : 0;
        }
        return total <= MOST_NODES;
    }

    private void fork(Node parent, List<Node> living) {
        int leading = leader ? (int) (children * PathHash.uniform(parent.hash, 0)) : -1;
        for (int i = 0; i < children; i++) {
            Node child =
                    new Node(PathHash.child(parent.hash, i), parent.level + (i == leading ? 0 : 1), parent.died + 1);
            parent.children.add(child);
            nodes.add(child);
            living.add(child);
        }
    }
}
