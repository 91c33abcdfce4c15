package org.arboretum.shape;

import org.arboretum.geometry.Box;

/** A cubic Bézier curve. It leaves point 0 towards point 1, and reaches point 3 from point 2, as t runs from 0 to 1. */
public record Curve(double x0, double y0, double x1, double y1, double x2, double y2, double x3, double y3) {
    public static Curve line(double x0, double y0, double x1, double y1) {
        return bow(x0, y0, (x0 + x1) / 2, (y0 + y1) / 2, x1, y1);
    }

    /** The parabola from (x0, y0) to (x1, y1) whose tangents there meet at (viaX, viaY). */
    public static Curve bow(double x0, double y0, double viaX, double viaY, double x1, double y1) {
        return new Curve(
                x0, y0, (x0 + 2 * viaX) / 3, (y0 + 2 * viaY) / 3, (x1 + 2 * viaX) / 3, (y1 + 2 * viaY) / 3, x1, y1);
    }

    public double x(double t) {
        return at(x0, x1, x2, x3, t);
    }

    public double y(double t) {
        return at(y0, y1, y2, y3, t);
    }

    /** The velocity's x. */
    public double dx(double t) {
        return slope(x0, x1, x2, x3, t);
    }

    public double dy(double t) {
        return slope(y0, y1, y2, y3, t);
    }

    /** The stretch between two values of t, as a curve of its own. */
    public Curve part(double from, double to) {
        double third = (to - from) / 3;
        double startX = x(from);
        double startY = y(from);
        double endX = x(to);
        double endY = y(to);
        return new Curve(
                startX,
                startY,
                startX + third * dx(from),
                startY + third * dy(from),
                endX - third * dx(to),
                endY - third * dy(to),
                endX,
                endY);
    }

    /** The straight distance between the ends. */
    public double chord() {
        return Math.sqrt((x3 - x0) * (x3 - x0) + (y3 - y0) * (y3 - y0));
    }

    /** A box that holds all within this distance of the curve. It is quick to find, and not tight. */
    public Box looseBounds(double distance) {
        return new Box(
                Math.min(Math.min(x0, x1), Math.min(x2, x3)) - distance,
                Math.min(Math.min(y0, y1), Math.min(y2, y3)) - distance,
                Math.max(Math.max(x0, x1), Math.max(x2, x3)) + distance,
                Math.max(Math.max(y0, y1), Math.max(y2, y3)) + distance);
    }

    /** A bound on how far the curve strays from its chord. */
    double sag() {
        double early = Math.abs(x0 - 2 * x1 + x2) + Math.abs(y0 - 2 * y1 + y2);
        double late = Math.abs(x1 - 2 * x2 + x3) + Math.abs(y1 - 2 * y2 + y3);
        return 0.75 * Math.max(early, late);
    }

    private static double at(double a, double b, double c, double d, double t) {
        double s = 1 - t;
        return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d);
    }

    private static double slope(double a, double b, double c, double d, double t) {
        double s = 1 - t;
        return 3 * (s * s * (b - a) + 2 * s * t * (c - b) + t * t * (d - c));
    }
}
