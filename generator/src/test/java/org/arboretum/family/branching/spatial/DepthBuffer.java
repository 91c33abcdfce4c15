package org.arboretum.family.branching.spatial;

import java.util.Arrays;
import org.arboretum.family.branching.Rule;
import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.geometry.Viewport;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/**
 * The plain reference. It turns every limb and leaf into triangles, in any order, and keeps the nearest z at each of 16
 * points a pixel. It shares the shapes of the joints and leaves with the walk, and places the limbs by its own arithmetic.
 */
final class DepthBuffer {
    static final int SAMPLES = 4;

    /** Negative infinity where nothing was drawn. */
    final double[] nearest;

    private final int side;
    private final Viewport viewport;
    private final Crown crown;
    private final Rule rule;
    private final double twist;
    private final double yaw;
    private final double pitch;

    DepthBuffer(Tree tree, Crown crown, Viewport viewport) {
        this.viewport = viewport;
        this.crown = crown;
        rule = crown.skeleton.rule;
        twist = Math.toRadians(tree.number(SpatialFamily.TWIST));
        yaw = Math.toRadians(tree.number(SpatialFamily.YAW));
        pitch = Math.toRadians(tree.number(SpatialFamily.PITCH));
        side = viewport.width() * SAMPLES;
        nearest = new double[side * side];
        Arrays.fill(nearest, Double.NEGATIVE_INFINITY);
        loft(Loft.SOLE, Similarity3.IDENTITY);
        loft(Loft.FOOT, Similarity3.IDENTITY);
        limb(Similarity3.IDENTITY, 0, 0, rule.rootHash, crown.canopy.hasLeaves());
    }

    /** A child's point p lies at t + s · Rz(−σθ) · Ry(twist) · p, with t = (σ/2, e, 0) − σ(s/2) · Rz(−σθ) · (1, 0, 0). */
    private Similarity3 child(int index, boolean flipped) {
        double sigma = (index == 0) != flipped ? -1 : 1;
        double scale = index == 0 ? rule.large : rule.small;
        double turn = -sigma * (index == 0 ? rule.largeTurn : rule.smallTurn);
        Vector3 x = new Vector3(scale, 0, 0);
        return new Similarity3(
                new Vector3(sigma / 2, rule.elongation, 0).minus(aboutZ(x, turn).times(sigma / 2)),
                aboutZ(aboutY(x, twist), turn),
                aboutZ(new Vector3(0, scale, 0), turn),
                aboutZ(aboutY(new Vector3(0, 0, scale), twist), turn));
    }

    private void limb(Similarity3 frame, int level, int smaller, int hash, boolean leafy) {
        boolean bearsLeaf = leafy && crown.canopy.leavesOn(level, smaller) == 1;
        if (bearsLeaf) {
            leaf(LeafPose.on(frame, rule.elongation, hash, crown.canopy.shape));
        }
        loft(Loft.SHAFT, frame);
        if (level == rule.depth) {
            loft(Loft.END, frame);
            loft(Loft.CAP, frame);
            return;
        }
        boolean flipped = rule.flips && PathHash.heads(hash);
        for (int index = 0; index < 2; index++) {
            loft((flipped ? 2 : 0) + index, frame);
            limb(
                    frame.after(child(index, flipped)),
                    level + 1,
                    smaller + index,
                    PathHash.child(hash, index),
                    leafy && !bearsLeaf);
        }
    }

    private void loft(int piece, Similarity3 frame) {
        Loft loft = crown.lofts.get(piece);
        if (loft.to <= loft.from) {
            return;
        }
        Similarity3 seen = seen(frame);
        boolean thick = frame.scale() * viewport.scale() > 1;
        int sides = thick ? 24 : 6;
        int rings = thick ? 12 : loft.straight ? 1 : 2;
        // A polygon of this radius is as wide, on average, as the circle.
        double radius = Math.PI / sides / Math.sin(Math.PI / sides);
        double[] cosines = new double[sides];
        double[] sines = new double[sides];
        Arrays.setAll(cosines, i -> radius * Math.cos(2 * Math.PI * i / sides));
        Arrays.setAll(sines, i -> radius * Math.sin(2 * Math.PI * i / sides));
        double[] ring = new double[2 * Loft.RING];
        Vector3[] last = null;
        for (int row = 0; row <= rings; row++) {
            loft.ring((double) row / rings, ring);
            Vector3[] next = new Vector3[sides];
            Arrays.setAll(
                    next,
                    i -> seen.point(new Vector3(
                            ring[0] + cosines[i] * ring[2], ring[1] + cosines[i] * ring[3], sines[i] * ring[4])));
            for (int i = 0; last != null && i < sides; i++) {
                triangle(last[i], last[(i + 1) % sides], next[i]);
                triangle(next[i], last[(i + 1) % sides], next[(i + 1) % sides]);
            }
            last = next;
        }
    }

    private void leaf(Similarity3 pose) {
        Similarity3 seen = seen(pose);
        double length = crown.canopy.leafLength;
        double[] outline = crown.canopy.shape.outline;
        for (int i = 2; i < outline.length; i += 2) {
            Vector3[] corners = new Vector3[4];
            for (int corner = 0; corner < 4; corner++) {
                int at = corner < 2 ? i - 2 : i;
                corners[corner] =
                        seen.point(new Vector3((corner % 2 * 2 - 1) * outline[at + 1], outline[at], 0).times(length));
            }
            triangle(corners[0], corners[1], corners[2]);
            triangle(corners[2], corners[1], corners[3]);
        }
    }

    private Similarity3 seen(Similarity3 frame) {
        return new Similarity3(
                turned(frame.origin()).plus(new Vector3(0.5, 0, 0)),
                turned(frame.xAxis()),
                turned(frame.yAxis()),
                turned(frame.zAxis()));
    }

    private Vector3 turned(Vector3 point) {
        Vector3 p = aboutY(point, yaw);
        return new Vector3(
                p.x(),
                p.y() * Math.cos(pitch) - p.z() * Math.sin(pitch),
                p.y() * Math.sin(pitch) + p.z() * Math.cos(pitch));
    }

    private static Vector3 aboutY(Vector3 p, double angle) {
        return new Vector3(
                p.x() * Math.cos(angle) + p.z() * Math.sin(angle),
                p.y(),
                p.z() * Math.cos(angle) - p.x() * Math.sin(angle));
    }

    private static Vector3 aboutZ(Vector3 p, double angle) {
        return new Vector3(
                p.x() * Math.cos(angle) - p.y() * Math.sin(angle),
                p.x() * Math.sin(angle) + p.y() * Math.cos(angle),
                p.z());
    }

    private void triangle(Vector3 a, Vector3 b, Vector3 c) {
        double ax = viewport.column(a.x()) * SAMPLES - 0.5;
        double ay = viewport.row(a.y()) * SAMPLES - 0.5;
        double bx = viewport.column(b.x()) * SAMPLES - 0.5 - ax;
        double by = viewport.row(b.y()) * SAMPLES - 0.5 - ay;
        double cx = viewport.column(c.x()) * SAMPLES - 0.5 - ax;
        double cy = viewport.row(c.y()) * SAMPLES - 0.5 - ay;
        double area = bx * cy - by * cx;
        double right = Math.min(side - 1, ax + Math.max(0, Math.max(bx, cx)));
        double bottom = Math.min(side - 1, ay + Math.max(0, Math.max(by, cy)));
        int left = (int) Math.max(0, Math.ceil(ax + Math.min(0, Math.min(bx, cx))));
        for (int y = (int) Math.max(0, Math.ceil(ay + Math.min(0, Math.min(by, cy)))); y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double u = ((x - ax) * cy - (y - ay) * cx) / area;
                double v = (bx * (y - ay) - by * (x - ax)) / area;
                if (u >= 0 && v >= 0 && u + v <= 1) {
                    double z = a.z() + u * (b.z() - a.z()) + v * (c.z() - a.z());
                    nearest[y * side + x] = Math.max(nearest[y * side + x], z);
                }
            }
        }
    }
}
