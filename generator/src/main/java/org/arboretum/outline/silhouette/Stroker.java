package org.arboretum.outline.silhouette;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Affine;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.outline.drawing.StrokeStyle;

/** Covers a stroked line with convex pieces that all run the same way round, so that the nonzero rule joins them. */
final class Stroker {
    private static final int DISC_CORNERS = 32;
    /** Below this turn, in radians, a mitre and a round join look the same. */
    private static final double GENTLE_TURN = 0.35;

    private final StrokeStyle pen;
    private final Affine toPixels;
    private final ScanConverter scan;
    private final double half;

    /** A hairline is widened until it leaves no gaps between pixels. */
    Stroker(StrokeStyle pen, Affine drawingToPixels, ScanConverter scan) {
        this.pen = pen;
        this.scan = scan;
        toPixels = drawingToPixels.after(pen.transform());
        half = Math.max(pen.width() / 2, 0.75 / toPixels.scale());
    }

    /** The line is in the drawing's units. */
    void add(Polygon drawn, boolean closed) {
        Polygon own = drawn.mapped(pen.transform().inverse());
        double same = 0.01 / toPixels.scale();
        List<Point> line = new ArrayList<>(List.of(own.corner(0)));
        for (int i = 1; i < own.size() + (closed ? 1 : 0); i++) {
            if (own.corner(i).distance(line.get(line.size() - 1)) > same) {
                line.add(own.corner(i));
            }
        }
        int last = line.size() - 1;
        for (int i = 0; i < last; i++) {
            Point from = line.get(i);
            Point to = line.get(i + 1);
            bar(from, to);
            if (closed || i + 1 < last) {
                join(to, from.heading(to), to.heading(line.get(i + 1 < last ? i + 2 : 1)));
            }
        }
        if (!closed) {
            cap(line.get(0), line.get(Math.min(1, last)));
            cap(line.get(last), line.get(Math.max(0, last - 1)));
        }
    }

    private void bar(Point from, Point to) {
        Point side = from.heading(to).left();
        piece(List.of(from.plus(side, half), to.plus(side, half), to.plus(side, -half), from.plus(side, -half)));
    }

    private void join(Point corner, Point arrival, Point departure) {
        double turn = arrival.distance(departure);
        if (turn > GENTLE_TURN && pen.join().equals("round")) {
            disc(corner);
            return;
        }
        double outwards = arrival.cross(departure) > 0 ? -half : half;
        Point before = corner.plus(arrival.left(), outwards);
        Point after = corner.plus(departure.left(), outwards);
        // The square of the cosine of half the turn. A mitre is as many widths long as 1 over that cosine.
        double squared = 1 - turn * turn / 4;
        boolean mitred = !pen.join().equals("bevel") && squared * pen.miterLimit() * pen.miterLimit() >= 1;
        Point middle = before.towards(after, 0.5);
        piece(List.of(corner, before, mitred ? corner.towards(middle, 1 / squared) : middle, after));
    }

    private void cap(Point end, Point inner) {
        if (pen.cap().equals("round")) {
            disc(end);
        } else if (pen.cap().equals("square")) {
            bar(end, end.plus(inner.heading(end), half));
        }
    }

    private void disc(Point centre) {
        List<Point> corners = new ArrayList<>();
        int count = half * toPixels.scale() < 8 ? DISC_CORNERS / 4 : DISC_CORNERS;
        for (int i = 0; i < count; i++) {
            corners.add(centre.plus(new Point(1, 0).turned(2 * Math.PI * i / count), half));
        }
        piece(corners);
    }

    private void piece(List<Point> corners) {
        Polygon piece = new Polygon(corners);
        // Only quadrilaterals ever run the other way.
        if (piece.area() < 0) {
            piece = new Polygon(List.of(corners.get(3), corners.get(2), corners.get(1), corners.get(0)));
        }
        scan.add(piece.mapped(toPixels));
    }
}
