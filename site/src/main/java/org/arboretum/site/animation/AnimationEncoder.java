package org.arboretum.site.animation;

import java.io.IOException;
import org.arboretum.draw.Bitmap;

/** An animated file being written. It plays for ever. */
interface AnimationEncoder {
    /** Writes one encoded frame. Call these in order, on one thread. */
    @FunctionalInterface
    interface EncodedFrame {
        void write() throws IOException;
    }

    /** Does the slow part of encoding a frame, on any thread. */
    EncodedFrame encode(Bitmap picture, int hundredths);

    void finish() throws IOException;
}
