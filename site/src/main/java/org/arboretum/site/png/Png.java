package org.arboretum.site.png;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.arboretum.codec.ReducedPicture;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;

/** Encodes pictures that are already in memory. The same pixels always give the same bytes, with no metadata. */
public final class Png {
    private Png() {}

    /** Keeps every pixel exactly. */
    public static byte[] exact(Bitmap picture) {
        return encode(picture, isOpaque(picture.pixels()) ? PixelFormat.RGB : PixelFormat.RGBA, new int[0]);
    }

    /** Reduces the picture to at most this many colours (2 to 256), for pages. The commonest colour stays exact. */
    public static byte[] compact(Bitmap picture, int colours) {
        ReducedPicture reduced = new ReducedPicture(picture, colours);
        return encode(reduced.indices(), PixelFormat.INDEXED, reduced.palette());
    }

    private static byte[] encode(Bitmap picture, PixelFormat format, int[] palette) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] colours = new byte[3 * palette.length];
        byte[] alphas = new byte[palette.length];
        for (int i = 0; i < palette.length; i++) {
            colours[3 * i] = (byte) Colours.red(palette[i]);
            colours[3 * i + 1] = (byte) Colours.green(palette[i]);
            colours[3 * i + 2] = (byte) Colours.blue(palette[i]);
            alphas[i] = (byte) Colours.alpha(palette[i]);
        }
        try {
            Chunks.begin(out, picture.width(), picture.height(), format);
            if (palette.length > 0) {
                Chunks.write(out, "PLTE", colours);
            }
            if (!isOpaque(palette)) {
                Chunks.write(out, "tRNS", alphas);
            }
            Chunks.write(out, "IDAT", PixelStream.of(picture, format));
            Chunks.end(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static boolean isOpaque(int[] colours) {
        int all = -1;
        for (int colour : colours) {
            all &= colour;
        }
        return Colours.alpha(all) == 0xff;
    }
}
