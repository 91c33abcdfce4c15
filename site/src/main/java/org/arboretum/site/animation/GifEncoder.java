package org.arboretum.site.animation;

import java.io.IOException;
import java.io.OutputStream;
import org.arboretum.codec.Gif;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.render.Size;

/** Writes a {@link Gif}, which slide programs play. */
final class GifEncoder implements AnimationEncoder {
    private final OutputStream out;

    GifEncoder(OutputStream out, Size size) throws IOException {
        this.out = out;
        out.write(Gif.start(size.width(), size.height()));
    }

    @Override
    public EncodedFrame encode(Bitmap picture, int hundredths) {
        byte[] frame = Gif.frame(picture, hundredths);
        return () -> out.write(frame);
    }

    @Override
    public void finish() throws IOException {
        out.write(Gif.end());
    }
}
