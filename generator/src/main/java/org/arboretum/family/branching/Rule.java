package org.arboretum.family.branching;

import java.util.List;
import org.arboretum.geometry.Bisection;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.SupportFunction;
import org.arboretum.geometry.Vector3;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/**
 * The geometry of T(e, b, α, v): how every branch's children stand on it, in the plane or in space. Angles are in
 * radians.
 */
public final class Rule {
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    public final double elongation;
    public final int depth;
    public final int rootHash;
    public final boolean flips;
    public final double large;
    public final double small;
    /** How far v is past 1, from 0 to 0.3: the more, the more the crown overlaps itself. */
    public final double excess;

    public final double largeTurn;
    public final double smallTurn;
    /** The larger child is on the left. */
    final Fork straight;
    /** The larger child is on the right, in a tree that flips; otherwise the same as {@link #straight}. */
    final Fork flipped;

    private final List<Message> warnings;

    /** Any family's tree will do, if it has parameters with the names of those that shape a branching tree. */
    public Rule(Tree tree) {
        elongation = tree.number(BranchingFamily.E);
        depth = tree.whole(BranchingFamily.DEPTH);
        rootHash = PathHash.root(tree.whole(Parameter.SEED));
        flips = tree.is(BranchingFamily.FLIP, "random");
        double imbalance = tree.number(BranchingFamily.B);
        double angle = tree.number(BranchingFamily.ANGLE) * Math.PI / 180;
        small = Math.sqrt(tree.number(BranchingFamily.V) / (1 + imbalance * imbalance));
        large = imbalance * small;
        excess = Scalars.clamp(tree.number(BranchingFamily.V) - 1, 0, 0.3);
        double usualTurn;
        if (tree.is(BranchingFamily.TURNS, "golden")) {
            usualTurn = angle / (GOLDEN_RATIO * GOLDEN_RATIO);
        } else {
            // At b = 1 and 180° the general formula is 0/0.
            usualTurn = imbalance == 1 ? angle / 2 : Math.atan2(Math.sin(angle), imbalance + Math.cos(angle));
        }
        double share = tree.number(BranchingFamily.BALANCE);
        Balance balance = Balance.of(elongation, large, small, angle);
        warnings = share > 0 ? balance.obstacles() : List.of();
        boolean balanced = share > 0 && warnings.isEmpty();
        largeTurn = balanced ? usualTurn + share * (balance.turn() - usualTurn) : usualTurn;
        smallTurn = angle - largeTurn;
        straight = Fork.of(
                Child.left(elongation, large, largeTurn, 0), Child.right(elongation, small, smallTurn, 1), balanced);
        flipped = flips
                ? Fork.of(
                        Child.left(elongation, small, smallTurn, 1),
                        Child.right(elongation, large, largeTurn, 0),
                        balanced)
                : straight;
    }

    /** Why the balance that was asked for does not exist, if it does not. */
    List<Message> warnings() {
        return warnings;
    }

    /** Whether the fork at the top of the branch with this path hash has its larger child on the right. */
    public boolean flipsAt(int hash) {
        return flips && PathHash.heads(hash);
    }

    /**
     * From a child's frame to its parent's. In its own frame a branch is 1 wide, and its axis runs from the origin to
     * (0, e, 0).
     *
     * @param index 0 for the larger child and 1 for the smaller
     * @param twist how far the child rolls about its own axis
     */
    public Similarity3 childFrame(boolean onFlippedFork, int index, double twist) {
        Fork fork = onFlippedFork ? flipped : straight;
        Child child = fork.left().index() == index ? fork.left() : fork.right();
        Vector3 across = new Vector3(child.dx(), child.dy(), 0);
        Vector3 forward = new Vector3(0, 0, child.scale());
        double cos = Math.cos(twist);
        double sin = Math.sin(twist);
        return new Similarity3(
                new Vector3(child.x() - 0.5, child.y(), 0).plus(across.times(0.5)),
                across.times(cos).minus(forward.times(sin)),
                new Vector3(-child.dy(), child.dx(), 0),
                across.times(sin).plus(forward.times(cos)));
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
    public double dimension() {
        if (large >= 1 - 1e-12) {
            return Double.NaN;
        }
        double most = Math.log(0.5) / Math.log(large);
        return Bisection.edge(most, 0, 100, power -> Math.pow(large, power) + Math.pow(small, power) <= 1);
    }
}
