package org.arboretum.outline;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Box;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;

/** One subpath of a drawing, with y down, as a chain of cubic curves. It counts as closed whether or not it is. */
final class Loop {
    private static final int MOST_CURVES = 10_000;
    /** How far the corners may stray from the curves, as a share of the longer side. */
    private static final double TOLERANCE = 0.0004;
    /** Corners are rounded to this many parts of a unit, so that a link can spell them exactly. */
    private static final double GRID = 10_000;

    /** The start, and then each curve's two control points and its end. */
    private final List<Point> chain = new ArrayList<>();

    Loop(Point start) {
        chain.add(start);
    }

    void add(Point first, Point second, Point end) {
        if (chain.size() > 3 * MOST_CURVES) {
            throw new ValidationException(OutlineMessages.tooManySegments(MOST_CURVES));
        }
        chain.add(first);
        chain.add(second);
        chain.add(end);
    }

    /** The loop as a polygon in the drawing's own units. */
    Polygon flattened() {
        double tolerance = TOLERANCE * new Polygon(chain).box().longerSide();
        List<Point> corners = new ArrayList<>();
        corners.add(chain.get(0));
        for (int i = 3; i < chain.size(); i += 3) {
            Point a = chain.get(i - 3);
            Point b = chain.get(i - 2);
            Point c = chain.get(i - 1);
            Point d = chain.get(i);
            double sag = 1.5 * Math.max(b.distance(a.towards(c, 0.5)), c.distance(b.towards(d, 0.5)));
            int pieces = sag > tolerance ? 1 + (int) Math.sqrt(sag / tolerance) : 1;
            for (int piece = 1; piece <= pieces; piece++) {
                double t = (double) piece / pieces;
                Point middle = b.towards(c, t);
                corners.add(a.towards(b, t).towards(middle, t).towards(middle.towards(c.towards(d, t), t), t));
            }
        }
        return new Polygon(corners);
    }

    /** The corners with y up, standing on y = 0, centred on x = 0, and 2 long on the longer side. */
    List<Point> placed() {
        Polygon drawn = flattened();
        Box box = drawn.box();
        double scale = 2 / box.longerSide();
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < drawn.size(); i++) {
            Point corner = drawn.corner(i);
            corners.add(new Point(
                    Math.rint((corner.x() - (box.x0() + box.x1()) / 2) * scale * GRID) / GRID,
                    Math.rint((box.y1() - corner.y()) * scale * GRID) / GRID));
        }
        // Rounded relative steps miss the start by a little, and would cross the first edge.
        corners = Thinning.apart(corners, 2 * TOLERANCE);
        for (double tolerance = TOLERANCE; corners.size() > Outline.MOST_CORNERS; tolerance *= 1.5) {
            if (tolerance > 25 * TOLERANCE) {
                throw new ValidationException(OutlineMessages.tooIntricate(Outline.MOST_CORNERS));
            }
            corners = Thinning.thinned(corners, tolerance);
        }
        return corners;
    }
}
