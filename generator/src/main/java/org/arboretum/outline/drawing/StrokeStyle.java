package org.arboretum.outline.drawing;

import org.arboretum.geometry.Affine;

/**
 * How a line is stroked.
 *
 * @param width in the element's user units
 * @param transform from those units to the drawing's
 */
public record StrokeStyle(double width, String join, String cap, double miterLimit, Affine transform) {
    static StrokeStyle of(Context context) {
        return new StrokeStyle(
                context.length("stroke-width", context.property("stroke-width"), 1),
                context.keyword("stroke-linejoin"),
                context.keyword("stroke-linecap"),
                context.length("stroke-miterlimit", context.property("stroke-miterlimit"), 4),
                context.transform);
    }

    /** How far from the line its paint can lie, in the drawing's units. */
    public double reach() {
        double stretch = Math.max(
                Math.abs(transform.ux()) + Math.abs(transform.vx()),
                Math.abs(transform.uy()) + Math.abs(transform.vy()));
        return width / 2 * stretch * (join.equals("round") ? 1.5 : Math.max(1.5, Math.min(20, miterLimit)));
    }
}
