package org.arboretum.family.branching;

import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** The paper's construction, written plainly from its formulas. It shares only the coin flips with the product. */
final class PlainTree {
    /** Sees branches in painting order. */
    interface Visitor {
        /** A branch with the bottom corners (x0, y0) and (x1, y1). Returns whether to go on to its children. */
        boolean branch(double x0, double y0, double x1, double y1, int level);
    }

    final double elongation;
    final int depth;
    final double large;
    private final double small;
    private final double[] largeTurn;
    private final double[] smallTurn;
    private final boolean flips;
    private final int seed;

    PlainTree(Tree tree) {
        elongation = Double.parseDouble(tree.value("e"));
        depth = Integer.parseInt(tree.value("depth"));
        seed = Integer.parseInt(tree.value("seed"));
        flips = tree.value("flip").equals("random");
        double b = Double.parseDouble(tree.value("b"));
        double angle = Math.toRadians(Double.parseDouble(tree.value("angle")));
        double apex = Math.PI - angle;
        // The paper's route: the cosine rule in the fork's triangle, and then the factor f.
        double third = 1 + b * b - 2 * b * Math.cos(apex);
        double shortSide = 1 / Math.sqrt(third);
        double longSide = b * shortSide;
        double f = Math.sqrt(Double.parseDouble(tree.value("v")) * third / (1 + b * b));
        large = longSide * f;
        small = shortSide * f;
        double gamma = tree.value("turns").equals("golden")
                ? angle * (3 - Math.sqrt(5)) / 2
                : Math.acos((longSide * longSide - shortSide * shortSide + 1) / (2 * longSide));
        largeTurn = new double[] {Math.cos(gamma), Math.sin(gamma)};
        smallTurn = new double[] {Math.cos(angle - gamma), Math.sin(angle - gamma)};
    }

    void visit(Visitor visitor) {
        visit(visitor, 0, 0, 1, 0, 0, PathHash.root(seed));
    }

    /** No part of a subtree lies farther from its bottom-left corner than this many trunk widths. */
    double[] reachByLevel() {
        double[] reach = new double[depth + 1];
        for (int level = depth; level >= 0; level--) {
            reach[level] = Math.hypot(1, elongation) + (level == depth ? 0 : large * (1 + reach[level + 1]));
        }
        return reach;
    }

    private void visit(Visitor visitor, double x0, double y0, double x1, double y1, int level, int place) {
        if (!visitor.branch(x0, y0, x1, y1, level) || level == depth) {
            return;
        }
        double dx = x1 - x0;
        double dy = y1 - y0;
        boolean swapped = flips && PathHash.heads(place);

        double scale = swapped ? small : large;
        double[] turn = swapped ? smallTurn : largeTurn;
        double x = x0 - elongation * dy;
        double y = y0 + elongation * dx;
        double farX = x + scale * (dx * turn[0] - dy * turn[1]);
        double farY = y + scale * (dx * turn[1] + dy * turn[0]);
        visit(visitor, x, y, farX, farY, level + 1, PathHash.child(place, swapped ? 1 : 0));

        scale = swapped ? large : small;
        turn = swapped ? largeTurn : smallTurn;
        x += dx;
        y += dy;
        farX = x - scale * (dx * turn[0] + dy * turn[1]);
        farY = y - scale * (dy * turn[0] - dx * turn[1]);
        visit(visitor, farX, farY, x, y, level + 1, PathHash.child(place, swapped ? 0 : 1));
    }
}
