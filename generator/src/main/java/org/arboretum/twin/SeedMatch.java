package org.arboretum.twin;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.tree.PathHash;

/**
 * The seed whose tree puts the thicker limb on the photo's side, at the most forks that are linked to the trunk.
 *
 * @param matched how many of the {@code linked} forks it gets right
 */
public record SeedMatch(int seed, int matched, int linked) {
    /** Enough to match any 12 forks, all but surely. */
    private static final int SEEDS = 1 << 16;

    /** A linked fork: {@code parent} is its place in the list, and its weight is its limb's cross-section. */
    private record Node(int mark, int parent, boolean onLeft, boolean largerOnLeft, double weight) {}

    static SeedMatch of(Marks marks, int trunk) {
        List<Node> nodes = new ArrayList<>();
        nodes.add(nodeAt(marks, trunk, Marks.NONE, true));
        for (int parent = 0; parent < nodes.size(); parent++) {
            List<Integer> two = marks.leftAndRight(nodes.get(parent).mark);
            for (int side = 0; side < 2; side++) {
                if (marks.isMeasured(two.get(side))) {
                    nodes.add(nodeAt(marks, two.get(side), parent, side == 0));
                }
            }
        }
        int[] hashes = new int[nodes.size()];
        SeedMatch best = new SeedMatch(1, 0, nodes.size());
        double leastMissed = Double.POSITIVE_INFINITY;
        for (int seed = 1; seed <= SEEDS && leastMissed > 0; seed++) {
            double missed = 0;
            int matched = 0;
            for (int i = 0; i < hashes.length && missed < leastMissed; i++) {
                Node node = nodes.get(i);
                hashes[i] = i == 0 ? PathHash.root(seed) : childHash(hashes[node.parent], node.onLeft);
                if (isLargerOnLeft(hashes[i]) == node.largerOnLeft) {
                    matched++;
                } else {
                    missed += node.weight;
                }
            }
            if (missed < leastMissed) {
                leastMissed = missed;
                best = new SeedMatch(seed, matched, nodes.size());
            }
        }
        return best;
    }

    /** As the branching family decides it. Published links fix that for good. */
    static boolean isLargerOnLeft(int hash) {
        return !PathHash.heads(hash);
    }

    static int childHash(int hash, boolean left) {
        return PathHash.child(hash, left == isLargerOnLeft(hash) ? 0 : 1);
    }

    private static Node nodeAt(Marks marks, int fork, int parent, boolean onLeft) {
        double width = marks.gauge(fork).width();
        return new Node(fork, parent, onLeft, marks.isLargerOnLeft(fork), width * width);
    }
}
