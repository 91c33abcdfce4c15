package org.arboretum.twin;

import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;

/**
 * A fork of T(e, b, α, v), in its parent's widths. The model's branches end where their children's bases begin, but
 * the point that a photo shows is the junction, where the children's axes meet.
 *
 * <pre>
 *      \  \   /  /
 *       \  +.+  /      + the middles of the children's bases
 *        |__:__|       the parent's top
 *        |  J  |       J the junction
 * </pre>
 */
final class ForkShape {
    /** Nearer to 0° or 180°, the axes meet too far away to mean anything. */
    private static final double LEAST_DEGREES = 10;

    final double large;
    final double small;
    private final double largeTurn;
    private final double smallTurn;

    ForkShape(double b, double degrees, double v) {
        double angle = Scalars.clamp(degrees, LEAST_DEGREES, 180 - LEAST_DEGREES) * Math.PI / 180;
        small = Math.sqrt(v / (1 + b * b));
        large = b * small;
        largeTurn = Math.atan2(Math.sin(angle), b + Math.cos(angle));
        smallTurn = angle - largeTurn;
    }

    /** From a child's frame to its parent's. In its own frame a branch is the rectangle (0, 0)–(1, e). */
    Affine child(double e, boolean larger, boolean left) {
        double dx = (larger ? large : small) * Math.cos(larger ? largeTurn : smallTurn);
        double dy = (larger ? large : small) * Math.sin(larger ? largeTurn : smallTurn);
        return left ? Affine.similarity(0, e, dx, dy) : Affine.similarity(1 - dx, e + dy, dx, -dy);
    }

    /** In the parent's frame. */
    Point junction(double e, boolean largerOnLeft) {
        Point onLeft = base(true).plus(axis(true), -lead(true));
        return new Point(largerOnLeft ? onLeft.x() : 1 - onLeft.x(), e + onLeft.y());
    }

    /** The distance from the junction to a child's base. */
    double lead(boolean larger) {
        return base(true).minus(base(false)).cross(axis(!larger)) / axis(true).cross(axis(false));
    }

    private Point base(boolean larger) {
        return new Point(0.5, 0).mapped(child(0, larger, larger));
    }

    private Point axis(boolean larger) {
        return new Point(0, 1).turned(larger ? largeTurn : -smallTurn);
    }
}
