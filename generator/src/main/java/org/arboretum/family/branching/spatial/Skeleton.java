package org.arboretum.family.branching.spatial;

import org.arboretum.family.branching.Rule;
import org.arboretum.tree.Tree;

/** How every limb's children stand on it in space. A limb is a cylinder 1 wide, from its origin to (0, e, 0). */
final class Skeleton {
    final Rule rule;

    /** In radians. */
    final double twist;

    private final double[][] children = new double[4][];

    Skeleton(Tree tree) {
        rule = new Rule(tree);
        twist = tree.number(SpatialFamily.TWIST) * Math.PI / 180;
        for (int way = 0; way < children.length; way++) {
            children[way] = Frames.of(rule.childFrame(way >= 2, way & 1, twist));
        }
    }

    /** How many ways a child can stand. They are numbered 0 and 1 on a straight fork, and 2 and 3 on a flipped one. */
    int ways() {
        return rule.flips ? 4 : 2;
    }

    /** The way of the larger child of the limb with this path hash. The smaller child's is the next. */
    int firstWay(int hash) {
        return rule.flipsAt(hash) ? 2 : 0;
    }

    /** A child's {@linkplain Frames frame} in its parent's. */
    double[] child(int way) {
        return children[way];
    }
}
