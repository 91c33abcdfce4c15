package org.arboretum.site.image;

import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStream;

/** Reads the transparency of a lossy WebP that stores it uncompressed, which ImageIO's decoder leaves opaque. */
final class WebpAlpha {
    private static final int FILE_HEADER = 12;
    private static final int CHUNK_HEADER = 8;
    private static final int FRAME_HEADER = 16;
    private static final int HORIZONTAL = 1;
    private static final int VERTICAL = 2;

    private WebpAlpha() {}

    /**
     * Fills in the first frame's alpha, if it is of that kind.
     *
     * @param width that of the stored picture, of which {@code alpha} holds every {@code step}th pixel
     */
    static void restore(Path file, int width, int step, WritableRaster alpha) throws IOException {
        try (ImageInputStream in = new PathImageInput(file)) {
            long length = seekAlpha(in);
            int method = length > 0 ? in.readUnsignedByte() : 1;
            if ((method & 3) != 0) {
                return;
            }
            int rows = (alpha.getHeight() - 1) * step + 1;
            if (length <= (long) rows * width) {
                throw new EOFException();
            }
            byte[] above = new byte[width];
            for (int y = 0; y < rows; y++) {
                byte[] row = new byte[width];
                in.readFully(row);
                unfilter(row, above, y == 0, (method >> 2) & 3);
                for (int x = 0; y % step == 0 && x < alpha.getWidth(); x++) {
                    alpha.setSample(x, y / step, 0, row[x * step] & 0xff);
                }
                above = row;
            }
        }
    }

    /** Goes to the data of the ALPH chunk, and gives its length. That is 0 if the colours come first. */
    private static long seekAlpha(ImageInputStream in) throws IOException {
        byte[] name = new byte[4];
        for (long at = FILE_HEADER; at + CHUNK_HEADER <= in.length(); ) {
            in.seek(at);
            in.readFully(name);
            long length = Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
            String type = new String(name, StandardCharsets.ISO_8859_1);
            if (type.equals("ALPH")) {
                return length;
            }
            if (type.equals("VP8 ") || type.equals("VP8L")) {
                break;
            }
            // A frame holds chunks of its own.
            at += CHUNK_HEADER + (type.equals("ANMF") ? FRAME_HEADER : length + length % 2);
        }
        return 0;
    }

    /** Each byte is stored as its difference from a guess. The first row and column have only one neighbour. */
    private static void unfilter(byte[] row, byte[] above, boolean first, int filter) {
        for (int x = 0; filter != 0 && x < row.length; x++) {
            int guess;
            if (x == 0 || (filter == VERTICAL && !first)) {
                guess = above[x];
            } else if (first || filter == HORIZONTAL) {
                guess = row[x - 1];
            } else {
                guess = Math.max(0, Math.min(0xff, (row[x - 1] & 0xff) + (above[x] & 0xff) - (above[x - 1] & 0xff)));
            }
            row[x] = (byte) (row[x] + guess);
        }
    }
}
