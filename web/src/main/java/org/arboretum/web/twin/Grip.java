package org.arboretum.web.twin;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.outline.Point;
import org.arboretum.twin.Gauge;
import org.arboretum.twin.Marker;
import org.arboretum.twin.Marks;
import org.jspecify.annotations.Nullable;

/**
 * Something on the photo that can be taken hold of and moved.
 *
 * @param mark the mark itself, or the limb whose width it is
 * @param handle where it is held, in the photo's pixels
 */
record Grip(Kind kind, int mark, Point handle) {
    /** How far outside the bark an edge's handle stands, in CSS pixels, so that a finger hides no edge. */
    static final double STALK = 30;

    /** A width at least this long on the screen can be held by its ends before it is chosen. */
    private static final double ROOMY = 44;

    private static final double THINNEST = 0.5;

    enum Kind {
        MARK,
        WIDTH,
        FIRST_EDGE,
        SECOND_EDGE
    }

    /** In the order in which the keyboard visits them. {@code pixel} is a CSS pixel, in the photo's. */
    static List<Grip> all(Marks marks, int chosen, double pixel) {
        List<Grip> all = new ArrayList<>();
        for (int mark = 0; mark < marks.all().size(); mark++) {
            all.add(new Grip(Kind.MARK, mark, marks.place(mark)));
            if (marks.from(mark) != Marks.NONE) {
                all.add(new Grip(Kind.WIDTH, mark, marks.gauge(mark).centre()));
            }
            if (mark == chosen) {
                all.addAll(edges(marks, mark, STALK * pixel));
            }
        }
        return all;
    }

    static List<Grip> edges(Marks marks, int limb, double stalk) {
        Gauge gauge = marks.gauge(limb);
        Point across = gauge.first().heading(gauge.second());
        return List.of(
                new Grip(Kind.FIRST_EDGE, limb, gauge.first().plus(across, -stalk)),
                new Grip(Kind.SECOND_EDGE, limb, gauge.second().plus(across, stalk)));
    }

    /** Null if none is within {@code reach} CSS pixels. */
    static @Nullable Grip nearest(Marks marks, int chosen, double pixel, Point place, double reach) {
        List<Grip> grips = all(marks, chosen, pixel);
        for (int limb : marks.limbs()) {
            if (marks.gauge(limb).width() >= ROOMY * pixel) {
                grips.addAll(edges(marks, limb, 0));
            }
        }
        Grip nearest = null;
        double least = reach * pixel;
        for (Grip grip : grips) {
            if (grip.distance(marks, place, pixel) < least) {
                least = grip.distance(marks, place, pixel);
                nearest = grip;
            }
        }
        return nearest;
    }

    /** The limb that is chosen while this is held. */
    int limb() {
        return kind == Kind.MARK ? Marks.NONE : mark;
    }

    /** The point that the user is placing. */
    Point focus(Marks marks) {
        return switch (kind) {
            case MARK -> marks.place(mark);
            case WIDTH -> marks.gauge(mark).centre();
            case FIRST_EDGE -> marks.gauge(mark).first();
            case SECOND_EDGE -> marks.gauge(mark).second();
        };
    }

    /** The marks while the focus is being dragged to a place. Nothing is measured yet. */
    Marks dragged(Marks marks, Point place) {
        if (kind == Kind.MARK) {
            return marks.moved(mark, place);
        }
        Gauge gauge = marks.gauge(mark);
        Point step = place.minus(focus(marks));
        if (kind == Kind.WIDTH) {
            return marks.withGauge(
                    mark, new Gauge(gauge.first().plus(step, 1), gauge.second().plus(step, 1), gauge.source()));
        }
        // An edge moves only across the limb, since a slanting width would be too long.
        Point fixed = kind == Kind.FIRST_EDGE ? gauge.second() : gauge.first();
        Point outward = fixed.heading(focus(marks));
        Point edge = fixed.plus(outward, Math.max(THINNEST, gauge.width() + step.dot(outward)));
        return marks.withGauge(
                mark,
                kind == Kind.FIRST_EDGE
                        ? new Gauge(edge, fixed, Gauge.Source.MANUAL)
                        : new Gauge(fixed, edge, Gauge.Source.MANUAL));
    }

    /** The marks once the focus is let go there. */
    Marks dropped(Marks marks, Point place, Marker marker) {
        return switch (kind) {
            case MARK -> marker.move(marks, mark, place);
            case WIDTH -> marker.slide(marks, mark, place);
            default -> dragged(marks, place);
        };
    }

    /** A width is held anywhere along its bar, but gives way to a handle that is nearly as close. */
    private double distance(Marks marks, Point place, double pixel) {
        return kind == Kind.WIDTH
                ? place.distance(marks.gauge(mark).first(), marks.gauge(mark).second()) + 6 * pixel
                : place.distance(handle);
    }
}
