package org.arboretum.mesh;

import org.arboretum.geometry.Vector3;

/** The convex hull of two balls. */
public final class RoundCone implements Solid {
    private final Vector3 start;
    private final Vector3 axis;
    private final double length;
    private final double radius;

    /** How much the radius grows for a step of 1 along the axis. */
    private final double slope;

    /** For a point 1 from the axis, how much farther along lies the centre of the nearest ball. */
    private final double lead;

    public RoundCone(Vector3 from, double fromRadius, Vector3 to, double toRadius) {
        double apart = to.minus(from).length();
        boolean oneBall = apart <= Math.abs(toRadius - fromRadius) + 1e-9;
        start = oneBall && toRadius > fromRadius ? to : from;
        radius = oneBall ? Math.max(fromRadius, toRadius) : fromRadius;
        axis = oneBall ? Vector3.ZERO : to.minus(from).unit();
        length = oneBall ? 0 : apart;
        slope = oneBall ? 0 : (toRadius - fromRadius) / apart;
        lead = slope / Math.sqrt(1 - slope * slope);
    }

    @Override
    public double distance(double x, double y, double z) {
        double dx = x - start.x();
        double dy = y - start.y();
        double dz = z - start.z();
        double along = dx * axis.x() + dy * axis.y() + dz * axis.z();
        double squareAside = Math.abs(dx * dx + dy * dy + dz * dz - along * along);
        double free = along + lead * Math.sqrt(squareAside);
        double nearest = free < 0 ? 0 : free > length ? length : free;
        return Math.sqrt(squareAside + (along - nearest) * (along - nearest)) - radius - slope * nearest;
    }
}
