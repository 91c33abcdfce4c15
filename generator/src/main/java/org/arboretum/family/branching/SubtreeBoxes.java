package org.arboretum.family.branching;

import org.arboretum.geometry.SupportFunction;

/** Upright boxes that hold a subtree of unit width, by remaining depth and by the way its trunk is turned. */
final class SubtreeBoxes {
    private static final int HEADING_BITS = 7;
    private static final int HEADINGS = 1 << HEADING_BITS;
    /** Covers the bulge of the hull between two neighbouring directions. */
    private static final double SAFETY = 1.001;

    /** From {@link #index}: how far the subtree reaches east, north, west and south of its corner. */
    final double[] extents;

    SubtreeBoxes(Rule rule) {
        SupportFunction[] hulls = rule.hulls(HEADINGS);
        extents = new double[(rule.depth + 1) * HEADINGS * 4];
        int at = 0;
        for (int remaining = 0; remaining <= rule.depth; remaining++) {
            for (int heading = 0; heading < HEADINGS; heading++) {
                for (int side = 0; side < 4; side++) {
                    int direction = HEADINGS + side * HEADINGS / 4 - heading;
                    extents[at++] =
                            SAFETY * Math.max(hulls[remaining].at(direction), hulls[remaining].at(direction - 1));
                }
            }
        }
    }

    /** The longer side of an upright subtree's box. */
    double span(int remaining) {
        int at = index(remaining, 0);
        return Math.max(extents[at] + extents[at + 2], extents[at + 1] + extents[at + 3]);
    }

    /** A turn as a heading, which counts 2^32 to the circle so that sums wrap round by themselves. */
    static int heading(double turn) {
        return (int) (turn / (2 * Math.PI) * (1 << 30)) << 2;
    }

    static int index(int remaining, int heading) {
        return ((remaining << HEADING_BITS) + (heading >>> (32 - HEADING_BITS))) << 2;
    }
}
