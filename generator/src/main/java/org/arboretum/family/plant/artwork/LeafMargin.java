package org.arboretum.family.plant.artwork;

import java.util.function.DoubleUnaryOperator;
import org.arboretum.shape.Contour;

/**
 * The edge of a leaf or petal, from its foot at (0, 0) to its tip near (1, 0), and how its veins run.
 *
 * @param veins how many meet the edge on each side, counting the midrib
 * @param fanned whether they all start at the foot, and not along the midrib
 */
record LeafMargin(Contour edge, int veins, boolean fanned, MarginCorners corners) {
    static final LeafMargin OVAL = new LeafMargin(Contour.LEAF, 7, false);
    static final LeafMargin TOOTHED =
            of(6, false, s -> s, s -> 0.5 * Math.pow(sine(s), 0.8) * (1.1 - 0.3 * s) * (0.93 + 0.1 * (16 * s % 1)));
    static final LeafMargin LANCE = of(7, false, s -> s, s -> 0.5 * sine(Math.pow(s, 0.8)));
    static final LeafMargin HEART = through(6, false, 0, 0, -0.16, 0.12, -0.1, 0.46, 0.36, 0.52, 0.72, 0.1, 1, 0);
    static final LeafMargin OAK = of(
            5,
            false,
            s -> s + 0.09 * sine(s) * lobe(5 * s),
            s -> Math.pow(sine(s), 0.7) * (0.5 + 0.7 * s) * (0.22 + 0.36 * lobe(5 * s)));
    static final LeafMargin MAPLE =
            of(4, true, s -> mapleRadius(s) * Math.cos(2.6 * (1 - s)), s -> mapleRadius(s) * Math.sin(2.6 * (1 - s)));
    static final LeafMargin GINKGO = through(
            12, true, 0, 0, 0.3, 0.06, 0.42, 0.62, 0.56, 0.64, 0.8, 0.48, 0.86, 0.3, 0.98, 0.14, 0.92, 0.02, 0.68, 0);
    static final LeafMargin PETAL = through(6, true, 0, 0, 0.2, 0.14, 0.55, 0.54, 0.92, 0.46, 1.05, 0.12, 0.94, 0);
    static final LeafMargin RAY = through(2, true, 0, 0, 0.15, 0.3, 0.7, 0.58, 1, 0.3, 1, 0);
    static final LeafMargin BELL = through(
            5, true, 0, 0, 0, 0.25, 0.4, 0.32, 0.72, 0.33, 0.93, 0.52, 0.96, 0.38, 0.87, 0.2, 0.97, 0.1, 1.04, 0);

    private LeafMargin(Contour edge, int veins, boolean fanned) {
        this(edge, veins, fanned, new MarginCorners(edge));
    }

    /** From one side's x and y, as s runs from the foot (0) to the tip (1). */
    private static LeafMargin of(int veins, boolean fanned, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        return new LeafMargin(
                new Contour(s -> x.applyAsDouble(Math.abs(s)), s -> (s < 0 ? -1 : 1) * y.applyAsDouble(Math.abs(s))),
                veins,
                fanned);
    }

    /** From the control points x0, y0, x1, y1, … of one side. */
    private static LeafMargin through(int veins, boolean fanned, double... points) {
        return of(veins, fanned, s -> spline(points, 0, s), s -> spline(points, 1, s));
    }

    /** One coordinate of the quadratic B-spline that starts at the first point and ends at the last. */
    private static double spline(double[] points, int axis, double s) {
        int pieces = points.length / 2 - 2;
        int piece = Math.min(pieces - 1, (int) (s * pieces));
        double t = s * pieces - piece;
        int at = 2 * piece + axis;
        double via = points[at + 2];
        double from = piece == 0 ? points[at] : (points[at] + via) / 2;
        double to = piece == pieces - 1 ? points[at + 4] : (via + points[at + 4]) / 2;
        return (1 - t) * ((1 - t) * from + 2 * t * via) + t * t * to;
    }

    private static double mapleRadius(double s) {
        return Math.pow(Math.sin(Math.PI * s / 2), 0.75)
                * (1 - 0.52 * Math.pow(Math.abs(sine(4 * s)), 0.9) * (0.6 + 0.4 * Math.abs(sine(4 * s))));
    }

    /** 1 at whole numbers, with a sharp notch between them. */
    private static double lobe(double at) {
        return Math.abs(Math.cos(Math.PI * at));
    }

    private static double sine(double halfTurns) {
        return Math.sin(Math.PI * halfTurns);
    }
}
