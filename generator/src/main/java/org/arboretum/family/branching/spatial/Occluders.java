package org.arboretum.family.branching.spatial;

import java.util.Arrays;
import org.arboretum.tree.PathHash;

/** A tree as some thousands of points in its own space, each of which stops the light on a small area. */
final class Occluders extends CoarseWalk {
    /** A point's x, y and z, and its area. */
    static final int STRIDE = 4;

    private static final int CLUMPS = 7000;

    /** Points lie about this far apart, as a share of the radius of a sphere round the tree. */
    private static final double SPACING = 0.012;

    private static final int MOST_PER_CLUMP = 6;
    private static final int MOST_POINTS = 40_000;

    /** A limb is opaque, and so stops more light than a haze of its area would. */
    private static final double SOLID = 2.2;

    /** Leaves lie at all angles, and in one another's shade. This much of their area counts. */
    private static final double LEAF_SHARE = 0.75;

    double[] points = new double[STRIDE * 2 * CLUMPS];
    int size;

    private final Canopy canopy;
    private final double cell;

    Occluders(Skeleton skeleton, Subtrees subtrees, Canopy canopy) {
        super(skeleton, subtrees);
        this.canopy = canopy;
        double spacing = SPACING * subtrees.sphereRadius(skeleton.rule.depth);
        cell = spacing * spacing;
        visit(CLUMPS);
    }

    @Override
    void limb(int at, int hash) {
        double width = frames[at + Frames.WIDTH];
        double length = skeleton.rule.elongation + InkCloud.JOINT;
        double area = width * width * length;
        double wanted = Math.max(1.5 * area / cell, width * length / Math.sqrt(cell));
        int count = 1 + (int) Math.min(wanted, size > STRIDE * MOST_POINTS ? 0 : 1500);
        for (int i = 0; i < count; i++) {
            // Two irrational steps spread the points evenly through the limb.
            double x = 0.8 * ((0.5 + i * 0.7548776662) % 1 - 0.5);
            double z = 0.8 * ((0.5 + i * 0.5698402910) % 1 - 0.5);
            add(at, x, length * (i + 0.5) / count, z, SOLID * area / count);
        }
    }

    @Override
    void clump(int at, int level, int smaller, int hash) {
        int remaining = skeleton.rule.depth - level;
        double width = frames[at + Frames.WIDTH];
        double leaf = canopy.leafLength;
        double area = LEAF_SHARE * canopy.leavesOn(level, smaller) * canopy.shape.area * leaf * leaf
                + (remaining == 0 ? 0 : 0.8 * width * width * subtrees.inkAreas[remaining]);
        double[] centres = subtrees.inkCentres;
        int centre = 6 * remaining + (skeleton.rule.flipsAt(hash) ? 3 : 0);
        double radius = remaining == 0 ? 0 : subtrees.inkRadii[remaining];
        double rise = remaining == 0 ? skeleton.rule.elongation : centres[centre + 1];
        int count = 1 + (int) Math.min(MOST_PER_CLUMP - 1, radius * radius * width * width / cell);
        double scatter = count == 1 ? 0 : 1.6 * radius;
        for (int i = 0; i < count; i++) {
            add(
                    at,
                    centres[centre] + scatter * (PathHash.uniform(hash, 3 * i) - 0.5),
                    rise + scatter * (PathHash.uniform(hash, 3 * i + 1) - 0.5),
                    centres[centre + 2] + scatter * (PathHash.uniform(hash, 3 * i + 2) - 0.5),
                    area / count);
        }
    }

    private void add(int at, double x, double y, double z, double area) {
        if (size == points.length) {
            points = Arrays.copyOf(points, 2 * size);
        }
        for (int coordinate = 0; coordinate < 3; coordinate++) {
            points[size++] = Frames.point(frames, at, coordinate, x, y, z);
        }
        points[size++] = area;
    }
}
