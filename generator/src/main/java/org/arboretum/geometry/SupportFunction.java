package org.arboretum.geometry;

import java.util.Arrays;

/**
 * How far a shape extends in each of many evenly spaced directions: its convex hull, in a form that can be turned and
 * joined at a fixed cost. Between two directions it errs outwards. It starts empty, and grows.
 */
public final class SupportFunction {
    private final int directions;
    private final double step;
    private final double[] cos;
    private final double[] sin;

    /** The first direction is the x axis, and is repeated at the end. */
    private final double[] extents;

    /** @param directions a multiple of four */
    public SupportFunction(int directions) {
        this.directions = directions;
        step = 2 * Math.PI / directions;
        cos = new double[directions + 1];
        sin = new double[directions + 1];
        extents = new double[directions + 1];
        for (int i = 0; i <= directions; i++) {
            cos[i] = Math.cos(i * step);
            sin[i] = Math.sin(i * step);
            extents[i] = -Double.MAX_VALUE;
        }
    }

    private SupportFunction(SupportFunction other) {
        directions = other.directions;
        step = other.step;
        cos = other.cos;
        sin = other.sin;
        extents = Arrays.copyOf(other.extents, other.extents.length);
    }

    /** It shares this one's tables, so it costs no trigonometry. */
    public SupportFunction copy() {
        return new SupportFunction(this);
    }

    public SupportFunction include(double x, double y) {
        for (int i = 0; i <= directions; i++) {
            extents[i] = Math.max(extents[i], x * cos[i] + y * sin[i]);
        }
        return this;
    }

    /** Takes in the image of a shape with as many directions, under a map that does not distort it. */
    public SupportFunction include(SupportFunction shape, Affine similarity) {
        double turn = Math.atan2(similarity.uy(), similarity.ux());
        int sense = similarity.mirrors() ? -1 : 1;
        double index = indexOf(-sense * turn);
        int before = (int) index;
        double earlier = similarity.scale() * weight(before + 1 - index);
        double later = similarity.scale() * weight(index - before);
        double[] own = shape.extents;
        for (int i = 0; i <= directions; i++) {
            double extent =
                    similarity.x() * cos[i] + similarity.y() * sin[i] + earlier * own[before] + later * own[before + 1];
            if (extent > extents[i]) {
                extents[i] = extent;
            }
            before += sense;
            before = before == directions ? 0 : before < 0 ? directions - 1 : before;
        }
        return this;
    }

    /** The extent in the i-th direction, counted from the x axis towards the y axis. */
    public double at(int direction) {
        return extents[direction % directions];
    }

    /** The extent at any angle. Between two directions the hull lies inside the corner that their limits make. */
    public double towards(double angle) {
        double index = indexOf(angle);
        int before = (int) index;
        return weight(before + 1 - index) * extents[before] + weight(index - before) * extents[before + 1];
    }

    public Box box() {
        return new Box(-at(directions / 2), -at(3 * directions / 4), at(0), at(directions / 4));
    }

    private double indexOf(double angle) {
        double index = angle / step;
        index -= directions * Math.floor(index / directions);
        return index >= 0 && index < directions ? index : 0;
    }

    /** sin(share · step) / sin(step), by a series that errs, on the safe side, by about step⁴/50. */
    private double weight(double share) {
        double bend = (1 - share * share) * step * step / 6;
        return share * (1 + bend * (1 + step * step / 6));
    }
}
