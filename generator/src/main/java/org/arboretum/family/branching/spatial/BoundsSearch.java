package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Box;
import org.arboretum.geometry.Similarity3;
import org.arboretum.message.SpatialMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.PathHash;

/** Finds the box of the limbs' cylinders in a picture. A subtree is opened only if its sphere reaches past the best so far. */
final class BoundsSearch {
    /** Both are shares of the tree's size. */
    private static final double WANTED = 1e-9;

    private static final double ACCEPTED = 1e-3;
    private static final int FORKS_PER_SIDE = 1_500_000;

    private final Skeleton skeleton;
    private final Subtrees subtrees;
    private int forksLeft;
    private double tolerance;
    private double best;

    BoundsSearch(Skeleton skeleton, Subtrees subtrees) {
        this.skeleton = skeleton;
        this.subtrees = subtrees;
    }

    Box find(Similarity3 camera) {
        double[] frame = Frames.of(camera);
        return new Box(
                0 - farthest(frame, 0, -1), 0 - farthest(frame, 1, -1), farthest(frame, 0, 1), farthest(frame, 1, 1));
    }

    /** Searches to ever finer tolerances, so that the budget is never spent on the details of the wrong limb. */
    private double farthest(double[] camera, int coordinate, int sign) {
        double size = 2 * subtrees.sphereRadius(skeleton.rule.depth);
        forksLeft = FORKS_PER_SIDE;
        best = Double.NEGATIVE_INFINITY;
        double doubt = size;
        while (doubt > WANTED * size && forksLeft > 0) {
            tolerance = doubt / 4;
            search(
                    skeleton.rule.depth,
                    skeleton.rule.rootHash,
                    sign * camera[coordinate],
                    sign * camera[Frames.ACROSS + coordinate],
                    sign * camera[Frames.ALONG + coordinate],
                    sign * camera[Frames.FORWARD + coordinate],
                    1);
            doubt = forksLeft > 0 ? tolerance : doubt;
        }
        if (doubt > ACCEPTED * size) {
            throw new ValidationException(SpatialMessages.boundsUnknown(100 * ACCEPTED));
        }
        return best;
    }

    /** All is projected on the direction sought: the limb's origin lies at {@code foot}, and its axes add x, y and z. */
    private void search(int remaining, int hash, double foot, double x, double y, double z, double width) {
        best = Math.max(best, foot + Math.max(0, y * skeleton.rule.elongation) + Math.sqrt(x * x + z * z) / 2);
        if (remaining == 0) {
            return;
        }
        int way = skeleton.firstWay(hash);
        double larger = limit(skeleton.child(way), remaining - 1, x, y, z, width);
        double smaller = limit(skeleton.child(way + 1), remaining - 1, x, y, z, width);
        int first = larger + tolerance / 8 >= smaller ? 0 : 1;
        for (int turn = 0; turn < 2; turn++) {
            int index = first ^ turn;
            if (foot + (index == 0 ? larger : smaller) > best + tolerance && --forksLeft > 0) {
                double[] child = skeleton.child(way + index);
                search(
                        remaining - 1,
                        PathHash.child(hash, index),
                        foot + Frames.dot(child, Frames.ORIGIN, x, y, z),
                        Frames.dot(child, Frames.ACROSS, x, y, z),
                        Frames.dot(child, Frames.ALONG, x, y, z),
                        Frames.dot(child, Frames.FORWARD, x, y, z),
                        width * child[Frames.WIDTH]);
            }
        }
    }

    private double limit(double[] child, int remaining, double x, double y, double z, double width) {
        double[] spheres = subtrees.spheres;
        int at = 4 * remaining;
        return Frames.dot(child, Frames.ORIGIN, x, y, z)
                + spheres[at] * Frames.dot(child, Frames.ACROSS, x, y, z)
                + spheres[at + 1] * Frames.dot(child, Frames.ALONG, x, y, z)
                + spheres[at + 2] * Frames.dot(child, Frames.FORWARD, x, y, z)
                + spheres[at + 3] * width * child[Frames.WIDTH];
    }
}
