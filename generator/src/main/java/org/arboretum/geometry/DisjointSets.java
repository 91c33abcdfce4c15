package org.arboretum.geometry;

/** Union-find with path halving, over the numbers from 0 up. Each starts in a set of its own. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int size) {
        parents = new int[size];
        for (int member = 0; member < size; member++) {
            parents[member] = member;
        }
    }

    /** The least member of this one's set. */
    public int find(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    public void union(int member, int other) {
        int one = find(member);
        int two = find(other);
        parents[Math.max(one, two)] = Math.min(one, two);
    }
}
