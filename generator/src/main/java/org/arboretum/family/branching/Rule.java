package org.arboretum.family.branching;

import org.arboretum.geometry.Bisection;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.SupportFunction;
import org.arboretum.param.Parameter;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** The geometry of T(e, b, α, v): how every branch's children stand on it. Angles are in radians. */
final class Rule {
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    final double elongation;
    final int depth;
    final int rootHash;
    final boolean flips;
    final double large;
    final double small;
    /** How far v is past 1, from 0 to 0.3: the more, the more the crown overlaps itself. */
    final double excess;

    final double largeTurn;
    final double smallTurn;
    /** The larger child is on the left. */
    final Fork straight;
    /** The larger child is on the right, in a tree that flips; otherwise the same as {@link #straight}. */
    final Fork flipped;

    Rule(Tree tree) {
        elongation = tree.number(BranchingFamily.E);
        depth = tree.whole(BranchingFamily.DEPTH);
        rootHash = PathHash.root(tree.whole(Parameter.SEED));
        flips = tree.is(BranchingFamily.FLIP, "random");
        double imbalance = tree.number(BranchingFamily.B);
        double angle = tree.number(BranchingFamily.ANGLE) * Math.PI / 180;
        small = Math.sqrt(tree.number(BranchingFamily.V) / (1 + imbalance * imbalance));
        large = imbalance * small;
        excess = Scalars.clamp(tree.number(BranchingFamily.V) - 1, 0, 0.3);
        if (tree.is(BranchingFamily.TURNS, "golden")) {
            largeTurn = angle / (GOLDEN_RATIO * GOLDEN_RATIO);
        } else {
            // At b = 1 and 180° the general formula is 0/0.
            largeTurn = imbalance == 1 ? angle / 2 : Math.atan2(Math.sin(angle), imbalance + Math.cos(angle));
        }
        smallTurn = angle - largeTurn;
        straight = Fork.of(Child.left(elongation, large, largeTurn, 0), Child.right(elongation, small, smallTurn, 1));
        flipped = flips
                ? Fork.of(Child.left(elongation, small, smallTurn, 1), Child.right(elongation, large, largeTurn, 0))
                : straight;
    }

    Fork forkAt(int hash) {
        return PathHash.heads(hash) ? flipped : straight;
    }

    /**
     * For each remaining depth, a hull that holds the subtree however its forks flip. It is measured from the bottom-left
     * corner of a trunk of unit width.
     */
    SupportFunction[] hulls(int directions) {
        SupportFunction[] hulls = new SupportFunction[depth + 1];
        hulls[0] = new SupportFunction(directions)
                .include(0, 0)
                .include(1, 0)
                .include(0, elongation)
                .include(1, elongation);
        for (int remaining = 1; remaining <= depth; remaining++) {
            hulls[remaining] = hulls[0].copy();
            for (Child child : new Child[] {straight.left(), straight.right(), flipped.left(), flipped.right()}) {
                hulls[remaining].include(hulls[remaining - 1], child.frame());
            }
        }
        return hulls;
    }

    /** The D with large^D + small^D = 1, or NaN for a tree that does not contract. */
    double dimension() {
        if (large >= 1 - 1e-12) {
            return Double.NaN;
        }
        double most = Math.log(0.5) / Math.log(large);
        return Bisection.edge(most, 0, 100, power -> Math.pow(large, power) + Math.pow(small, power) <= 1);
    }
}
