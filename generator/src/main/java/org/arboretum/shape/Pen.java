package org.arboretum.shape;

import java.util.Arrays;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.ShapeSink;

/** Gathers one polygon at a time for a sink, in an array that it reuses. Each walk has its own. */
public final class Pen {
    private final ShapeSink sink;
    private final LevelOfDetail detail;
    private double[] points = new double[128];
    private int length;

    public Pen(ShapeSink sink, LevelOfDetail detail) {
        this.sink = sink;
        this.detail = detail;
    }

    public LevelOfDetail detail() {
        return detail;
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
