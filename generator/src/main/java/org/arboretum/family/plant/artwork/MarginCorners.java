package org.arboretum.family.plant.artwork;

import java.util.Arrays;
import org.arboretum.shape.Contour;

/**
 * Tells the true corners of a margin's polygon from the points that lie on a straight stretch. A toothed leaf needs a
 * fine stride for its notches, and most of the points that this gives it are on the straight sides of its teeth.
 */
final class MarginCorners {
    /** In pixels: a point that is left out is this near to the edge that remains. A pixel has 32 samples. */
    private static final double STRAIGHT = 1 / 32.0;

    /** A bent rib takes the point u of a stretch from a to b up to this many times (u − a)(b − u) off it. */
    private static final double BEND = 0.7;

    private static final int HALF = Contour.POINTS / 2;

    /** Both are indexed by the stride, which is a power of two. */
    private final int[][] corners = new int[HALF][];

    private final int[][] withNeighbours = new int[HALF][];

    MarginCorners(Contour edge) {
        for (int stride = 1; stride < HALF; stride *= 2) {
            double tolerance = STRAIGHT / edge.mostPixels(stride);
            boolean[] isCorner = new boolean[Contour.POINTS];
            boolean[] isNearCorner = new boolean[Contour.POINTS + stride];
            for (int point = 0, corner = 0; point < Contour.POINTS; point += stride) {
                // The foot and the tip are where a blade folds.
                if (point % HALF == 0 || !isStraight(edge, corner, point + stride, stride, tolerance)) {
                    corner = point;
                    isCorner[point] = true;
                    isNearCorner[point] = true;
                    isNearCorner[point + stride] = true;
                    isNearCorner[Math.floorMod(point - stride, Contour.POINTS)] = true;
                }
            }
            corners[stride] = pointsWhere(isCorner);
            withNeighbours[stride] = pointsWhere(isNearCorner);
        }
    }

    /** The numbers of the points that are corners at this stride, in order. The array must not be changed. */
    int[] at(int stride) {
        return corners[stride];
    }

    /** The same with the point on either side of each, where an outline round the margin turns too. */
    int[] withNeighbours(int stride) {
        return withNeighbours[stride];
    }

    private static int[] pointsWhere(boolean[] wanted) {
        int[] points = new int[Contour.POINTS];
        int count = 0;
        for (int point = 0; point < Contour.POINTS; point++) {
            if (wanted[point]) {
                points[count++] = point;
            }
        }
        return Arrays.copyOf(points, count);
    }

    private static boolean isStraight(Contour edge, int from, int to, int stride, double tolerance) {
        for (int point = from + stride; point < to; point += stride) {
            double bent = BEND * Math.abs((edge.x(point) - edge.x(from)) * (edge.x(to) - edge.x(point)));
            if (edge.offChord(point, from, to % Contour.POINTS) + bent >= tolerance) {
                return false;
            }
        }
        return true;
    }
}
