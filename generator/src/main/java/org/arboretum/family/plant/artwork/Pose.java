package org.arboretum.family.plant.artwork;

import org.arboretum.shape.Curve;

/** A point, and a heading in radians clockwise from straight up. */
record Pose(double x, double y, double heading) {
    static Pose along(Curve curve, double t) {
        return new Pose(curve.x(t), curve.y(t), Math.atan2(curve.dx(t), curve.dy(t)));
    }

    Pose turned(double angle) {
        return new Pose(x, y, heading + angle);
    }

    /** The curve that sets out from here, and has turned clockwise by {@code bend} at its end. */
    Curve arc(double length, double bend) {
        double viaX = x + length / 2 * Math.sin(heading);
        double viaY = y + length / 2 * Math.cos(heading);
        return Curve.bow(
                x,
                y,
                viaX,
                viaY,
                viaX + length / 2 * Math.sin(heading + bend),
                viaY + length / 2 * Math.cos(heading + bend));
    }
}
