package org.arboretum.shape;

import org.arboretum.draw.ShapeSink;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.PolygonClipper;

/** Passes on the shapes inside a frame, and cuts off the rest. */
final class ClippingSink implements ShapeSink {
    private final ShapeSink sink;
    private final Box frame;
    private final PolygonClipper clipper = new PolygonClipper();

    ClippingSink(ShapeSink sink, Box frame) {
        this.sink = sink;
        this.frame = frame;
    }

    @Override
    public void ink(double x, double y, double radius, double area, int colour) {
        if (frame.contains(x, y)) {
            sink.ink(x, y, radius, area, colour);
        }
    }

    @Override
    public void polygon(double[] points, int corners, int colour) {
        if (holdsAll(points, corners)) {
            sink.polygon(points, corners, colour);
        } else if (clipper.load(points, corners).keepWithin(frame).corners() > 2) {
            sink.polygon(clipper.points(), clipper.corners(), colour);
        }
    }

    @Override
    public void bar(double x, double y, double dx, double dy, double elongation, int colour) {
        double upX = -elongation * dy;
        double upY = elongation * dx;
        if (frame.contains(x, y)
                && frame.contains(x + dx, y + dy)
                && frame.contains(x + upX, y + upY)
                && frame.contains(x + dx + upX, y + dy + upY)) {
            sink.bar(x, y, dx, dy, elongation, colour);
        } else {
            ShapeSink.super.bar(x, y, dx, dy, elongation, colour);
        }
    }

    private boolean holdsAll(double[] points, int corners) {
        for (int i = 0; i < 2 * corners; i += 2) {
            if (!frame.contains(points[i], points[i + 1])) {
                return false;
            }
        }
        return true;
    }
}
