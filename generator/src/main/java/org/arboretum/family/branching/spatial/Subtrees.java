package org.arboretum.family.branching.spatial;

import org.arboretum.family.branching.Rule;
import org.arboretum.geometry.Vector3;

/** For each remaining depth, what a subtree on a trunk of unit width comes to, however its forks flip. */
final class Subtrees {
    /** A sphere may be this much larger than the subtree needs. */
    private static final double SLACK = 1.04;

    private static final int FORKS_PER_SPHERE = 120;

    /** The sphere's centre lies this far from the foot towards the centre of the ink. */
    private static final double TOWARDS_INK = 0.85;

    /** The centre, as x, y and z, and the radius of a sphere that holds the subtree. */
    final double[] spheres;

    /** The ink's centre, as x, y and z, first for a straight fork and then for a flipped one. */
    final double[] inkCentres;

    final double[] inkRadii;
    final double[] inkAreas;

    private final Skeleton skeleton;
    private final InkCloud[] clouds;
    private int forksLeft;
    private double reached;
    private double proven;

    Subtrees(Skeleton skeleton) {
        this.skeleton = skeleton;
        Rule rule = skeleton.rule;
        spheres = new double[4 * (rule.depth + 1)];
        inkCentres = new double[6 * (rule.depth + 1)];
        inkRadii = new double[rule.depth + 1];
        inkAreas = new double[rule.depth + 1];
        clouds = new InkCloud[rule.depth + 1];
        for (int remaining = 0; remaining <= rule.depth; remaining++) {
            InkCloud straight = cloud(remaining, false);
            InkCloud flipped = cloud(remaining, rule.flips);
            clouds[remaining] = straight.or(flipped);
            put(inkCentres, 6 * remaining, straight.centre());
            put(inkCentres, 6 * remaining + 3, flipped.centre());
            inkRadii[remaining] = straight.radius();
            inkAreas[remaining] = straight.area();
            enclose(remaining);
        }
    }

    double sphereRadius(int remaining) {
        return spheres[4 * remaining + 3];
    }

    /** The share of its area that a subtree shows to a viewer who looks along z. Limbs that point at them look short. */
    double foreshortening(int remaining, double[] frames, int at) {
        InkCloud cloud = clouds[remaining];
        double x = frames[at + Frames.ACROSS + 2];
        double y = frames[at + Frames.ALONG + 2];
        double z = frames[at + Frames.FORWARD + 2];
        double width = frames[at + Frames.WIDTH];
        double endOn = x * x + cloud.upness() * (y * y - x * x) + cloud.forwardness() * (z * z - x * x);
        return Math.sqrt(1 - 0.95 * endOn / (width * width));
    }

    private InkCloud cloud(int remaining, boolean flipped) {
        Rule rule = skeleton.rule;
        InkCloud limb = InkCloud.limb(rule.elongation);
        if (remaining == 0) {
            return limb;
        }
        InkCloud child = clouds[remaining - 1];
        return child.placed(rule.childFrame(flipped, 0, skeleton.twist))
                .with(child.placed(rule.childFrame(flipped, 1, skeleton.twist)))
                .with(limb);
    }

    private void enclose(int remaining) {
        Vector3 centre = clouds[remaining].centre().times(remaining == 0 ? 1 : TOWARDS_INK);
        put(spheres, 4 * remaining, centre);
        forksLeft = FORKS_PER_SPHERE;
        // A subtree reaches at least as far as the last one did, or nearly so, which spares most of the search.
        reached = remaining == 0 ? 0 : reached / SLACK;
        proven = 0;
        search(remaining, centre.x(), centre.y(), centre.z(), 1);
        spheres[4 * remaining + 3] = Math.max(reached, proven);
    }

    /** Seeks the farthest point from (x, y, z), which is given in the frame of a limb of this width. */
    private void search(int remaining, double x, double y, double z, double width) {
        double out = Math.sqrt(x * x + z * z) + 0.5;
        double along = Math.max(Math.abs(y), Math.abs(y - skeleton.rule.elongation));
        reached = Math.max(reached, width * Math.sqrt(out * out + along * along));
        for (int way = 0; remaining > 0 && way < skeleton.ways(); way++) {
            double[] child = skeleton.child(way);
            double scale = child[Frames.WIDTH];
            double gain = 1 / (scale * scale);
            double childX = gain * Frames.dot(child, Frames.ACROSS, x - child[0], y - child[1], z);
            double childY = gain * Frames.dot(child, Frames.ALONG, x - child[0], y - child[1], z);
            double childZ = gain * Frames.dot(child, Frames.FORWARD, x - child[0], y - child[1], z);
            int sphere = 4 * (remaining - 1);
            double dx = childX - spheres[sphere];
            double dy = childY - spheres[sphere + 1];
            double dz = childZ - spheres[sphere + 2];
            double limit = width * scale * (Math.sqrt(dx * dx + dy * dy + dz * dz) + spheres[sphere + 3]);
            // What is left of the budget goes to the first few forks, where the spheres are loosest.
            if (limit > reached * SLACK && --forksLeft > (width * scale > 0.45 ? -FORKS_PER_SPHERE : 0)) {
                search(remaining - 1, childX, childY, childZ, width * scale);
            } else {
                proven = Math.max(proven, limit);
            }
        }
    }

    private static void put(double[] table, int at, Vector3 point) {
        table[at] = point.x();
        table[at + 1] = point.y();
        table[at + 2] = point.z();
    }
}
