package org.arboretum.outline;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.PolygonClipper;

/** A closed run of corners that never changes. Edge i runs from corner i to the next. */
public final class Polygon {
    private final Point[] corners;

    public Polygon(List<Point> corners) {
        this.corners = corners.toArray(new Point[0]);
    }

    public int size() {
        return corners.length;
    }

    /** Counts on round the polygon, so any index from 0 up names a corner. */
    public Point corner(int index) {
        return corners[index % corners.length];
    }

    /** A new list of the corners from one index up to, but not including, another. */
    public List<Point> corners(int from, int to) {
        List<Point> run = new ArrayList<>();
        for (int i = from; i < to; i++) {
            run.add(corner(i));
        }
        return run;
    }

    public Polygon mapped(Affine map) {
        List<Point> mapped = new ArrayList<>();
        for (Point corner : corners) {
            mapped.add(corner.mapped(map));
        }
        return new Polygon(mapped);
    }

    /** Positive if the corners run anticlockwise. */
    public double area() {
        double twice = 0;
        for (int i = 2; i < corners.length; i++) {
            twice += corners[0].sweep(corners[i - 1], corners[i]);
        }
        return twice / 2;
    }

    public Point centroid() {
        Point centroid = corners[0];
        double whole = 6 * area();
        for (int i = 2; i < corners.length; i++) {
            double weight = corners[0].sweep(corners[i - 1], corners[i]) / whole;
            centroid = centroid.plus(corners[i - 1].minus(corners[0]), weight);
            centroid = centroid.plus(corners[i].minus(corners[0]), weight);
        }
        return centroid;
    }

    public Box box() {
        Box box = new Box(corners[0].x(), corners[0].y(), corners[0].x(), corners[0].y());
        for (Point corner : corners) {
            box = box.union(new Box(corner.x(), corner.y(), corner.x(), corner.y()));
        }
        return box;
    }

    /** Of edges that are equally near but for rounding, the first. */
    public int nearestEdge(Point point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.length; i++) {
            double distance = point.distance(corners[i], corner(i + 1));
            if (distance < least * (1 - 1e-12)) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    /** The point of the boundary that is nearest to this one. */
    public Point nearest(Point point) {
        int edge = nearestEdge(point);
        return corners[edge].towards(corner(edge + 1), point.along(corners[edge], corner(edge + 1)));
    }

    /** A point on the boundary may count either way. */
    public boolean contains(Point point) {
        boolean inside = false;
        Point from = corners[corners.length - 1];
        for (Point to : corners) {
            boolean rises = to.y() > point.y();
            inside ^= (from.y() > point.y()) != rises && (point.sweep(from, to) > 0) == rises;
            from = to;
        }
        return inside;
    }

    /** Whether the segment from a to b stays more than {@code margin} from the boundary. */
    public boolean clears(Point a, Point b, double margin) {
        // Most edges lie wholly to one side of the segment's box. Twice the margin leaves rounding no say in that.
        double left = Math.min(a.x(), b.x()) - 2 * margin;
        double right = Math.max(a.x(), b.x()) + 2 * margin;
        double bottom = Math.min(a.y(), b.y()) - 2 * margin;
        double top = Math.max(a.y(), b.y()) + 2 * margin;
        Point from = corners[corners.length - 1];
        for (Point to : corners) {
            boolean aside = (from.x() < left && to.x() < left)
                    || (from.x() > right && to.x() > right)
                    || (from.y() < bottom && to.y() < bottom)
                    || (from.y() > top && to.y() > top);
            if (!aside && meet(a, b, from, to, margin)) {
                return false;
            }
            from = to;
        }
        return true;
    }

    /** Whether the segments ab and cd come within {@code margin} of each other. */
    static boolean meet(Point a, Point b, Point c, Point d, double margin) {
        if (apart(a.x(), b.x(), c.x(), d.x(), margin) || apart(a.y(), b.y(), c.y(), d.y(), margin)) {
            return false;
        }
        return (a.sweep(b, c) * a.sweep(b, d) < 0 && c.sweep(d, a) * c.sweep(d, b) < 0)
                || Math.min(Math.min(a.distance(c, d), b.distance(c, d)), Math.min(c.distance(a, b), d.distance(a, b)))
                        <= margin;
    }

    private static boolean apart(double a, double b, double c, double d, double margin) {
        return Math.min(a, b) - margin > Math.max(c, d) || Math.min(c, d) - margin > Math.max(a, b);
    }

    /** What lies within a convex, anticlockwise polygon. Separate parts come back joined by edges that enclose nothing. */
    public Polygon within(Polygon convex) {
        double[] points = new double[2 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            points[2 * i] = corners[i].x();
            points[2 * i + 1] = corners[i].y();
        }
        PolygonClipper clipper = new PolygonClipper().load(points, corners.length);
        for (int side = 0; side < convex.size(); side++) {
            Point from = convex.corner(side);
            Point along = convex.corner(side + 1).minus(from);
            clipper.keepLeftOf(from.x(), from.y(), along.x(), along.y());
        }
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < clipper.corners(); i++) {
            kept.add(new Point(clipper.points()[2 * i], clipper.points()[2 * i + 1]));
        }
        return new Polygon(kept);
    }
}
