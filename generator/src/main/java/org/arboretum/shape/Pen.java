package org.arboretum.shape;

import java.util.Arrays;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.ShapeSink;

/** Gathers one polygon at a time for a sink, in an array that it reuses. Each walk has its own. */
public final class Pen {
    private final ShapeSink sink;
    private final Visibility visibility;
    private final LevelOfDetail detail;
    private double[] points = new double[128];
    private double[] scratch = new double[0];
    private int length;

    Pen(ShapeSink sink, Visibility visibility, LevelOfDetail detail) {
        this.visibility = visibility;
        this.sink = sink;
        this.detail = detail;
    }

    public LevelOfDetail detail() {
        return detail;
    }

    /** Lets a shape of many parts leave out those that cannot be seen. */
    public Visibility visibility() {
        return visibility;
    }

    /** Room for at least so many numbers, which holds them until it is asked for again. */
    public double[] scratch(int numbers) {
        if (scratch.length < numbers) {
            scratch = new double[2 * numbers];
        }
        return scratch;
    }

    /** Sends the polygon x0, y0, x1, y1, … as it is. */
    public void polygon(double[] polygon, int corners, int colour) {
        sink.polygon(polygon, corners, colour);
    }

    /** Room for a whole polygon, to be sent by {@link #polygon}. No other may have been started. */
    public double[] room(int corners) {
        if (points.length < 2 * corners) {
            points = new double[4 * corners];
        }
        return points;
    }

    /** A straight stroke with square ends. */
    public void bar(double x0, double y0, double x1, double y1, double width, int colour) {
        double elongation = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0)) / width;
        if (elongation > 0 && width > 0) {
            double dx = (y1 - y0) / elongation;
            double dy = (x0 - x1) / elongation;
            sink.bar(x0 - dx / 2, y0 - dy / 2, dx, dy, elongation, colour);
        }
    }

    public void corner(double x, double y) {
        if (length == points.length) {
            points = Arrays.copyOf(points, 2 * length);
        }
        points[length++] = x;
        points[length++] = y;
    }

    /** Sends the corners so far as a polygon, and starts the next. */
    public void fill(int colour) {
        sink.polygon(points, length / 2, colour);
        length = 0;
    }
}
