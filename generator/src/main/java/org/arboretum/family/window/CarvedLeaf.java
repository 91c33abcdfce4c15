package org.arboretum.family.window;

import org.arboretum.shape.Contour;

/** A leaf with a gently waving rib, from its stalk at (0, 0) to its tip at (1, 0). */
final class CarvedLeaf {
    /** A blade stays within this distance of the stretch of its axis from {@link #INSET} to 1 − INSET. */
    static final double GIRTH = 0.25;

    static final double INSET = 0.24;

    static final Contour WHOLE = new Contour(Math::abs, s -> Math.signum(s) * belly(s) + rib(s));
    /** The part to the left of the rib. */
    static final Contour HALF = new Contour(Math::abs, s -> (s > 0 ? belly(s) : 0) + rib(s));

    private CarvedLeaf() {}

    private static double belly(double s) {
        double rise = Math.sin(Math.PI * Math.abs(s));
        return 0.21 * rise * (0.6 + 0.4 * rise);
    }

    private static double rib(double s) {
        return 0.035 * Math.sin(2 * Math.PI * Math.abs(s));
    }
}
