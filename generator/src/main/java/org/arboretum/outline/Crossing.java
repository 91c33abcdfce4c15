package org.arboretum.outline;

import org.jspecify.annotations.Nullable;

/** Two edges of a polygon that cross or touch, though they are not neighbours. */
public record Crossing(int first, int second, Point place) {
    /** Points nearer than this share of the longer side count as touching. */
    static final double TOUCH = 1e-7;

    /** The first in the order of the edges; null if the polygon is simple. */
    public static @Nullable Crossing in(Polygon polygon) {
        double touch = TOUCH * polygon.box().longerSide();
        int size = polygon.size();
        for (int i = 0; i < size; i++) {
            for (int j = i + 2; j < (i == 0 ? size - 1 : size); j++) {
                Point a = polygon.corner(i);
                Point b = polygon.corner(i + 1);
                Point c = polygon.corner(j);
                Point d = polygon.corner(j + 1);
                if (Polygon.meet(a, b, c, d, touch)) {
                    double share = c.sweep(d, a) / (c.sweep(d, a) - c.sweep(d, b));
                    return new Crossing(i, j, a.towards(b, share >= 0 && share <= 1 ? share : c.along(a, b)));
                }
            }
        }
        return null;
    }
}
