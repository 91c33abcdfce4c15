package org.arboretum.shape;

import java.util.function.DoubleUnaryOperator;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;

/** A closed outline, such as a leaf's, that is worked out once and {@linkplain #at placed} many times. */
public final class Contour {
    /** Point i lies at s = 2i / POINTS − 1. */
    public static final int POINTS = 512;

    /** Burns's leaf, x = s² and y = sin πs, from its stalk at (0, 0) to its tip at (1, 0). It is 1 wide. */
    public static final Contour LEAF = new Contour(s -> s * s, s -> Math.sin(Math.PI * s) / 2);
    /** The circle of radius 1 round the origin. */
    public static final Contour DISC = new Contour(s -> Math.cos(Math.PI * s), s -> Math.sin(Math.PI * s));

    /** A polygon strays from the outline by at most this many pixels. */
    private static final double TOLERANCE = 0.2;

    private final double[] xs = new double[POINTS];
    private final double[] ys = new double[POINTS];
    /** At k: how far the polygon of every 2^k-th point strays from the outline. */
    private final double[] errors = new double[8];

    private final Box box;
    private final double area;

    /** The outline (x(s), y(s)) for s from −1 to 1. Corners stay sharp where s is a multiple of ½. */
    public Contour(DoubleUnaryOperator x, DoubleUnaryOperator y) {
        Box all = new Box(x.applyAsDouble(-1), y.applyAsDouble(-1), x.applyAsDouble(-1), y.applyAsDouble(-1));
        for (int i = 0; i < POINTS; i++) {
            xs[i] = x.applyAsDouble(2.0 * i / POINTS - 1);
            ys[i] = y.applyAsDouble(2.0 * i / POINTS - 1);
            all = all.union(new Box(xs[i], ys[i], xs[i], ys[i]));
        }
        double twiceArea = 0;
        for (int i = 0; i < POINTS; i++) {
            twiceArea += xs[i] * ys[(i + 1) % POINTS] - ys[i] * xs[(i + 1) % POINTS];
            for (int k = 1; k < errors.length; k++) {
                errors[k] = Math.max(errors[k], offChord(i, i >> k << k, (((i >> k) + 1) << k) % POINTS));
            }
        }
        box = all;
        area = Math.abs(twiceArea) / 2;
    }

    /**
     * The outline with its origin at (x, y) and its point (1, 0) at (x + dx, y + dy).
     *
     * @param breadth scales it across that direction; a negative one mirrors it
     */
    public Shape at(double x, double y, double dx, double dy, double breadth, int colour) {
        return new Placed(this, x, y, dx, dy, breadth, colour);
    }

    /** The x of a point. The numbers wrap round. */
    public double x(int point) {
        return xs[point & (POINTS - 1)];
    }

    public double y(int point) {
        return ys[point & (POINTS - 1)];
    }

    public double area() {
        return area;
    }

    /** Every how many points make a polygon that looks smooth, when the outline's unit is this many pixels. */
    public int stride(double pixels) {
        int k = errors.length - 1;
        while (k > 0 && errors[k] * pixels > TOLERANCE) {
            k--;
        }
        return 1 << k;
    }

    /** The longest that the outline's unit can be, in pixels, for {@link #stride} to give this one. */
    public double mostPixels(int stride) {
        return TOLERANCE / errors[Integer.numberOfTrailingZeros(stride)];
    }

    /** How far a point is from the line through two others. */
    public double offChord(int point, int from, int to) {
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        double cross = (xs[point] - xs[from]) * dy - (ys[point] - ys[from]) * dx;
        return Math.abs(cross) / Math.max(Math.sqrt(dx * dx + dy * dy), 1e-9);
    }

    private record Placed(Contour outline, double x, double y, double dx, double dy, double breadth, int colour)
            implements Shape {
        @Override
        public Box looseBounds() {
            Box box = outline.box;
            double along = (box.x0() + box.x1()) / 2;
            double across = breadth * (box.y0() + box.y1()) / 2;
            double middleX = x + along * dx - across * dy;
            double middleY = y + along * dy + across * dx;
            double halfX = (Math.abs(box.width() * dx) + Math.abs(breadth * box.height() * dy)) / 2;
            double halfY = (Math.abs(box.width() * dy) + Math.abs(breadth * box.height() * dx)) / 2;
            return new Box(middleX - halfX, middleY - halfY, middleX + halfX, middleY + halfY);
        }

        @Override
        public double area(LevelOfDetail detail) {
            return outline.area * (dx * dx + dy * dy) * Math.abs(breadth);
        }

        @Override
        public void draw(Pen pen) {
            double size = Math.sqrt(dx * dx + dy * dy) * Math.max(1, Math.abs(breadth));
            // A square shows its corners sooner than a slender bar does.
            if (pen.detail().sketches(1.5 * size * outline.box.longerSide())) {
                sketch(pen);
                return;
            }
            int stride = outline.stride(pen.detail().inPixels(size));
            double[] points = pen.room(POINTS / stride);
            for (int i = 0, at = 0; i < POINTS; i += stride, at += 2) {
                double along = outline.xs[i];
                double across = outline.ys[i] * breadth;
                points[at] = x + along * dx - across * dy;
                points[at + 1] = y + along * dy + across * dx;
            }
            pen.polygon(points, POINTS / stride, colour);
        }

        /** The outline's box, shrunk about its middle to the outline's area. */
        private void sketch(Pen pen) {
            Box box = outline.box;
            double shrink = Math.sqrt(outline.area / (box.width() * box.height()));
            double from = (box.x0() + box.x1() - shrink * box.width()) / 2;
            double to = from + shrink * box.width();
            double across = breadth * (box.y0() + box.y1()) / 2;
            pen.bar(
                    x + from * dx - across * dy,
                    y + from * dy + across * dx,
                    x + to * dx - across * dy,
                    y + to * dy + across * dx,
                    shrink * box.height() * Math.abs(breadth) * Math.sqrt(dx * dx + dy * dy),
                    colour);
        }
    }
}
