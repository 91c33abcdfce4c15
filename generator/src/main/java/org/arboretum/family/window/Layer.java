package org.arboretum.family.window;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;

/** Shapes of one window, front to back. A branch whose thickness would cross the outline is trimmed to it. */
final class Layer {
    /** A trimmed curve is drawn as this many straight pieces, and each round end as this many. */
    private static final int PIECES = 16;

    final List<Shape> shapes = new ArrayList<>();

    private final Polygon window;

    Layer(Polygon window) {
        this.window = window;
    }

    static Point at(Curve curve, double t) {
        return new Point(curve.x(t), curve.y(t));
    }

    static Curve line(Point from, Point to) {
        return Curve.line(from.x(), from.y(), to.x(), to.y());
    }

    /** A straight line that may lie anywhere. */
    void rule(Point from, Point to, double width, int colour) {
        shapes.add(new Stroke(line(from, to), width, width, colour));
    }

    /** As much of a stroke as lies inside the window. */
    void branch(Curve curve, double startWidth, double endWidth, int colour) {
        branch(curve, startWidth, endWidth, colour, PIECES);
    }

    /** The part inside the window of the convex hull of two discs. */
    void trimmed(Point from, Point to, double startWidth, double endWidth, int colour, int endPieces) {
        List<Point> hull = new ArrayList<>();
        Point out = from.heading(to).left();
        // Between discs of different sizes the straight sides lean, and touch the larger one past its middle.
        double lean = from.distance(to) > 0 ? (startWidth - endWidth) / 2 / from.distance(to) : 0;
        double past = Math.atan2(lean, Math.sqrt(Math.max(0.01, 1 - lean * lean)));
        for (int i = 0; i <= endPieces; i++) {
            hull.add(from.plus(out.turned((Math.PI + 2 * past) * i / endPieces - past), startWidth / 2));
        }
        for (int i = 0; i <= endPieces; i++) {
            hull.add(to.plus(out.turned((Math.PI - 2 * past) * i / endPieces + past), -endWidth / 2));
        }
        if (from.distance(to) == 0) {
            hull.remove(2 * endPieces + 1);
            hull.remove(endPieces);
        }
        Polygon inside = window.within(new Polygon(hull));
        if (inside.size() > 2) {
            shapes.add(new FilledPolygon(inside, colour));
        }
    }

    private void branch(Curve curve, double startWidth, double endWidth, int colour, int pieces) {
        Point from = at(curve, 0);
        Point to = at(curve, 1);
        double bow = Math.max(
                new Point(curve.x1(), curve.y1()).distance(from, to),
                new Point(curve.x2(), curve.y2()).distance(from, to));
        double width = Math.max(startWidth, endWidth);
        if (window.clears(from, to, width / 2 + bow) && window.contains(from)) {
            shapes.add(new Stroke(curve, startWidth, endWidth, colour));
        } else if (pieces == 1 || bow < width / 100) {
            trimmed(from, to, startWidth, endWidth, colour, PIECES);
        } else {
            double middle = (startWidth + endWidth) / 2;
            branch(curve.part(0, 0.5), startWidth, middle, colour, pieces / 2);
            branch(curve.part(0.5, 1), middle, endWidth, colour, pieces / 2);
        }
    }
}
