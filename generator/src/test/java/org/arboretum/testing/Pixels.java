package org.arboretum.testing;

import java.util.Arrays;
import org.arboretum.draw.Bitmap;

/** Measures what was drawn. */
public final class Pixels {
    private Pixels() {}

    /** The picture's opacity summed, in pixels. */
    public static double ink(Bitmap picture) {
        return Arrays.stream(picture.pixels()).map(colour -> colour >>> 24).sum() / 255.0;
    }
}
