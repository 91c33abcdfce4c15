package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Box;

/** The solid that a tree and its shadow sweep out as they turn about the trunk, from which the view follows. */
final class Envelope extends CoarseWalk {
    private static final int CLUMPS = 1500;
    private static final int DEGREES_APART = 3;
    private static final int DIRECTIONS = 180 / DEGREES_APART + 1;
    private static final double MARGIN = 0.02;

    /** How far the tree reaches in each direction of a half-plane through the trunk, from straight down to straight up. */
    private final double[] reach = new double[DIRECTIONS];

    private final double[] outwards = new double[DIRECTIONS];
    private final double[] upwards = new double[DIRECTIONS];
    private final double groundRadius;
    private final double height;

    Envelope(Skeleton skeleton, Subtrees subtrees, double leafLength) {
        super(skeleton, subtrees);
        for (int i = 0; i < DIRECTIONS; i++) {
            outwards[i] = Math.sin(i * DEGREES_APART * Math.PI / 180);
            upwards[i] = -Math.cos(i * DEGREES_APART * Math.PI / 180);
        }
        visit(CLUMPS);
        for (int i = 0; i < DIRECTIONS; i++) {
            reach[i] += leafLength / 2;
        }
        groundRadius = Math.max(1.5, reach[DIRECTIONS / 2 + 2]);
        double tallest = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            reach[i] = Math.max(reach[i], groundRadius * outwards[i]);
        }
        for (int i = 0; i < DIRECTIONS; i++) {
            tallest = Math.max(tallest, reach[i] + reach[DIRECTIONS - 1 - i]);
        }
        height = tallest;
    }

    /** That of the disc round the foot on which the shadow lies. */
    double groundRadius() {
        return groundRadius;
    }

    /** It has one size for every yaw and pitch, and keeps the tree in its middle. */
    Box view(double pitchDegrees) {
        double steps = Math.abs(pitchDegrees) / DEGREES_APART;
        int before = Math.min((int) steps, DIRECTIONS / 2 - 1);
        double middle = middle(before) + (steps - before) * (middle(before + 1) - middle(before));
        double half = reach[DIRECTIONS / 2];
        return new Box(Camera.AXIS - half, middle - height / 2, Camera.AXIS + half, middle + height / 2)
                .grownBy(MARGIN * Math.max(height, 2 * half));
    }

    @Override
    void limb(int at, int hash) {
        double radius = frames[at + Frames.WIDTH] * (at == 0 ? Loft.FOOT_RADIUS : 0.5);
        include(at, 0, 0, 0, radius);
        include(at, 0, skeleton.rule.elongation, 0, radius);
    }

    @Override
    void clump(int at, int level, int smaller, int hash) {
        double[] spheres = subtrees.spheres;
        int sphere = 4 * (skeleton.rule.depth - level);
        if (sphere > 0) {
            double radius = frames[at + Frames.WIDTH] * spheres[sphere + 3];
            include(at, spheres[sphere], spheres[sphere + 1], spheres[sphere + 2], radius);
        }
    }

    private double middle(int pitchSteps) {
        return (reach[DIRECTIONS - 1 - pitchSteps] - reach[pitchSteps]) / 2;
    }

    private void include(int at, double localX, double localY, double localZ, double radius) {
        double x = Frames.point(frames, at, 0, localX, localY, localZ);
        double y = Frames.point(frames, at, 1, localX, localY, localZ);
        double z = Frames.point(frames, at, 2, localX, localY, localZ);
        double out = Math.sqrt(x * x + z * z);
        for (int i = 0; i < DIRECTIONS; i++) {
            double far = out * outwards[i] + y * upwards[i] + radius;
            if (far > reach[i]) {
                reach[i] = far;
            }
        }
    }
}
