package org.arboretum.twin;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.arboretum.FractalTree;
import org.arboretum.draw.Bitmap;
import org.arboretum.outline.Point;
import org.arboretum.tree.PathHash;

/** A picture of T(e, b, α, v), and where its limbs are by the paper's construction, with no help from the twin's code. */
record KnownTree(double e, double b, double angle, double v, int seed) {
    static final int SIDE = 800;

    /** A rectangle on the base from {@code corner} along {@code base}, in the tree's plane. */
    record Limb(Point corner, Point base, int hash) {}

    Limb trunk() {
        return new Limb(new Point(0, 0), new Point(1, 0), PathHash.root(seed));
    }

    /** The left child, and then the right. */
    List<Limb> children(Limb parent) {
        double alpha = Math.toRadians(angle);
        double gamma = Math.atan2(Math.sin(alpha), b + Math.cos(alpha));
        double[] scales = {b * Math.sqrt(v / (1 + b * b)), Math.sqrt(v / (1 + b * b))};
        double[] turns = {gamma, alpha - gamma};
        int left = PathHash.heads(parent.hash) ? 1 : 0;
        Point topLeft = parent.corner.plus(parent.base.left(), e);
        Point leftBase = new Point(0, 0).plus(parent.base.turned(turns[left]), scales[left]);
        Point rightBase = new Point(0, 0).plus(parent.base.turned(-turns[1 - left]), scales[1 - left]);
        return List.of(
                new Limb(topLeft, leftBase, PathHash.child(parent.hash, left)),
                new Limb(
                        topLeft.plus(parent.base, 1).minus(rightBase),
                        rightBase,
                        PathHash.child(parent.hash, 1 - left)));
    }

    /** Pixels to the trunk's width. */
    double scale() {
        return SIDE / (3.6 * e + 3);
    }

    Point pixelOf(Point place) {
        return new Point(SIDE / 2.0 + (place.x() - 0.5) * scale(), SIDE - (place.y() + 1) * scale());
    }

    /** The pixel on a limb's axis, at a share of its length. */
    Point along(Limb limb, double share) {
        return pixelOf(limb.corner.plus(limb.base, 0.5).plus(limb.base.left(), share * e));
    }

    Bitmap draw(String style) {
        double half = SIDE / scale() / 2;
        return new Bitmap(
                SIDE,
                SIDE,
                FractalTree.parse("branching?e=" + e + "&b=" + b + "&angle=" + angle + "&v=" + v + "&seed=" + seed + "&"
                                + style)
                        .withView(0.5 - half, -1, 0.5 + half, 2 * half - 1)
                        .draw(SIDE, SIDE)
                        .pixels());
    }

    /** The taps for the first forks, level by level, each up to {@code jitter} pixels out in x and in y. */
    List<Point> taps(int forks, double jitter, Random random) {
        List<Limb> limbs = new ArrayList<>(List.of(trunk()));
        List<Point> taps = new ArrayList<>();
        for (int fork = 0; fork < forks; fork++) {
            taps.add(along(limbs.get(fork), 1));
            if (fork == 0) {
                taps.add(along(trunk(), 0));
            }
            for (Limb child : children(limbs.get(fork))) {
                limbs.add(child);
                taps.add(along(child, 1));
            }
        }
        taps.replaceAll(tap -> tap.plus(new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1)), jitter));
        return taps;
    }

    static Marks mark(Bitmap photo, double pixel, List<Point> taps) {
        Marks marks = Marks.EMPTY;
        for (Point tap : taps) {
            marks = new Marker(photo, pixel).tap(marks, tap);
        }
        return marks;
    }
}
