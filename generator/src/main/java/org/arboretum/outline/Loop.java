package org.arboretum.outline;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.message.OutlineMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;

/** One subpath of a drawing, with y down, as a chain of cubic curves. As an outline, an open one counts as closed. */
public final class Loop {
    /** How far the corners may stray from the curves, as a share of the longer side. */
    public static final double TOLERANCE = 0.0004;

    private static final int MOST_CURVES = 10_000;
    private static final int MOST_FLAT_CORNERS = 500_000;
    /** Corners are rounded to this many parts of a unit, so that a link can spell them exactly. */
    private static final double GRID = 10_000;
    /** A twist up to this long, in an outline that is 2 long, is a slip of the pen. */
    private static final double LONGEST_TWIST = 0.04;

    /** The start, and then each curve's two control points and its end. */
    private final List<Point> chain = new ArrayList<>();

    private boolean closed;

    Loop(Point start) {
        chain.add(start);
    }

    void add(Point first, Point second, Point end) {
        chain.add(first);
        chain.add(second);
        chain.add(end);
    }

    void close() {
        closed = true;
    }

    /** Whether its path data closed it. */
    public boolean isClosed() {
        return closed;
    }

    public int curves() {
        return chain.size() / 3;
    }

    /** The box round its control points, which holds the curves. */
    public Box looseBox() {
        return new Polygon(chain).box();
    }

    /** The loop as a polygon in the drawing's own units. */
    public Polygon flattened() {
        return flattened(TOLERANCE * looseBox().longerSide());
    }

    /** The same, with corners that stray no further than this from the curves. */
    public Polygon flattened(double tolerance) {
        List<Point> corners = new ArrayList<>();
        corners.add(chain.get(0));
        for (int i = 3; i < chain.size(); i += 3) {
            Point a = chain.get(i - 3);
            Point b = chain.get(i - 2);
            Point c = chain.get(i - 1);
            Point d = chain.get(i);
            double sag = 1.5 * Math.max(b.distance(a.towards(c, 0.5)), c.distance(b.towards(d, 0.5)));
            double pieces = sag > tolerance ? 1 + Math.floor(Math.sqrt(sag / tolerance)) : 1;
            if (corners.size() + pieces > MOST_FLAT_CORNERS) {
                throw Outline.tooIntricate();
            }
            for (int piece = 1; piece <= pieces; piece++) {
                double t = piece / pieces;
                Point middle = b.towards(c, t);
                corners.add(a.towards(b, t).towards(middle, t).towards(middle.towards(c.towards(d, t), t), t));
            }
        }
        return new Polygon(corners);
    }

    /**
     * The loop as an outline's polygon, {@link #placed} and with its tiny twists taken out.
     *
     * @throws BadInputException if it is empty or too intricate, or crosses itself by more than a slip
     */
    public Polygon outline() {
        if (curves() > MOST_CURVES) {
            throw new ValidationException(OutlineMessages.tooManySegments(MOST_CURVES));
        }
        Polygon drawn = flattened();
        // Rounded relative steps miss the start by a little, and would cross the first edge.
        List<Point> corners = Thinning.apart(placed(drawn), 2 * TOLERANCE);
        for (double tolerance = TOLERANCE; corners.size() > Outline.MOST_CORNERS; tolerance *= 1.5) {
            if (tolerance > 25 * TOLERANCE) {
                throw Outline.tooIntricate();
            }
            corners = Thinning.thinned(corners, tolerance);
        }
        return Outline.checked(untwisted(new Polygon(corners), drawn.box()));
    }

    /** A drawing's corners with y up, standing on y = 0, centred on x = 0, and 2 long on the longer side. */
    public static List<Point> placed(Polygon drawn) {
        Box box = drawn.box();
        double scale = 2 / box.longerSide();
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < drawn.size(); i++) {
            Point corner = drawn.corner(i);
            corners.add(new Point(
                    Math.rint((corner.x() - (box.x0() + box.x1()) / 2) * scale * GRID) / GRID,
                    Math.rint((box.y1() - corner.y()) * scale * GRID) / GRID));
        }
        return corners;
    }

    /** Where two edges meet, the corners between them shrink to one, if they lie close together. */
    private static List<Point> untwisted(Polygon placed, Box drawn) {
        Polygon ring = placed;
        for (Crossing met = Crossing.in(ring); met != null; met = Crossing.in(ring)) {
            int first = met.first() + 1;
            int second = met.second() + 1;
            if (isSlip(ring.corners(first, second))) {
                ring = new Polygon(ring.corners(second, first + ring.size() + 1));
            } else if (isSlip(ring.corners(second, first + ring.size()))) {
                ring = new Polygon(ring.corners(first, second + 1));
            } else {
                double across = (drawn.width() + met.place().x() * drawn.longerSide()) / 2;
                double down = drawn.height() - met.place().y() * drawn.longerSide() / 2;
                throw new ValidationException(OutlineMessages.crossingInDrawing(
                        Math.rint(100 * across / drawn.width()),
                        Math.rint(100 * down / drawn.height()),
                        Decimals.roundToDigits(drawn.x0() + across, 4),
                        Decimals.roundToDigits(drawn.y0() + down, 4)));
            }
        }
        return ring.corners(0, ring.size());
    }

    private static boolean isSlip(List<Point> corners) {
        return new Polygon(corners).box().longerSide() <= LONGEST_TWIST;
    }
}
