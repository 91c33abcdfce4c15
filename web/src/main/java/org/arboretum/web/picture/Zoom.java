package org.arboretum.web.picture;

import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.Viewport;
import org.arboretum.text.Decimals;

/** The arithmetic of panning and zooming. Magnification is counted from the view of the whole tree. */
record Zoom(Box whole, Box view, int width, int height) {
    static final double MOST = 1e6;
    private static final double LEAST = 0.25;

    /** Of the view's size: far finer than a pixel, and short enough for a link. */
    private static final int KEPT_DIGITS = 6;

    Viewport viewport() {
        return Viewport.showing(view, width, height);
    }

    double magnification() {
        return viewport().scale() / Viewport.showing(whole, width, height).scale();
    }

    /** Magnifies about the pixel (x, y), and then slides the picture by (dx, dy) pixels. */
    Zoom moved(double factor, double x, double y, double dx, double dy) {
        Viewport before = viewport();
        double now = magnification();
        // A link may open outside the limits; from there, every step towards them is allowed.
        double wanted = Scalars.clamp(now * factor, Math.min(LEAST, now), Math.max(MOST, now));
        double shrink = now / wanted;
        double scale = before.scale() / shrink;
        double centreX = before.x(x) + (width / 2.0 - x - dx) / scale;
        double centreY = before.y(y) - (height / 2.0 - y - dy) / scale;
        double halfWidth = view.width() * shrink / 2;
        double halfHeight = view.height() * shrink / 2;
        int places = KEPT_DIGITS - (int) Math.floor(Math.log10(Math.min(halfWidth, halfHeight)));
        String next = Decimals.fixed(centreX - halfWidth, places) + "," + Decimals.fixed(centreY - halfHeight, places)
                + "," + Decimals.fixed(centreX + halfWidth, places) + ","
                + Decimals.fixed(centreY + halfHeight, places);
        try {
            // Going through text gives the very view that a link will reopen.
            return new Zoom(whole, Box.parseView(next), width, height);
        } catch (BadInputException e) {
            return this;
        }
    }
}
