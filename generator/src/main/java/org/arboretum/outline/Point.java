package org.arboretum.outline;

import org.arboretum.geometry.Affine;

/** A point of the plane, or a step across it. */
public record Point(double x, double y) {
    public Point plus(Point step, double times) {
        return new Point(x + step.x * times, y + step.y * times);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    /** The point at {@code share} of the way from here to there. */
    public Point towards(Point there, double share) {
        return new Point(x + (there.x - x) * share, y + (there.y - y) * share);
    }

    public Point mapped(Affine map) {
        return new Point(map.xOf(x, y), map.yOf(x, y));
    }

    /** This step turned anticlockwise, by radians. */
    public Point turned(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Point(x * cos - y * sin, x * sin + y * cos);
    }

    /** This step turned a quarter anticlockwise. */
    public Point left() {
        return new Point(-y, x);
    }

    /** The step of length 1 from here towards there. It points up if the two are the same. */
    public Point heading(Point there) {
        double distance = distance(there);
        return distance > 0 ? new Point((there.x - x) / distance, (there.y - y) / distance) : new Point(0, 1);
    }

    public double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** Positive if the other step points to the left of this one. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    /** Twice the area of the triangle from here to a to b: positive if it runs anticlockwise. */
    public double sweep(Point a, Point b) {
        return (a.x - x) * (b.y - y) - (a.y - y) * (b.x - x);
    }

    /** Where on the segment from a (0) to b (1) its nearest point lies. */
    public double along(Point a, Point b) {
        double dx = b.x - a.x;
        double dy = b.y - a.y;
        double ahead = (x - a.x) * dx + (y - a.y) * dy;
        return ahead <= 0 ? 0 : Math.min(1, ahead / (dx * dx + dy * dy));
    }

    /** The distance to the segment from a to b. */
    public double distance(Point a, Point b) {
        double share = along(a, b);
        double dx = a.x + (b.x - a.x) * share - x;
        double dy = a.y + (b.y - a.y) * share - y;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
