package org.arboretum.construction;

import java.util.List;
import org.arboretum.outline.Point;

/** A figure to be measured. It holds no value, so what is written on a picture is always the size of what is drawn. */
public sealed interface Measure {
    String WIDTHS = "widths";
    String LENGTHS = "lengths";
    String AREAS = "areas";
    String ANGLES = "angles";
    String APEX = "apex";
    String RIGHT_ANGLE = "right-angle";

    /** A distance. Its label goes beside it, to the left of the way from one end to the other if there is room. */
    record Length(Point from, Point to) implements Measure {}

    /** The area of a convex polygon. */
    record Area(List<Point> corners) implements Measure {}

    /**
     * The angle from one direction anticlockwise to another. Directions are in radians, anticlockwise from the x axis.
     *
     * @param arm how long each of its two sides is drawn
     * @param markOnly whether it shows only as the square of a right angle, and otherwise not at all
     */
    record Angle(Point vertex, double from, double to, double arm, boolean markOnly) implements Measure {}
}
