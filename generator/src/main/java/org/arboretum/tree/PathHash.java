package org.arboretum.tree;

/**
 * Randomness that belongs to a node of a tree. It comes from an int hash of the seed and the path to the node, so depth,
 * zoom, picture size, threads and platform never change a choice. Published links depend on every constant here.
 */
public final class PathHash {
    private PathHash() {}

    public static int root(int seed) {
        return mix(seed ^ 0x41524252);
    }

    /** The hash of a node's child, or of anything else that the node numbers, such as its time steps. */
    public static int child(int path, int index) {
        return mix(path + 0x9e3779b9 * (index + 1));
    }

    /** A fair coin. */
    public static boolean heads(int path) {
        return path < 0;
    }

    /** A number from 0 up to 1. Different questions of one hash get independent answers. */
    public static double uniform(int path, int question) {
        return (child(path ^ 0x5bd1e995, question) >>> 8) / 16777216.0;
    }

    /** Shift and multiply, with the constants of MurmurHash3's last step. */
    private static int mix(int value) {
        int hash = (value ^ (value >>> 16)) * 0x85ebca6b;
        hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
        return hash ^ (hash >>> 16);
    }
}
