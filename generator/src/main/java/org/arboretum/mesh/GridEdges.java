package org.arboretum.mesh;

import java.util.Arrays;

/** Remembers the vertex on each edge of a grid that has no bounds. It is a chained hash table in flat arrays. */
final class GridEdges {
    static final int NONE = -1;

    private static final int BUCKET_BITS = 20;

    /** An entry's 3x + axis, its y and z, its vertex, and where the next entry of its bucket starts. */
    private static final int ENTRY = 5;

    private final int[] buckets = new int[1 << BUCKET_BITS];
    private int[] entries = new int[1024 * ENTRY];

    /** No entry starts at 0, which ends a chain. */
    private int end = ENTRY;

    /** The vertex on the edge that leaves this point along this axis, or {@link #NONE}. */
    int get(int x, int y, int z, int axis) {
        int at = buckets[bucket(x, y, z)];
        while (at != 0 && (entries[at] != 3 * x + axis || entries[at + 1] != y || entries[at + 2] != z)) {
            at = entries[at + 4];
        }
        return at == 0 ? NONE : entries[at + 3];
    }

    void put(int x, int y, int z, int axis, int vertex) {
        if (end == entries.length) {
            entries = Arrays.copyOf(entries, 2 * end);
        }
        int bucket = bucket(x, y, z);
        entries[end] = 3 * x + axis;
        entries[end + 1] = y;
        entries[end + 2] = z;
        entries[end + 3] = vertex;
        entries[end + 4] = buckets[bucket];
        buckets[bucket] = end;
        end += ENTRY;
    }

    private static int bucket(int x, int y, int z) {
        return (x + 1021 * y + 611_953 * z) & ((1 << BUCKET_BITS) - 1);
    }
}
