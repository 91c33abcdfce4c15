package org.arboretum.geometry;

/** Keeps a number within bounds, sharply or smoothly. NaN stays NaN. */
public final class Scalars {
    private Scalars() {}

    public static double clamp(double value, double min, double max) {
        return value <= min ? min : value > max ? max : value;
    }

    /** The nearest number from 0 to 1. */
    public static double saturate(double value) {
        return clamp(value, 0, 1);
    }

    /** Rises from 0 to 1 as the share does, and is level at both ends and beyond them. */
    public static double smoothstep(double share) {
        double within = saturate(share);
        return within * within * (3 - 2 * within);
    }

    /** Rises smoothly from 0 where the value is {@code from} to 1 where it is {@code to}. */
    public static double smoothstep(double value, double from, double to) {
        return smoothstep((value - from) / (to - from));
    }
}
