package org.arboretum.draw;

/** Turns stored pixels upright, as an EXIF orientation asks. */
public final class Orientation {
    private Orientation() {}

    /** Orientations 5 to 8 store columns as rows. An unknown one changes nothing. */
    public static Bitmap upright(Bitmap stored, int orientation) {
        if (orientation < 2 || orientation > 8) {
            return stored;
        }
        boolean transposed = orientation >= 5;
        boolean fromRight = orientation == 2 || orientation == 3 || orientation == 6 || orientation == 7;
        boolean fromBottom = orientation == 3 || orientation == 4 || orientation == 7 || orientation == 8;
        int width = transposed ? stored.height() : stored.width();
        int height = transposed ? stored.width() : stored.height();
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            int down = fromBottom ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int across = fromRight ? width - 1 - x : x;
                pixels[y * width + x] = transposed ? stored.at(down, across) : stored.at(across, down);
            }
        }
        return new Bitmap(width, height, pixels);
    }
}
