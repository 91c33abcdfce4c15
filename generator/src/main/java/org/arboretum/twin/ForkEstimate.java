package org.arboretum.twin;

import java.util.List;
import org.arboretum.fit.Fork;

/**
 * What one fork says of its tree.
 *
 * @param mark the fork's index among the marks
 * @param e of the limb below the fork
 * @param angle in degrees, between the two children
 */
public record ForkEstimate(int mark, double e, double b, double angle, Fork widths) {
    /** A limb too short for the model's corrections keeps this share of its length. */
    private static final double LEAST_SHARE = 0.25;

    /** {@code trunk} is the fork whose limb starts at the ground. Every other limb starts at a junction. */
    static ForkEstimate of(Marks marks, int fork, int trunk) {
        Fork widths = widthsAt(marks, fork);
        ForkShape shape = shapeAt(marks, fork);
        int below = marks.from(fork);
        double lead = 0;
        if (marks.isMeasured(below)) {
            boolean larger = (marks.leftAndRight(below).get(0) == fork) == marks.isLargerOnLeft(below);
            lead = shapeAt(marks, below).lead(larger) * marks.gauge(below).width() / widths.parent();
        } else if (fork != trunk) {
            // The fork below is unknown, so it is taken to be like this one, with this limb as either child.
            lead = (shape.lead(true) / shape.large + shape.lead(false) / shape.small) / 2;
        }
        double between = marks.length(fork) / widths.parent();
        double e = between - lead - shape.junction(0, true).y();
        return new ForkEstimate(
                fork, Math.max(LEAST_SHARE * between, e), imbalanceOf(widths), angleAt(marks, fork), widths);
    }

    public double v() {
        return widths.v();
    }

    double thickerChild() {
        return Math.max(widths.children()[0], widths.children()[1]);
    }

    double thinnest() {
        return Math.min(widths.parent(), thickerChild() / b);
    }

    private static ForkShape shapeAt(Marks marks, int fork) {
        Fork widths = widthsAt(marks, fork);
        return new ForkShape(imbalanceOf(widths), angleAt(marks, fork), widths.v());
    }

    private static Fork widthsAt(Marks marks, int fork) {
        List<Integer> two = marks.children(fork);
        return new Fork(
                marks.gauge(fork).width(),
                marks.gauge(two.get(0)).width(),
                marks.gauge(two.get(1)).width());
    }

    private static double imbalanceOf(Fork widths) {
        double ratio = widths.children()[0] / widths.children()[1];
        return Math.max(ratio, 1 / ratio);
    }

    private static double angleAt(Marks marks, int fork) {
        List<Integer> two = marks.children(fork);
        return Math.abs(marks.turn(two.get(0)) - marks.turn(two.get(1))) * 180 / Math.PI;
    }
}
