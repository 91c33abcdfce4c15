package org.arboretum.draw;

import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;

/** Measures the box of all that a subject draws, and culls whatever could not widen it. */
public final class BoundsSink implements ShapeSink, TextureSink {
    private double left = Double.POSITIVE_INFINITY;
    private double bottom = Double.POSITIVE_INFINITY;
    private double right = Double.NEGATIVE_INFINITY;
    private double top = Double.NEGATIVE_INFINITY;

    /** Walks the subject, and gives the box of all so far. It may fall short by the tolerance on each side. */
    public Box measure(Drawable subject, double tolerance) {
        Visibility outside = (x0, y0, x1, y1) -> x0 < left || y0 < bottom || x1 > right || y1 > top;
        subject.walk(new RenderTarget(this, this, outside, LevelOfDetail.measuring(tolerance)))
                .finish();
        return new Box(left, bottom, right, top);
    }

    public void include(double x, double y) {
        left = Math.min(left, x);
        bottom = Math.min(bottom, y);
        right = Math.max(right, x);
        top = Math.max(top, y);
    }

    @Override
    public void polygon(double[] points, int corners, int colour) {
        for (int i = 0; i < 2 * corners; i += 2) {
            include(points[i], points[i + 1]);
        }
    }

    /** Ink lies amid the shapes that it stands for, so its centre is never outside their box. */
    @Override
    public void ink(double x, double y, double radius, double area, int colour) {
        include(x, y);
    }

    @Override
    public void texture(Texture texture, Affine placement) {
        Box box = placement.boundsOf(new Box(0, 0, texture.width(), texture.height()));
        include(box.x0(), box.y0());
        include(box.x1(), box.y1());
    }
}
