package org.arboretum.family.photo;

import java.util.List;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.message.PhotoMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.PathHash;

/** Which joints carry copies at each depth. The paper calls their number b_i, and ends by proposing that it vary. */
final class Children {
    static final String ALL = "all";
    static final String RANDOM = "random";

    /** For each depth until the pattern repeats, a bit for each joint. */
    private final int[] bearers;

    /** Whether the tree lists more children than the block has joints. */
    final boolean capped;

    Children(String text, int joints, int rootHash) {
        boolean random = text.equals(RANDOM);
        int[] counts = counts(text);
        bearers = new int[random ? Rule.MOST_GENERATIONS : counts.length];
        boolean tooMany = false;
        for (int depth = 0; depth < bearers.length; depth++) {
            tooMany |= !random && !text.equals(ALL) && counts[depth] > joints;
            // Chance spares the trunk, where a missing limb would leave half a tree.
            bearers[depth] = random && depth > 0
                    ? byChance(joints, PathHash.child(rootHash, depth))
                    : (1 << Math.min(joints, counts[depth])) - 1;
        }
        capped = tooMany;
    }

    /** The listed numbers. A named value counts as every joint. */
    static int[] counts(String text) {
        if (text.equals(ALL) || text.equals(RANDOM)) {
            return new int[] {Joint.MOST};
        }
        List<String> fields = Words.split(text, ',');
        int[] counts = new int[Math.max(1, fields.size())];
        for (int i = 0; i < counts.length; i++) {
            double count = i < fields.size() ? Decimals.parse(fields.get(i).trim()) : 0;
            if (!(count >= 1 && count <= Joint.MOST && count == Math.floor(count))) {
                throw new ValidationException(PhotoMessages.childrenMalformed(Joint.MOST, Words.quote(text)));
            }
            counts[i] = (int) count;
        }
        return counts;
    }

    /** After so many depths the pattern repeats. */
    int period() {
        return bearers.length;
    }

    boolean bears(int depth, int joint) {
        return (bearers[depth % bearers.length] >> joint & 1) == 1;
    }

    int count(int depth) {
        return Integer.bitCount(bearers[depth % bearers.length]);
    }

    /** From half of the joints to all of them. The first is always among them, so that the tree keeps its leader. */
    private static int byChance(int joints, int hash) {
        int count = joints - (int) (PathHash.uniform(hash, 0) * (joints / 2 + 1));
        int first = (int) (PathHash.uniform(hash, 1) * (joints - 1));
        int bits = 1;
        for (int i = 0; i < count - 1; i++) {
            bits |= 2 << ((first + i) % (joints - 1));
        }
        return bits;
    }
}
