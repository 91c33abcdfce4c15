package org.arboretum.codec;

import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;

/** What a video encoder takes: 4:2:0 planes with the matrix and the limited range of ITU-R BT.709. */
public final class Yuv {
    private static final double RED = 0.2126;
    private static final double BLUE = 0.0722;
    private static final double GREEN = 1 - RED - BLUE;
    private static final double LUMA_RANGE = 219 / 255.0;
    private static final double CHROMA_RANGE = 224 / 255.0;

    private Yuv() {}

    /** The planes Y, U and V, one after another, of an opaque picture whose sides are even. */
    public static byte[] planes(Bitmap picture) {
        int[] pixels = picture.pixels();
        int width = picture.width();
        byte[] planes = new byte[pixels.length * 3 / 2];
        int chroma = pixels.length;
        for (int row = 0; row < picture.height(); row += 2) {
            for (int column = 0; column < width; column += 2) {
                double blueExcess = 0;
                double redExcess = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int at = (row + (corner >> 1)) * width + column + (corner & 1);
                    int colour = pixels[at];
                    double luma =
                            RED * Colours.red(colour) + GREEN * Colours.green(colour) + BLUE * Colours.blue(colour);
                    planes[at] = (byte) (int) (16.5 + LUMA_RANGE * luma);
                    blueExcess += (Colours.blue(colour) - luma) / 4;
                    redExcess += (Colours.red(colour) - luma) / 4;
                }
                planes[chroma] = (byte) (int) (128.5 + CHROMA_RANGE * blueExcess / (2 * (1 - BLUE)));
                planes[chroma++ + pixels.length / 4] =
                        (byte) (int) (128.5 + CHROMA_RANGE * redExcess / (2 * (1 - RED)));
            }
        }
        return planes;
    }
}
