package org.arboretum.web.picture;

import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.web.dom.Tag;

/**
 * The size of a canvas on the page, in its own CSS pixels.
 *
 * @param density how many of the screen's pixels one of those covers
 */
record Extent(int width, int height, double density) {
    /** A hidden canvas, as on another slide, has no size, and is drawn only to be printed. */
    private static final Extent ON_PAPER = new Extent(640, 380, 1.5);

    static Extent of(Tag canvas) {
        int width = canvas.getClientWidth();
        return width == 0 ? ON_PAPER : new Extent(width, canvas.getClientHeight(), canvas.density());
    }

    Viewport viewport(Box view) {
        return Viewport.showing(view, Math.max(1, width), Math.max(1, height));
    }
}
