package org.arboretum.twin;

import org.arboretum.outline.Point;

/** A limb's width, as a line from one edge of its bark to the other, in the photo's pixels. */
public record Gauge(Point first, Point second, Source source) {
    /** Where the two ends came from. */
    public enum Source {
        /** Clear edges of a straight limb, whose axis is the gauge's perpendicular bisector. */
        STRAIGHT,
        /** Clear edges of a limb that bends. */
        CURVED,
        /** Edges that are faint, or that have rivals. The user is asked to look. */
        DOUBTFUL,
        /** No edges. The gauge is only something to take hold of, and measures nothing. */
        MISSING,
        /** The user set or confirmed it. */
        MANUAL
    }

    static Gauge across(Point centre, Point direction, double width, Source source) {
        return new Gauge(centre.plus(direction.left(), -width / 2), centre.plus(direction.left(), width / 2), source);
    }

    public double width() {
        return first.distance(second);
    }

    public Point centre() {
        return first.towards(second, 0.5);
    }

    public boolean measures() {
        return source != Source.MISSING;
    }

    public boolean needsALook() {
        return source == Source.MISSING || source == Source.DOUBTFUL;
    }

    /** A unit step along the limb, either way. */
    Point direction() {
        return first.heading(second).left();
    }

    /** The nearest point of the line that runs through the gauge's middle, along the limb. */
    Point ontoAxis(Point place) {
        Point across = first.heading(second);
        return place.plus(across, -place.minus(centre()).dot(across));
    }
}
