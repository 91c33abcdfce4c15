package org.arboretum.family.branching;

import org.arboretum.geometry.Box;
import org.arboretum.geometry.SupportFunction;
import org.arboretum.tree.PathHash;

/** Finds a tree's bounds by branch and bound: a subtree is opened only if it could reach past the best so far. */
final class BoundsSearch {
    private final Rule rule;
    private final SupportFunction[] hulls;
    private final double size;
    private final double share;
    private final int budget;
    private int stepsLeft;
    private double tolerance;
    private double best;
    private double doubt;

    /**
     * Prepares a search.
     *
     * @param share the error allowed, as a share of the tree's size
     * @param budget how many subtrees each of the four sides may open
     */
    BoundsSearch(Rule rule, int directions, double share, int budget) {
        this.rule = rule;
        this.budget = budget;
        hulls = rule.hulls(directions);
        this.share = share;
        size = Math.max(hulls[rule.depth].at(0), hulls[rule.depth].at(directions / 4));
    }

    Box find() {
        return new Box(0 - farthest(-1, 0), 0 - farthest(0, -1), farthest(1, 0), farthest(0, 1));
    }

    /** How much farther than was found the tree may reach. */
    double doubt() {
        return doubt;
    }

    /** Searches to ever finer tolerances, so that the budget is never spent on the details of the wrong limb. */
    private double farthest(int towardsX, int towardsY) {
        stepsLeft = budget;
        best = 0;
        double proven = size;
        while (proven > share * size && stepsLeft > 0) {
            tolerance = proven / 4;
            search(rule.depth, rule.rootHash, 0, towardsX, towardsY, 1, Math.atan2(towardsY, towardsX));
            proven = stepsLeft > 0 ? tolerance : proven;
        }
        doubt = Math.max(doubt, proven);
        return best;
    }

    /**
     * All is projected on the direction sought: the subtree's corner lies at {@code corner}, a step across its trunk
     * adds {@code across}, and one up it adds {@code up}. {@code angle} is that direction in the subtree's frame.
     */
    private void search(int remaining, int hash, double corner, double across, double up, double scale, double angle) {
        best = Math.max(best, corner + Math.max(0, across) + Math.max(0, up * rule.elongation));
        if (remaining == 0) {
            return;
        }
        Fork fork = rule.forkAt(hash);
        double leftLimit = limit(fork.left(), remaining, corner, across, up, scale, angle);
        double rightLimit = limit(fork.right(), remaining, corner, across, up, scale, angle);
        boolean leftFirst = leftLimit + tolerance / 8 >= rightLimit;
        for (int turn = 0; turn < 2; turn++) {
            boolean left = leftFirst == (turn == 0);
            double limit = left ? leftLimit : rightLimit;
            if (limit <= best + tolerance || --stepsLeft <= 0) {
                continue;
            }
            Child child = left ? fork.left() : fork.right();
            search(
                    remaining - 1,
                    PathHash.child(hash, child.index()),
                    corner + child.x() * across + child.y() * up,
                    child.dx() * across + child.dy() * up,
                    child.dx() * up - child.dy() * across,
                    scale * child.scale(),
                    angle - child.turn());
        }
    }

    private double limit(
            Child child, int remaining, double corner, double across, double up, double scale, double angle) {
        double own = hulls[remaining - 1].towards(angle - child.turn());
        return corner + child.x() * across + child.y() * up + scale * child.scale() * own;
    }
}
