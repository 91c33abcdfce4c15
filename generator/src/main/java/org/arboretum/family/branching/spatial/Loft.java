package org.arboretum.family.branching.spatial;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a thick limb's surface, in the limb's frame: a ring that moves along a cubic Bézier curve. A joint starts
 * round the parent and ends round one child, and is tangent to both, so the two joints of a fork make a smooth crotch.
 *
 * <pre>
 *    3 \  \   /  /      A ring has its centre at (x, y), in the plane of the fork. It reaches
 *     2 \  \ /  /       (dx, dy) from there in that plane, and dz out of it.
 *      1 |     |
 *      0 |     |        0 to 3 are the control rings of the left joint.
 * </pre>
 */
final class Loft {
    /** The trunk swells to this radius where it meets the ground. */
    static final double FOOT_RADIUS = 0.7;

    /** Where {@link #all} puts each piece. The four joints come first, by their {@linkplain Skeleton#ways way}. */
    static final int SHAFT = 4;

    static final int FOOT = 5;
    static final int SOLE = 6;
    static final int END = 7;
    static final int CAP = 8;

    /** A ring's x, y, dx, dy and dz. */
    static final int RING = 5;

    /** In limb widths: how far a joint reaches along each limb, at most. */
    private static final double LONGEST_BEND = 4;

    /** The inner control rings lie this share of the way from the fork, which rounds the bend. */
    private static final double ROUNDING = 0.22;

    /** Where the loft starts and ends along the bark, in limb widths from the limb's origin. */
    final double from;

    final double to;

    /** The most that any point of the ring moves for a change of 1 in the curve's parameter. */
    final double speed;

    final double widestRadius;
    final boolean straight;
    private final double[][] rings;

    private Loft(double from, double to, boolean straight, double[]... rings) {
        this.from = from;
        this.to = to;
        this.straight = straight;
        this.rings = rings;
        double fastest = 0;
        double widest = rings[0][4];
        for (int i = 1; i < rings.length; i++) {
            double[] ring = rings[i];
            double[] last = rings[i - 1];
            double turning = Math.max(length(ring[2] - last[2], ring[3] - last[3]), Math.abs(ring[4] - last[4]));
            fastest = Math.max(fastest, 3 * (length(ring[0] - last[0], ring[1] - last[1]) + turning));
            widest = Math.max(widest, ring[4]);
        }
        speed = fastest;
        widestRadius = widest;
    }

    static List<Loft> all(Skeleton skeleton) {
        double e = skeleton.rule.elongation;
        double bend = Math.min(e / 2, LONGEST_BEND);
        double cap = Math.min(bend / 2, 0.35);
        List<Loft> lofts = new ArrayList<>();
        for (int way = 0; way < SHAFT; way++) {
            double[] child = skeleton.child(way);
            lofts.add(new Loft(
                    e - bend,
                    e + bend,
                    false,
                    level(e - bend, 0.5),
                    level(e - ROUNDING * bend, 0.5),
                    onChild(child, ROUNDING * bend),
                    onChild(child, bend)));
        }
        double flare = Math.min(bend, 1.2);
        lofts.add(cylinder(bend, e - bend));
        lofts.add(new Loft(
                0, bend, false, level(0, FOOT_RADIUS), level(flare / 4, 0.5), level(flare / 2, 0.5), level(bend, 0.5)));
        lofts.add(new Loft(
                -FOOT_RADIUS,
                0,
                true,
                level(0, 0),
                level(0, FOOT_RADIUS / 3),
                level(0, FOOT_RADIUS * 2 / 3),
                level(0, FOOT_RADIUS)));
        lofts.add(cylinder(e - bend, e - cap));
        lofts.add(new Loft(e - cap, e + 0.5, false, level(e - cap, 0.5), level(e, 0.5), level(e, 0.4), level(e, 0)));
        return lofts;
    }

    /** Writes the ring at t, from 0 to 1, and after it the rates at which its numbers change. */
    void ring(double t, double[] into) {
        double s = 1 - t;
        for (int i = 0; i < RING; i++) {
            double first = rings[1][i] - rings[0][i];
            double second = rings[2][i] - rings[1][i];
            double third = rings[3][i] - rings[2][i];
            into[i] = rings[0][i] + (1 - s * s * s) * first + t * t * (3 - 2 * t) * second + t * t * t * third;
            into[RING + i] = 3 * (s * s * first + 2 * s * t * second + t * t * third);
        }
    }

    private static Loft cylinder(double from, double to) {
        double third = (to - from) / 3;
        return new Loft(
                from, to, true, level(from, 0.5), level(from + third, 0.5), level(to - third, 0.5), level(to, 0.5));
    }

    private static double[] level(double y, double radius) {
        return new double[] {0, y, radius, 0, radius};
    }

    /** The ring round a child, so far up it. It is not twisted, or the joint would be wrung. */
    private static double[] onChild(double[] child, double up) {
        double x = child[Frames.ALONG];
        double y = child[Frames.ALONG + 1];
        return new double[] {child[0] + up * x, child[1] + up * y, y / 2, -x / 2, child[Frames.WIDTH] / 2};
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
