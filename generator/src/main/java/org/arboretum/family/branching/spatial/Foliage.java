package org.arboretum.family.branching.spatial;

/** The values of {@code foliage}. */
final class Foliage {
    static final String LEAVES = "leaves";
    static final String NEEDLES = "needles";

    /** The finest limbs are the foliage, as in the flat tree. */
    static final String TWIGS = "twigs";

    static final String BARE = "bare";

    private Foliage() {}

    static boolean hasLeaves(String foliage) {
        return foliage.equals(LEAVES) || foliage.equals(NEEDLES);
    }
}
