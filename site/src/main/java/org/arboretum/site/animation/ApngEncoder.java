package org.arboretum.site.animation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.png.Chunks;
import org.arboretum.site.png.PixelFormat;
import org.arboretum.site.png.PixelStream;
import org.arboretum.site.render.Size;

/** An animated PNG, in full colour. A program that knows only still PNGs shows its first frame. */
final class ApngEncoder implements AnimationEncoder {
    private static final int FRAME_CONTROL_BYTES = 26;

    private final OutputStream out;
    private final Size size;
    private final PixelFormat format;
    private int sequence;

    ApngEncoder(OutputStream out, Size size, int frames, boolean transparent) throws IOException {
        this.out = out;
        this.size = size;
        format = transparent ? PixelFormat.RGBA : PixelFormat.RGB;
        Chunks.begin(out, size.width(), size.height(), format);
        Chunks.write(out, "acTL", ByteBuffer.allocate(8).putInt(frames).array());
    }

    @Override
    public EncodedFrame encode(Bitmap picture, int hundredths) {
        byte[] pixels = PixelStream.of(picture, format);
        return () -> write(pixels, hundredths);
    }

    @Override
    public void finish() throws IOException {
        Chunks.end(out);
    }

    /** The bytes left at zero put the frame at the corner, in place of the one before. */
    private void write(byte[] pixels, int hundredths) throws IOException {
        boolean first = sequence == 0;
        ByteBuffer control = ByteBuffer.allocate(FRAME_CONTROL_BYTES).putInt(sequence++);
        control.putInt(size.width()).putInt(size.height()).putInt(0).putInt(0);
        Chunks.write(
                out,
                "fcTL",
                control.putShort((short) hundredths).putShort((short) 100).array());
        if (first) {
            Chunks.write(out, "IDAT", pixels);
        } else {
            Chunks.write(
                    out,
                    "fdAT",
                    ByteBuffer.allocate(4 + pixels.length)
                            .putInt(sequence++)
                            .put(pixels)
                            .array());
        }
    }
}
