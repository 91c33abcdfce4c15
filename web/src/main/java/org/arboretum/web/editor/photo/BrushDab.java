package org.arboretum.web.editor.photo;

import org.arboretum.draw.Bitmap;

/** One touch of a round brush with a soft rim, in the photo's pixels. A stroke is a row of them. */
record BrushDab(double x, double y, double radius, boolean restores) {
    private static final double RIM = 2;

    /** The same touch on a picture that holds every so many pixels of a crop. */
    BrushDab shrunk(Crop crop, double step) {
        return new BrushDab((x - crop.left()) / step, (y - crop.top()) / step, radius / step, restores);
    }

    /** Changes a cut-out that shows this crop of the photo. */
    void paint(Bitmap cutOut, Bitmap photo, Crop crop) {
        int[] pixels = cutOut.pixels();
        int right = Math.min(crop.left() + crop.width() - 1, (int) (x + radius));
        int bottom = Math.min(crop.top() + crop.height() - 1, (int) (y + radius));
        for (int row = Math.max(crop.top(), (int) (y - radius)); row <= bottom; row++) {
            for (int column = Math.max(crop.left(), (int) (x - radius)); column <= right; column++) {
                double across = column + 0.5 - x;
                double down = row + 0.5 - y;
                double cover = Math.min(1, (radius - Math.sqrt(across * across + down * down)) / RIM);
                int at = (row - crop.top()) * crop.width() + column - crop.left();
                int colour = restores ? photo.at(column, row) : pixels[at];
                int alpha = (int) (restores ? cover * (colour >>> 24) : (1 - cover) * 0xff);
                if (cover > 0 && (restores ? alpha >= pixels[at] >>> 24 : alpha < pixels[at] >>> 24)) {
                    // What is erased keeps no colour, which an exported file would give away.
                    pixels[at] = alpha == 0 ? 0 : (alpha << 24) | (colour & 0xffffff);
                }
            }
        }
    }
}
