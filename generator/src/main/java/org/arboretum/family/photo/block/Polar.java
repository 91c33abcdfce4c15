package org.arboretum.family.photo.block;

/** The lengths and directions of steps in a picture. */
public final class Polar {
    public static final double DEGREES = 180 / Math.PI;

    private Polar() {}

    /** The same direction, from -180 up to 180 degrees. */
    public static double turn(double degrees) {
        return degrees - 360 * Math.floor(degrees / 360 + 0.5);
    }

    /** The direction of a step in a picture, in degrees clockwise from up. */
    public static double heading(double right, double down) {
        return Math.atan2(right, -down) * DEGREES;
    }

    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
