package org.arboretum.site.dataset;

import org.arboretum.BadInputException;
import org.arboretum.tree.PathHash;

/**
 * Deals each class's pictures to training and validation. A picture's side follows from its position alone, so shards
 * agree without talking and nothing is stored.
 *
 * @param share the part of each class that goes to validation
 */
public record Split(double share, int seed) {
    private static final int ROUNDS = 6;

    /** The place, from 0, of a picture among the {@code size} pictures of one class. */
    record Position(int group, int rank, int size) {}

    /** Both sides get at least one picture of each class, since ImageFolder numbers the classes by their folders. */
    boolean validates(Position position) {
        if (share == 0) {
            return false;
        }
        if (position.size < 2) {
            throw new BadInputException("A class of one picture cannot be split. Use more seeds if its family has them,"
                    + " put several parameter sets in one --class, or give --validation 0.");
        }
        long held = Math.max(1, Math.min(position.size - 1, Math.round(share * position.size)));
        return shuffled(position) < held;
    }

    /** A permutation of the ranks: a Feistel network on the next power of four, applied until it lands in range. */
    private int shuffled(Position position) {
        int bits = Math.max(2, (33 - Integer.numberOfLeadingZeros(position.size - 1)) / 2);
        int mask = (1 << bits) - 1;
        int key = PathHash.child(PathHash.root(seed), position.group);
        int rank = position.rank;
        do {
            for (int round = 0; round < ROUNDS; round++) {
                int low = rank & mask;
                rank = (low << bits) | (((rank >> bits) ^ PathHash.child(PathHash.child(key, round), low)) & mask);
            }
        } while (rank >= position.size);
        return rank;
    }
}
