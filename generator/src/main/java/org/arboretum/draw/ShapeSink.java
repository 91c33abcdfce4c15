package org.arboretum.draw;

/**
 * Takes a tree's shapes, <b>front to back</b>: what comes first lies on top, so that what is hidden can be skipped.
 * Lengths are in the tree's own units, with y up. Colours are 0xAARRGGBB. No call keeps an array it is given.
 */
public interface ShapeSink {
    /** The polygon x0, y0, x1, y1, …, filled even-odd. Opaque polygons that share an edge leave no seam. */
    void polygon(double[] points, int corners, int colour);

    /** Detail too fine to draw: it covers {@code area} in all, scattered within {@code radius} of (x, y). */
    void ink(double x, double y, double radius, double area, int colour);

    /**
     * Ink that is gathered at its centre, and opaque. Dots that fall on one place cover only that place, where spread ink
     * would pile up and swell a crown's edge.
     */
    default void dot(double x, double y, double area, int colour) {
        ink(x, y, Math.sqrt(area / Math.PI), area, colour);
    }

    /**
     * A rectangle whose base runs from (x, y) along (dx, dy). It rises to the left of that direction, by
     * {@code elongation} times the base. In pixels this is the fastest shape, and keeps its weight however thin it is.
     */
    default void bar(double x, double y, double dx, double dy, double elongation, int colour) {
        double upX = -elongation * dy;
        double upY = elongation * dx;
        polygon(new double[] {x, y, x + dx, y + dy, x + dx + upX, y + dy + upY, x + upX, y + upY}, 4, colour);
    }
}
