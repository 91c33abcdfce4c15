package org.arboretum.family.branching.spatial;

/** Which twigs bear a leaf, and how long it is. The leaves of a large crown have about the same area, whatever their size. */
final class Canopy {
    /** At the usual size. */
    private static final double MOST_LEAVES = 40_000;

    /** A leaf's usual length, as a share of the radius of a sphere round the tree. */
    private static final double LENGTH = 0.017;

    /** In trunk widths, or 0 for a tree without leaves. */
    final double leafLength;

    final LeafShape shape;
    private final Cut cut;

    Canopy(Skeleton skeleton, double treeRadius, String foliage, double leafSize) {
        boolean leafy = Foliage.hasLeaves(foliage) && skeleton.rule.depth > 0;
        leafLength = leafy ? LENGTH * treeRadius * leafSize : 0;
        shape = foliage.equals(Foliage.NEEDLES) ? LeafShape.SPRAY : LeafShape.BLADE;
        cut = Cut.of(skeleton.rule, leafy ? MOST_LEAVES / (leafSize * leafSize) : 1);
    }

    boolean hasLeaves() {
        return leafLength > 0;
    }

    /**
     * How many leaves a limb's subtree bears. The first limb on a path for which this is 1 has the leaf at its top.
     *
     * @param smaller how often the path to the limb took the smaller child
     */
    double leavesOn(int level, int smaller) {
        return cut.limbsIn(level, smaller);
    }
}
