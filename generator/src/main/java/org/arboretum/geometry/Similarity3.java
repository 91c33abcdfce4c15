package org.arboretum.geometry;

/** A map of space that turns, scales and moves. It is given by the images of the origin and of the three unit steps. */
public record Similarity3(Vector3 origin, Vector3 xAxis, Vector3 yAxis, Vector3 zAxis) {
    public static final Similarity3 IDENTITY =
            new Similarity3(Vector3.ZERO, new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

    public Vector3 point(Vector3 point) {
        return origin.plus(step(point));
    }

    /** The image of a step, which is turned and scaled but not moved. */
    public Vector3 step(Vector3 step) {
        return xAxis.times(step.x()).plus(yAxis.times(step.y())).plus(zAxis.times(step.z()));
    }

    /** The map that applies {@code first}, and then this one. */
    public Similarity3 after(Similarity3 first) {
        return new Similarity3(point(first.origin), step(first.xAxis), step(first.yAxis), step(first.zAxis));
    }

    public double scale() {
        return yAxis.length();
    }
}
