package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;

/** Limbs' frames as runs of numbers in an array, since a walk makes too many to allocate each. */
final class Frames {
    /** Where the origin and the three axes start. Each has an x, a y and a z, and an axis is as long as the limb is wide. */
    static final int ORIGIN = 0;

    static final int ACROSS = 3;
    static final int ALONG = 6;
    static final int FORWARD = 9;
    static final int WIDTH = 12;
    static final int SIZE = 13;

    private Frames() {}

    static double[] of(Similarity3 map) {
        double[] frame = new double[SIZE];
        Vector3[] parts = {map.origin(), map.xAxis(), map.yAxis(), map.zAxis()};
        for (int i = 0; i < parts.length; i++) {
            frame[3 * i] = parts[i].x();
            frame[3 * i + 1] = parts[i].y();
            frame[3 * i + 2] = parts[i].z();
        }
        frame[WIDTH] = map.scale();
        return frame;
    }

    /** One coordinate, from 0 for x to 2 for z, of a point that is given in the frame. */
    static double point(double[] frames, int at, int coordinate, double x, double y, double z) {
        return frames[at + coordinate] + step(frames, at, coordinate, x, y, z);
    }

    /** The same for a step, which is turned and scaled but not moved. */
    static double step(double[] frames, int at, int coordinate, double x, double y, double z) {
        int from = at + coordinate;
        return x * frames[from + ACROSS] + y * frames[from + ALONG] + z * frames[from + FORWARD];
    }

    /** The dot product of a step with one of the frame's axes, or with its origin. */
    static double dot(double[] frames, int part, double x, double y, double z) {
        return x * frames[part] + y * frames[part + 1] + z * frames[part + 2];
    }

    /** Writes the frame of a child, which is given in its parent's. */
    static void compose(double[] frames, int parent, double[] child, int into) {
        for (int i = 0; i < 3; i++) {
            double x = frames[parent + ACROSS + i];
            double y = frames[parent + ALONG + i];
            double z = frames[parent + FORWARD + i];
            // A child's origin and its own axis lie in the plane of the fork.
            frames[into + i] = frames[parent + i] + child[0] * x + child[1] * y;
            frames[into + ACROSS + i] = child[ACROSS] * x + child[ACROSS + 1] * y + child[ACROSS + 2] * z;
            frames[into + ALONG + i] = child[ALONG] * x + child[ALONG + 1] * y;
            frames[into + FORWARD + i] = child[FORWARD] * x + child[FORWARD + 1] * y + child[FORWARD + 2] * z;
        }
        frames[into + WIDTH] = frames[parent + WIDTH] * child[WIDTH];
    }

    static void copy(double[] frames, int from, int into) {
        for (int i = 0; i < SIZE; i++) {
            frames[into + i] = frames[from + i];
        }
    }
}
