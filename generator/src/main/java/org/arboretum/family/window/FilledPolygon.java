package org.arboretum.family.window;

import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;
import org.arboretum.outline.Polygon;
import org.arboretum.shape.Pen;
import org.arboretum.shape.Shape;

/** A filled polygon of at least one corner. */
record FilledPolygon(Polygon polygon, int colour) implements Shape {
    @Override
    public Box looseBounds() {
        return polygon.box();
    }

    @Override
    public double area(LevelOfDetail detail) {
        return Math.abs(polygon.area());
    }

    @Override
    public void draw(Pen pen) {
        for (int i = 0; i < polygon.size(); i++) {
            pen.corner(polygon.corner(i).x(), polygon.corner(i).y());
        }
        pen.fill(colour);
    }
}
