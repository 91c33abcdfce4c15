package org.arboretum.codec;

import java.util.Arrays;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;

/**
 * An animated GIF that plays for ever: its {@link #start}, its frames, and its {@link #end}. Each frame is opaque and has
 * its own 256 colours, so frames can be made in any order, on any thread.
 */
public final class Gif {
    /** Stands in for no background, since a GIF has no soft transparent edges. */
    public static final int WHITE = 0xffffffff;

    private static final int COLOURS = 256;
    private static final int EXTENSION = 0x21;
    private static final int APPLICATION = 0xff;
    private static final int GRAPHIC_CONTROL = 0xf9;
    private static final int LEAVE_IN_PLACE = 1 << 2;
    private static final int IMAGE = 0x2c;
    private static final int TRAILER = 0x3b;
    private static final int EIGHT_BITS_A_CHANNEL = 0x70;
    private static final int OWN_TABLE_OF_256 = 0x87;
    private static final int LONGEST_BLOCK = 255;

    private Gif() {}

    public static byte[] start(int width, int height) {
        Bytes start = new Bytes().ascii("GIF89a").littleEndian16(width).littleEndian16(height);
        start.put(EIGHT_BITS_A_CHANNEL, 0, 0);
        // A count of zero repeats stands for no end.
        return start.put(EXTENSION, APPLICATION, 11)
                .ascii("NETSCAPE2.0")
                .put(3, 1, 0, 0, 0)
                .toArray();
    }

    /** A frame that stays for so many hundredths of a second. */
    public static byte[] frame(Bitmap picture, int hundredths) {
        ReducedPicture reduced = new ReducedPicture(picture, COLOURS);
        Bytes frame = new Bytes().put(EXTENSION, GRAPHIC_CONTROL, 4, LEAVE_IN_PLACE);
        frame.littleEndian16(hundredths).put(0, 0).put(IMAGE).zeros(4);
        frame.littleEndian16(picture.width()).littleEndian16(picture.height()).put(OWN_TABLE_OF_256);
        for (int colour : Arrays.copyOf(reduced.palette(), COLOURS)) {
            frame.put(Colours.red(colour), Colours.green(colour), Colours.blue(colour));
        }
        frame.put(Lzw.INDEX_BITS);
        byte[] codes = Lzw.compress(reduced.indices().pixels());
        for (int at = 0; at < codes.length; at++) {
            if (at % LONGEST_BLOCK == 0) {
                frame.putOne(Math.min(LONGEST_BLOCK, codes.length - at));
            }
            frame.putOne(codes[at]);
        }
        return frame.put(0).toArray();
    }

    public static byte[] end() {
        return new byte[] {TRAILER};
    }
}
