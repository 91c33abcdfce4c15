package org.arboretum.boxcount;

import org.arboretum.geometry.Box;
import org.arboretum.tree.Tips;

/** Closes in on the bounds of some tips from inside, and opens only the clusters that could widen them. */
final class TipBounds implements Tips.Sink {
    private double left = Double.POSITIVE_INFINITY;
    private double bottom = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;
    private double largestRadius;
    private double precision = 1;

    /** Makes the next walk this many times more precise. */
    void refine(double times) {
        precision /= times;
    }

    /** How far a tip may lie outside the bounds, once a walk has ended. */
    double tolerance() {
        return precision * largestRadius;
    }

    Box box() {
        return new Box(left, bottom, right, top);
    }

    @Override
    public boolean opens(double x, double y, double radius) {
        largestRadius = Math.max(largestRadius, radius);
        left = Math.min(left, x + radius);
        bottom = Math.min(bottom, y + radius);
        right = Math.max(right, x - radius);
        top = Math.max(top, y - radius);
        double reach = radius - tolerance();
        return x - reach < left || y - reach < bottom || x + reach > right || y + reach > top;
    }
}
