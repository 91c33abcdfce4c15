package org.arboretum.shape;

import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;

/**
 * A curve drawn with a width that changes evenly along it, and with round ends, so that strokes join without a gap.
 * However thin, it shows as a hairline. It must not bend more tightly than half its width.
 */
public record Stroke(Curve curve, double startWidth, double endWidth, int colour) implements Shape {
    /** The least width, in pixels. */
    private static final double HAIRLINE = 0.4;
    /** Keeps t off the very ends, where a curve whose control points coincide has no direction. */
    private static final double INSET = 1e-4;

    @Override
    public Box looseBounds() {
        double half = Math.max(startWidth, endWidth) / 2;
        return new Box(
                Math.min(Math.min(curve.x0(), curve.x1()), Math.min(curve.x2(), curve.x3())) - half,
                Math.min(Math.min(curve.y0(), curve.y1()), Math.min(curve.y2(), curve.y3())) - half,
                Math.max(Math.max(curve.x0(), curve.x1()), Math.max(curve.x2(), curve.x3())) + half,
                Math.max(Math.max(curve.y0(), curve.y1()), Math.max(curve.y2(), curve.y3())) + half);
    }

    @Override
    public double area(LevelOfDetail detail) {
        return curve.chord() * Math.max((startWidth + endWidth) / 2, detail.lengthOf(HAIRLINE));
    }

    @Override
    public void draw(Pen pen) {
        int pieces = pen.detail().segments(curve.sag());
        for (int i = 0; i < pieces; i++) {
            edge(pen, (double) i / pieces, 1, false);
        }
        edge(pen, 1, 1, true);
        for (int i = pieces; i > 0; i--) {
            edge(pen, (double) i / pieces, -1, false);
        }
        edge(pen, 0, -1, true);
        pen.fill(colour);
    }

    /** Adds the point of the right (1) or left (−1) edge at t, and then perhaps the round end that follows it. */
    private void edge(Pen pen, double t, int side, boolean roundsEnd) {
        double half =
                Math.max(startWidth + (endWidth - startWidth) * t, pen.detail().lengthOf(HAIRLINE)) / 2;
        double dx = curve.dx(INSET + t * (1 - 2 * INSET));
        double dy = curve.dy(INSET + t * (1 - 2 * INSET));
        double speed = Math.sqrt(dx * dx + dy * dy);
        double outX = side * half * (speed > 0 ? dy / speed : 1);
        double outY = side * half * (speed > 0 ? -dx / speed : 0);
        double x = curve.x(t);
        double y = curve.y(t);
        pen.corner(x + outX, y + outY);
        int pieces = roundsEnd ? pen.detail().segments(1.25 * half) : 1;
        for (int i = 1; i < pieces; i++) {
            double cos = Math.cos(Math.PI * i / pieces);
            double sin = Math.sin(Math.PI * i / pieces);
            pen.corner(x + outX * cos - outY * sin, y + outX * sin + outY * cos);
        }
    }
}
