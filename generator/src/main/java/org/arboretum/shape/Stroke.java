package org.arboretum.shape;

import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.Pixels;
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

    /** A stroke is sketched where a shape this many times its width would be. */
    private static final double SLENDERNESS = 6;
    /** A sketch may stray this many times as far from the curve. */
    private static final double SKETCH_SAG = 4;

    /** Round ends of fewer pieces than this take their turns from a table. */
    private static final int TABLED = 12;
    /** At n: the cosine and the sine of π / n. */
    private static final double[] TURNS = turns();

    @Override
    public Box looseBounds() {
        return curve.looseBounds(Math.max(startWidth, endWidth) / 2);
    }

    @Override
    public double area(LevelOfDetail detail) {
        return curve.chord() * Math.max((startWidth + endWidth) / 2, detail.lengthOf(HAIRLINE));
    }

    @Override
    public void draw(Pen pen) {
        LevelOfDetail detail = pen.detail();
        double hairline = detail.lengthOf(HAIRLINE);
        if (detail.sketches(SLENDERNESS * Pixels.greater(startWidth, endWidth))) {
            sketch(pen, hairline);
            return;
        }
        int pieces = detail.segments(curve.sag());
        int startPieces = detail.segments(0.625 * Pixels.greater(startWidth, hairline));
        int endPieces = detail.segments(0.625 * Pixels.greater(endWidth, hairline));
        // The corners run up the right edge, round the end, down the left edge and round the start.
        int leftStart = 2 * pieces + endPieces;
        double[] points = pen.room(leftStart + startPieces);
        for (int i = 0; i <= pieces; i++) {
            double t = (double) i / pieces;
            double half = Pixels.greater(startWidth + (endWidth - startWidth) * t, hairline) / 2;
            double dx = curve.dx(INSET + t * (1 - 2 * INSET));
            double dy = curve.dy(INSET + t * (1 - 2 * INSET));
            double speed = Math.sqrt(dx * dx + dy * dy);
            double outX = speed > 0 ? half / speed * dy : half;
            double outY = speed > 0 ? -half / speed * dx : 0;
            double x = curve.x(t);
            double y = curve.y(t);
            points[2 * i] = x + outX;
            points[2 * i + 1] = y + outY;
            points[2 * (leftStart - i)] = x - outX;
            points[2 * (leftStart - i) + 1] = y - outY;
            if (i == 0) {
                roundEnd(points, leftStart, startPieces, x, y, -outX, -outY);
            } else if (i == pieces) {
                roundEnd(points, pieces, endPieces, x, y, outX, outY);
            }
        }
        pen.polygon(points, leftStart + startPieces, colour);
    }

    /** A few bars, without the round ends. */
    private void sketch(Pen pen, double hairline) {
        int pieces = pen.detail().segments(curve.sag() / SKETCH_SAG);
        double x = curve.x0();
        double y = curve.y0();
        for (int i = 1; i <= pieces; i++) {
            double nextX = curve.x((double) i / pieces);
            double nextY = curve.y((double) i / pieces);
            double width = startWidth + (endWidth - startWidth) * (i - 0.5) / pieces;
            pen.bar(x, y, nextX, nextY, Pixels.greater(width, hairline), colour);
            x = nextX;
            y = nextY;
        }
    }

    /** Adds the corners of a half circle round (x, y), after the one that lies (outX, outY) from there. */
    private static void roundEnd(double[] points, int after, int pieces, double x, double y, double outX, double outY) {
        double cos = pieces < TABLED ? TURNS[2 * pieces] : Math.cos(Math.PI / pieces);
        double sin = pieces < TABLED ? TURNS[2 * pieces + 1] : Math.sin(Math.PI / pieces);
        double spokeX = outX;
        double spokeY = outY;
        for (int corner = after + 1; corner < after + pieces; corner++) {
            double turnedX = spokeX * cos - spokeY * sin;
            spokeY = spokeX * sin + spokeY * cos;
            spokeX = turnedX;
            points[2 * corner] = x + spokeX;
            points[2 * corner + 1] = y + spokeY;
        }
    }

    private static double[] turns() {
        double[] turns = new double[2 * TABLED];
        for (int pieces = 1; pieces < TABLED; pieces++) {
            turns[2 * pieces] = Math.cos(Math.PI / pieces);
            turns[2 * pieces + 1] = Math.sin(Math.PI / pieces);
        }
        return turns;
    }
}
