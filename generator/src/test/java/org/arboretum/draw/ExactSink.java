package org.arboretum.draw;

import org.arboretum.detail.LevelOfDetail;

/** Sees every shape, however small. A test overrides the kinds that it expects, and any other kind fails it. */
public abstract class ExactSink implements ShapeSink {
    protected final void record(Drawable subject) {
        TextureSink none = (texture, placement) -> {
            throw new AssertionError("No texture was expected");
        };
        subject.walk(new RenderTarget(this, none, (x0, y0, x1, y1) -> true, LevelOfDetail.EXACT))
                .finish();
    }

    @Override
    public void bar(double x, double y, double dx, double dy, double elongation, int colour) {
        throw new AssertionError("No bar was expected");
    }

    @Override
    public void polygon(double[] points, int corners, int colour) {
        throw new AssertionError("No polygon was expected");
    }

    @Override
    public void ink(double x, double y, double radius, double area, int colour) {
        throw new AssertionError("Nothing is too fine for this sink");
    }
}
