package org.arboretum.family.branching;

import org.arboretum.colour.Colours;

/**
 * What a subtree looks like from too far away to see its branches: a patch of ink with an area, a centre, a spread
 * and a mean colour. It is given in the frame of a trunk of unit width whose fork is not flipped.
 *
 * @param area the area covered, in which overlapping branches count once
 * @param variance the mean squared distance of that area from (x, y)
 */
record InkPatch(double area, double x, double y, double variance, double red, double green, double blue) {
    /** One patch for each remaining depth, given the branches' colours by depth. */
    static InkPatch[] byRemainingDepth(Rule rule, int[] colours, boolean filled) {
        InkPatch[] patches = new InkPatch[rule.depth + 1];
        patches[0] = bar(rule.elongation, colours[rule.depth]);
        double length = rule.elongation + (filled ? rule.straight.roofArea() : 0);

        for (int remaining = 1; remaining <= rule.depth; remaining++) {
            // Fitted to the measured areas of real subtrees: siblings avoid each other until they are deep, or v passes
            // 1.
            double crowding = 0.2 + 4 * rule.excess + 0.6 * Math.min(1, remaining / 24.0);
            InkPatch child = rule.flips ? patches[remaining - 1].eitherWayRound() : patches[remaining - 1];
            patches[remaining] = child.placed(rule.straight.right())
                    .over(child.placed(rule.straight.left()), crowding)
                    .over(bar(length, colours[rule.depth - remaining]), crowding);
        }
        return patches;
    }

    /** The radius of an even disc with this spread. */
    double radius() {
        return Math.sqrt(2 * variance);
    }

    int colour() {
        return Colours.rgb(red, green, blue);
    }

    private static InkPatch bar(double length, int colour) {
        return new InkPatch(
                length,
                0.5,
                length / 2,
                (1 + length * length) / 12,
                Colours.red(colour),
                Colours.green(colour),
                Colours.blue(colour));
    }

    private InkPatch eitherWayRound() {
        return new InkPatch(area, 0.5, y, variance + (x - 0.5) * (x - 0.5), red, green, blue);
    }

    private InkPatch placed(Child child) {
        double squared = child.scale() * child.scale();
        return new InkPatch(
                area * squared, child.frame().xOf(x, y), child.frame().yOf(x, y), variance * squared, red, green, blue);
    }

    /** This patch in front of another. They overlap {@code crowding} times as much as Gaussian clouds would. */
    private InkPatch over(InkPatch back, double crowding) {
        double apart = (x - back.x) * (x - back.x) + (y - back.y) * (y - back.y);
        double spread = variance + back.variance;
        double hiddenShare = crowding * area * Math.exp(-apart / spread) / (Math.PI * spread);
        double seen = back.area * (1 - Math.min(hiddenShare, Math.min(1, area / back.area)));
        double share = seen / (area + seen);
        double merged = variance + (back.variance - variance) * share + share * (1 - share) * apart;
        return new InkPatch(
                area + seen,
                x + (back.x - x) * share,
                y + (back.y - y) * share,
                // No shape is more compact than a disc.
                Math.max(merged, (area + seen) / (2 * Math.PI)),
                red + (back.red - red) * share,
                green + (back.green - green) * share,
                blue + (back.blue - blue) * share);
    }
}
