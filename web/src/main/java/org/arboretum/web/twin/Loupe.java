package org.arboretum.web.twin;

import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;

/** Shows what lies under a finger, enlarged, above the finger or else beside it. Lengths are in CSS pixels. */
final class Loupe {
    private static final int SIDE = 116;
    private static final double MAGNIFICATION = 3;
    private static final double LARGEST_PIXEL = 4;
    private static final double DISTANCE = 100;

    private final Tag frame;
    private final Tag lens;
    private final Tag canvas;

    Loupe(Tag frame) {
        this.frame = frame;
        lens = frame.child("div loupe").visible(false).variable("side", SIDE);
        canvas = Canvases.resize(lens.child("canvas"), 2 * SIDE, 2 * SIDE);
    }

    /** {@code focus} is in the photo's pixels, of which {@code pixel} make a CSS pixel. */
    void show(Photo photo, Point focus, double pixel, Point inFrame) {
        double radius = SIDE / 2.0;
        boolean above = inFrame.y() >= DISTANCE + radius;
        double aside = above ? 0 : inFrame.x() > frame.getClientWidth() / 2.0 ? -DISTANCE : DISTANCE;
        lens.visible(true)
                .variable("x", Math.max(radius, Math.min(frame.getClientWidth() - radius, inFrame.x() + aside)))
                .variable("y", Math.max(radius, inFrame.y() - DISTANCE));
        // Once the photo's own pixels show, more would only blur it.
        double magnification = Scalars.clamp(LARGEST_PIXEL * pixel, 1.2, MAGNIFICATION);
        magnify(canvas, photo.canvas(), focus.x(), focus.y(), 2 * magnification / pixel);
    }

    void hide() {
        lens.visible(false);
    }

    @JSBody(
            params = {"canvas", "photo", "x", "y", "scale"},
            script = "var context = canvas.getContext('2d'), middle = canvas.width / 2;"
                    + "context.resetTransform(); context.clearRect(0, 0, canvas.width, canvas.height);"
                    + "context.setTransform(scale, 0, 0, scale, middle - x * scale, middle - y * scale);"
                    + "context.drawImage(photo, 0, 0);")
    private static native void magnify(Tag canvas, Tag photo, double x, double y, double scale);
}
