package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.tree.PathHash;

/** Turns a leaf on its twig. It points outwards, hangs a little and faces the sky, and chance does the rest. */
final class LeafPose {
    /** Where {@link #write} puts the three directions. Each has length 1. */
    static final int MIDRIB = 3;

    static final int SIDE = 6;
    static final int FACE = 9;

    private static final double SKYWARD = 0.75;
    private static final double OUTWARD = 0.45;

    private LeafPose() {}

    /** The frame of a leaf that is 1 long: it starts at the twig's top, its y runs along the midrib, and its z is its face. */
    static Similarity3 on(Similarity3 twig, double elongation, int hash, LeafShape shape) {
        double[] pose = new double[Frames.SIZE];
        write(Frames.of(twig), 0, hash, shape, new Vector3(0, 1, 0), pose, 0);
        return new Similarity3(
                twig.point(new Vector3(0, elongation, 0)),
                vector(pose, SIDE),
                vector(pose, MIDRIB),
                vector(pose, FACE));
    }

    /** Chance acts in the twig's own frame, so that the leaf is the same from every side. */
    static void write(double[] frames, int twig, int hash, LeafShape shape, Vector3 up, double[] poses, int at) {
        int first = PathHash.child(hash, 2);
        int second = PathHash.child(hash, 3);
        double unit = 1 / frames[twig + Frames.WIDTH];
        double x = unit * signed(first, 0);
        double y = unit * (signed(first, 1) + shape.following);
        double z = unit * signed(first, 2);
        double midX = Frames.step(frames, twig, 0, x, y, z) - shape.drooping * up.x();
        double midY = Frames.step(frames, twig, 1, x, y, z) - shape.drooping * up.y();
        double midZ = Frames.step(frames, twig, 2, x, y, z) - shape.drooping * up.z();
        x = unit * signed(second, 0);
        y = unit * (signed(second, 1) + OUTWARD);
        z = unit * signed(second, 2);
        double faceX = Frames.step(frames, twig, 0, x, y, z) + SKYWARD * up.x();
        double faceY = Frames.step(frames, twig, 1, x, y, z) + SKYWARD * up.y();
        double faceZ = Frames.step(frames, twig, 2, x, y, z) + SKYWARD * up.z();
        double sideX = midY * faceZ - midZ * faceY;
        double sideY = midZ * faceX - midX * faceZ;
        double sideZ = midX * faceY - midY * faceX;
        putUnit(poses, at + MIDRIB, midX, midY, midZ);
        putUnit(poses, at + SIDE, sideX, sideY, sideZ);
        putUnit(
                poses,
                at + FACE,
                sideY * midZ - sideZ * midY,
                sideZ * midX - sideX * midZ,
                sideX * midY - sideY * midX);
    }

    /** One of three numbers from -1 to 1 that a hash holds. */
    private static double signed(int hash, int which) {
        return (((hash >>> (10 * which)) & 1023) - 511.5) / 512;
    }

    private static void putUnit(double[] poses, int at, double x, double y, double z) {
        double gain = 1 / Math.sqrt(x * x + y * y + z * z + 1e-30);
        poses[at] = x * gain;
        poses[at + 1] = y * gain;
        poses[at + 2] = z * gain;
    }

    private static Vector3 vector(double[] pose, int at) {
        return new Vector3(pose[at], pose[at + 1], pose[at + 2]);
    }
}
