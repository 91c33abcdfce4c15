package org.arboretum.family.plant.garden;

import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;
import org.arboretum.shape.Pen;
import org.arboretum.shape.Shape;

/**
 * A strip of land or sky across a whole scene. Its top edge rolls up and down by as much as {@code swell}.
 *
 * @param phase picks one of the endless skylines
 */
record Ridge(Box strip, double swell, double phase, int colour) implements Shape {
    @Override
    public Box looseBounds() {
        return new Box(strip.x0(), strip.y0(), strip.x1(), strip.y1() + swell);
    }

    @Override
    public double area(LevelOfDetail detail) {
        return strip.width() * strip.height();
    }

    @Override
    public void draw(Pen pen) {
        int pieces = pen.detail().segments(0.2 * swell * strip.width() * strip.width());
        pen.corner(strip.x1(), strip.y0());
        pen.corner(strip.x0(), strip.y0());
        for (int i = 0; i <= pieces; i++) {
            double x = strip.x0() + strip.width() * i / pieces;
            double roll = 0.62 * Math.sin(0.37 * x + phase)
                    + 0.28 * Math.sin(0.83 * x + 2 * phase)
                    + 0.1 * Math.sin(2.1 * x + 3 * phase);
            pen.corner(x, strip.y1() + swell * roll);
        }
        pen.fill(colour);
    }
}
