package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Stroke;
import org.arboretum.outline.Point;
import org.arboretum.outline.Thinning;

/** Turns a drawn line into a stroke of few points, and adds it to the others. Places are shares of the picture. */
final class Strokes {
    /** A shorter first stroke would give the stem no direction. */
    private static final double SHORTEST_FIRST = 0.02;

    /** A keep stroke undoes the drop strokes this near to it. */
    private static final double CLEARANCE = 0.015;

    private static final double STEP = CLEARANCE / 4;

    private Strokes() {}

    /** Leaves out the points that lie within {@code tolerance} of the line through the rest. */
    static Stroke through(List<Point> line, double tolerance) {
        List<Point> points = new ArrayList<>(line.size() > 2 ? Thinning.thinned(line, tolerance) : line);
        Point last = line.get(line.size() - 1);
        if (points.get(points.size() - 1).distance(last) > tolerance) {
            points.add(last);
        }
        double[] places = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            places[2 * i] = points.get(i).x();
            places[2 * i + 1] = points.get(i).y();
        }
        return new Stroke(places);
    }

    static boolean showsDirection(Stroke stroke) {
        for (int i = 1; i < stroke.points(); i++) {
            if (point(stroke, i).distance(point(stroke, 0)) >= SHORTEST_FIRST) {
                return true;
            }
        }
        return false;
    }

    /** A drop stroke wins where the two cross, so the parts that the new stroke crosses are taken out of them. */
    static CutoutHints keeping(CutoutHints hints, Stroke stroke) {
        List<Stroke> drop = new ArrayList<>();
        for (Stroke earlier : hints.drop()) {
            drop.addAll(clearOf(stroke, earlier));
        }
        return new CutoutHints(plus(hints.keep(), stroke), drop, hints.crop(), Double.NaN);
    }

    static CutoutHints dropping(CutoutHints hints, Stroke stroke) {
        return new CutoutHints(hints.keep(), plus(hints.drop(), stroke), hints.crop(), hints.tolerance());
    }

    /** Whether a tree has room for them. */
    static boolean fit(CutoutHints hints) {
        return Math.max(
                                Stroke.text(hints.keep()).length(),
                                Stroke.text(hints.drop()).length())
                        <= Stroke.LONGEST_TEXT
                && !Stroke.areTooLong(hints.keep())
                && !Stroke.areTooLong(hints.drop());
    }

    static Point point(Stroke stroke, int index) {
        return new Point(stroke.x(index), stroke.y(index));
    }

    private static List<Stroke> clearOf(Stroke keep, Stroke drop) {
        List<Stroke> parts = new ArrayList<>();
        List<Point> part = new ArrayList<>();
        boolean crossed = false;
        for (Point place : walk(drop)) {
            if (distance(place, keep) > CLEARANCE) {
                part.add(place);
            } else {
                crossed = true;
                finish(part, parts);
            }
        }
        finish(part, parts);
        return crossed ? parts : List.of(drop);
    }

    private static void finish(List<Point> part, List<Stroke> parts) {
        if (!part.isEmpty()) {
            parts.add(through(part, STEP / 4));
            part.clear();
        }
    }

    private static List<Point> walk(Stroke stroke) {
        List<Point> places = new ArrayList<>(List.of(point(stroke, 0)));
        for (int i = 1; i < stroke.points(); i++) {
            Point from = point(stroke, i - 1);
            int steps = 1 + (int) (from.distance(point(stroke, i)) / STEP);
            for (int step = 1; step <= steps; step++) {
                places.add(from.towards(point(stroke, i), (double) step / steps));
            }
        }
        return places;
    }

    private static double distance(Point place, Stroke stroke) {
        double least = place.distance(point(stroke, 0));
        for (int i = 1; i < stroke.points(); i++) {
            least = Math.min(least, place.distance(point(stroke, i - 1), point(stroke, i)));
        }
        return least;
    }

    private static List<Stroke> plus(List<Stroke> strokes, Stroke stroke) {
        List<Stroke> all = new ArrayList<>(strokes);
        all.add(stroke);
        return all;
    }
}
