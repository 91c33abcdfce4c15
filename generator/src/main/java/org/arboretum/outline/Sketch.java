package org.arboretum.outline;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Scalars;
import org.arboretum.text.Decimals;

/**
 * An outline that is being edited, and so may cross itself. A few of its corners are handles. The many corners of a
 * curve between two handles follow them, so that the curve stays smooth.
 *
 * @param handles indices into the corners, rising from 0
 */
public record Sketch(List<Point> corners, List<Integer> handles) {
    /** An outline with no more corners than this has a handle on each. */
    private static final int FEW = 24;
    /** The handles of a curve are at least this share of the outline's longer side apart. */
    private static final double SPACING = 0.1;
    /** A corner that turns by more than about 30 degrees always has a handle. */
    private static final double SHARP = 0.5;

    /** A curve gets a handle wherever it runs level, upright or diagonally, as the letters of a font do. */
    public static Sketch of(Polygon polygon) {
        int size = polygon.size();
        double spacing = SPACING * polygon.box().longerSide();
        List<Integer> handles = new ArrayList<>(List.of(0));
        for (int i = 1; i < size; i++) {
            Point corner = polygon.corner(i);
            Point arrival = polygon.corner(i - 1).heading(corner);
            Point departure = corner.heading(polygon.corner(i + 1));
            boolean apart = corner.distance(polygon.corner(handles.get(handles.size() - 1))) > spacing;
            if (size <= FEW
                    || arrival.distance(departure) > SHARP
                    || (apart
                            && (octant(arrival, 1) != octant(departure, -1)
                                    || octant(arrival, -1) != octant(departure, 1)))) {
                handles.add(i);
            }
        }
        return new Sketch(polygon.corners(0, size), handles);
    }

    /**
     * The outline of a line drawn by hand. Such a line overshoots its start, so it is cut where its first
     * and last sixths come nearest, and a little further if it crosses itself there.
     *
     * @throws BadInputException if it is empty or crosses itself even so
     */
    public static Outline closed(List<Point> line, double tolerance) {
        int spare = line.size() > FEW ? line.size() / 6 : 0;
        int first = 0;
        int last = line.size() - 1;
        for (int i = 0; i < spare; i++) {
            for (int j = line.size() - spare; j < line.size(); j++) {
                if (line.get(i).distance(line.get(j)) < line.get(first).distance(line.get(last))) {
                    first = i;
                    last = j;
                }
            }
        }
        for (int cut = 0; ; cut++) {
            try {
                return Outline.read(
                        text(Thinning.thinned(new Polygon(line).corners(first + cut, last + 1 - cut), tolerance)));
            } catch (BadInputException e) {
                if (cut >= Math.min(spare, 3)) {
                    throw e;
                }
            }
        }
    }

    /** Points as {@link Outline#read} takes them, rounded far finer than a pixel to keep links short. */
    public static String text(List<Point> points) {
        double side = new Polygon(points).box().longerSide();
        int places = 4;
        for (; side > 0 && side < 1 && places < 12; side *= 10) {
            places++;
        }
        List<String> numbers = new ArrayList<>();
        for (Point point : points) {
            numbers.add(Decimals.fixed(point.x(), places));
            numbers.add(Decimals.fixed(point.y(), places));
        }
        return String.join(",", numbers);
    }

    public Point handle(int handle) {
        return corners.get(handles.get(handle));
    }

    /** Where {@link #split} puts its new handle. */
    public Point middle(int handle) {
        Polygon ring = new Polygon(corners);
        int twice = handles.get(handle) + next(handle);
        return ring.corner(twice / 2).towards(ring.corner((twice + 1) / 2), 0.5);
    }

    public Sketch moved(int handle, Point step) {
        List<Point> moved = new ArrayList<>(corners);
        int size = corners.size();
        int at = handles.get(handle) + size;
        int before = handle > 0 ? handles.get(handle - 1) + size : handles.get(handles.size() - 1);
        int after = next(handle) + size;
        for (int i = before + 1; i < after; i++) {
            int end = i < at ? before : after;
            double pull = length(i, end) / length(at, end);
            moved.set(i % size, corners.get(i % size).plus(step, Scalars.smoothstep(pull)));
        }
        return new Sketch(moved, handles);
    }

    /** With a new handle after this one, and the same shape. */
    public Sketch split(int handle) {
        int twice = handles.get(handle) + next(handle);
        int added = twice % 2;
        List<Point> more = new ArrayList<>(corners);
        if (added == 1) {
            more.add(twice / 2 + 1, middle(handle));
        }
        List<Integer> shifted = new ArrayList<>();
        for (int i = 0; i < handles.size(); i++) {
            shifted.add(handles.get(i) + (i > handle ? added : 0));
        }
        shifted.add(handle + 1, twice / 2 + added);
        return new Sketch(more, shifted);
    }

    /** Without this handle: a straight edge joins its neighbours, and the one after it becomes handle 0. */
    public Sketch without(int handle) {
        int first = next(handle);
        List<Integer> rest = new ArrayList<>();
        for (int i = 1; i < handles.size(); i++) {
            rest.add((handles.get((handle + i) % handles.size()) - first + 2 * corners.size()) % corners.size());
        }
        return new Sketch(new Polygon(corners).corners(first, first + rest.get(rest.size() - 1) + 1), rest);
    }

    /** Which eighth of the compass a heading is in. One on the border of two counts for the one on this side. */
    private static int octant(Point heading, int side) {
        return (int) (8 + side * 1e-6 + 4 * Math.atan2(heading.y(), heading.x()) / Math.PI) % 8;
    }

    /** The corner of the next handle, counted on past the last corner. */
    private int next(int handle) {
        return handle + 1 < handles.size() ? handles.get(handle + 1) : corners.size();
    }

    /** Along the outline between two corners, in either order. */
    private double length(int one, int other) {
        double length = 0;
        for (int i = Math.min(one, other); i < Math.max(one, other); i++) {
            length += corners.get(i % corners.size()).distance(corners.get((i + 1) % corners.size()));
        }
        return length;
    }
}
