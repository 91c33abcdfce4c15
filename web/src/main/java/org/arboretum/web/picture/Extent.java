package org.arboretum.web.picture;

import org.arboretum.web.dom.Tag;

/**
 * The size of a canvas on the page, in its own CSS pixels.
 *
 * @param density how many of the screen's pixels one of those covers
 */
record Extent(int width, int height, double density) {
    static Extent of(Tag canvas) {
        return new Extent(canvas.getClientWidth(), canvas.getClientHeight(), canvas.density());
    }
}
