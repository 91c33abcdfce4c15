package org.arboretum.geometry;

/**
 * Cuts a polygon down to a convex region, one half-plane at a time, by Sutherland and Hodgman's method. Separate parts
 * come back joined by edges that enclose nothing. It reuses its arrays, so each thread needs its own.
 */
public final class PolygonClipper {
    private double[] points = new double[0];
    private double[] spare = new double[0];
    private int corners;

    /** Starts on a copy of the polygon x0, y0, x1, y1, … */
    public PolygonClipper load(double[] polygon, int count) {
        points = points.length < 2 * count ? new double[4 * count] : points;
        System.arraycopy(polygon, 0, points, 0, 2 * count);
        corners = count;
        return this;
    }

    public PolygonClipper keepWithin(Box box) {
        return keepLeftOf(box.x0(), 0, 0, -1)
                .keepLeftOf(0, box.y0(), 1, 0)
                .keepLeftOf(box.x1(), 0, 0, 1)
                .keepLeftOf(0, box.y1(), -1, 0);
    }

    /** Keeps what lies on or to the left of the line through (x, y) along (dx, dy), where y points up. */
    public PolygonClipper keepLeftOf(double x, double y, double dx, double dy) {
        double[] kept = spare.length < 4 * corners ? new double[8 * corners] : spare;
        int length = 0;
        for (int from = 2 * corners - 2, to = 0; to < 2 * corners; from = to, to += 2) {
            double before = dx * (points[from + 1] - y) - dy * (points[from] - x);
            double after = dx * (points[to + 1] - y) - dy * (points[to] - x);
            if ((before < 0) != (after < 0)) {
                double share = before / (before - after);
                // A deep zoom's corners are far off, so a cut along an axis is put exactly on its line.
                kept[length++] = dx == 0 ? x : points[from] + share * (points[to] - points[from]);
                kept[length++] = dy == 0 ? y : points[from + 1] + share * (points[to + 1] - points[from + 1]);
            }
            if (after >= 0) {
                kept[length++] = points[to];
                kept[length++] = points[to + 1];
            }
        }
        spare = points;
        points = kept;
        corners = length / 2;
        return this;
    }

    /** What is left, in the first {@link #corners} pairs. The next call may change it. */
    public double[] points() {
        return points;
    }

    public int corners() {
        return corners;
    }
}
