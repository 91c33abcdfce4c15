package org.arboretum.twin;

import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;

/**
 * A colour, or a difference of colours, on axes along which bark stands out from what is behind it. Sun and shadow
 * change the lightness within one limb, so hue and opacity count for more.
 */
record Shade(double lightness, double blueness, double redness, double opacity) {
    static final Shade NONE = new Shade(0, 0, 0, 0);
    static final double OPAQUE = 400;

    /** Between the four nearest pixels. Beyond the photo, its border goes on. */
    static Shade at(Bitmap photo, double column, double row) {
        double x = Scalars.clamp(column - 0.5, 0, photo.width() - 1);
        double y = Scalars.clamp(row - 0.5, 0, photo.height() - 1);
        int left = (int) x;
        int top = (int) y;
        double red = 0;
        double green = 0;
        double blue = 0;
        double alpha = 0;
        for (int corner = 0; corner < 4; corner++) {
            int right = corner & 1;
            int down = corner >> 1;
            double share = (right == 1 ? x - left : 1 - x + left) * (down == 1 ? y - top : 1 - y + top);
            if (share > 0) {
                int pixel = photo.at(left + right, top + down);
                double weight = share * (pixel >>> 24) / 255;
                red += weight * ((pixel >> 16) & 0xff);
                green += weight * ((pixel >> 8) & 0xff);
                blue += weight * (pixel & 0xff);
                alpha += weight;
            }
        }
        return new Shade((red + green + blue) / 3, 1.5 * (blue - (red + green) / 2), red - green, alpha * OPAQUE);
    }

    Shade plus(Shade other, double times) {
        return new Shade(
                lightness + times * other.lightness,
                blueness + times * other.blueness,
                redness + times * other.redness,
                opacity + times * other.opacity);
    }

    Shade minus(Shade other) {
        return plus(other, -1);
    }

    double dot(Shade other) {
        return lightness * other.lightness
                + blueness * other.blueness
                + redness * other.redness
                + opacity * other.opacity;
    }

    double cosine(Shade other) {
        return dot(other) / (length() * other.length() + 1e-9);
    }

    double length() {
        return Math.sqrt(dot(this));
    }
}
