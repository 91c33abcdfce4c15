package org.arboretum.family.photo.painted;

import org.arboretum.geometry.Scalars;
import org.arboretum.tree.PathHash;

/** Smooth random hills, the same on every platform. */
final class ValueNoise {
    private static final int SIDE = 64;
    private static final double[] HEIGHTS = heights();

    private ValueNoise() {}

    /** From -1 to 1, with hills about a unit apart. It repeats every 64 units. */
    static double at(double x, double y) {
        double u = x + 64 * SIDE;
        double v = y + 64 * SIDE;
        int column = (int) u;
        int row = (int) v;
        u = Scalars.smoothstep(u - column);
        v = Scalars.smoothstep(v - row);
        int left = column & (SIDE - 1);
        int right = (column + 1) & (SIDE - 1);
        int upper = (row & (SIDE - 1)) * SIDE;
        int lower = ((row + 1) & (SIDE - 1)) * SIDE;
        double above = HEIGHTS[upper + left] + u * (HEIGHTS[upper + right] - HEIGHTS[upper + left]);
        double below = HEIGHTS[lower + left] + u * (HEIGHTS[lower + right] - HEIGHTS[lower + left]);
        return above + v * (below - above);
    }

    /** Ever finer hills on those, down to the given size. Each is turned, which hides the grid. */
    static double rough(double x, double y, double finest) {
        double sum = 0;
        double u = x;
        double v = y;
        double height = 0.6;
        for (double size = 1; size > finest && size > 0.01; size /= 2.1) {
            sum += height * Math.min(1, size / finest - 1) * at(u, v);
            double turned = 1.7 * u + 1.2 * v + 7;
            v = 1.7 * v - 1.2 * u;
            u = turned;
            height *= 0.74;
        }
        return sum;
    }

    private static double[] heights() {
        double[] heights = new double[SIDE * SIDE];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = 2 * PathHash.uniform(0, i) - 1;
        }
        return heights;
    }
}
