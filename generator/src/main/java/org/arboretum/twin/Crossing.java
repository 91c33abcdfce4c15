package org.arboretum.twin;

import org.arboretum.outline.Point;

/**
 * A pair of edges that may be a limb's, at one of the stations along it.
 *
 * @param direction a unit step along the edges
 * @param contrast how well the strip stands out on both sides, in levels of 255
 * @param score the contrast, weighted by how well the strip suits the taps and the parent limb
 */
record Crossing(int station, Point centre, Point direction, double width, double contrast, double score) {
    /** Whether the two are much the same strip. */
    boolean resembles(Crossing other) {
        double wider = Math.max(width, other.width);
        return Math.min(width, other.width) > 0.72 * wider
                && Math.abs(direction.cross(other.centre.minus(centre))) < 0.35 * wider;
    }
}
