package org.arboretum.family.plant.growth;

import java.util.Arrays;
import org.arboretum.tree.PathHash;

/** Runs the same clock as {@link Growth} but keeps only the living nodes' hashes, so that many plants cost little. */
public final class Census {
    /** The count for a plant that {@link Growth} would stop early. */
    public static final int TOO_LARGE = -1;

    private Census() {}

    /** How many nodes of this seed's plant are alive after the last step. */
    public static int living(Odds odds, int children, int seed) {
        int[] living = {PathHash.root(seed)};
        int nodes = 1;
        for (int step = 0; step <= odds.lastStep; step++) {
            int[] next = new int[children * living.length];
            int count = 0;
            for (int hash : living) {
                Fate fate = odds.fate(hash, step);
                if (fate == Fate.SLEEPS) {
                    next[count++] = hash;
                }
                for (int i = 0; fate == Fate.FORKS && i < children; i++) {
                    next[count++] = PathHash.child(hash, i);
                    nodes++;
                }
            }
            if (nodes > Growth.MOST_NODES) {
                return TOO_LARGE;
            }
            living = Arrays.copyOf(next, count);
        }
        return living.length;
    }
}
