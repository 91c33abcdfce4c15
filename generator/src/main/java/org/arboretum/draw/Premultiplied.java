package org.arboretum.draw;

import org.arboretum.colour.Colours;

/** Colours whose channels are scaled by their alpha. Their means have no halo, since what is clear weighs nothing. */
public final class Premultiplied {
    /** Every second byte: two channels are worked on at once, with a byte of room above each. */
    static final int PAIR = 0x00ff00ff;

    static final int HALVES = 0x00800080;

    private Premultiplied() {}

    static int of(int colour) {
        return times(colour | Colours.OPAQUE, colour >>> 24);
    }

    /** The ordinary colour that a premultiplied one stands for. */
    public static int straight(int colour) {
        int alpha = colour >>> 24;
        double gain = 255.0 / Math.max(1, alpha);
        int opaque = Colours.rgb(Colours.red(colour) * gain, Colours.green(colour) * gain, Colours.blue(colour) * gain);
        return (alpha << 24) | (opaque & 0xffffff);
    }

    /** All four channels times {@code share} / 255, rounded. */
    public static int times(int colour, int share) {
        int low = (colour & PAIR) * share + HALVES;
        int high = ((colour >>> 8) & PAIR) * share + HALVES;
        return (((low + ((low >>> 8) & PAIR)) >>> 8) & PAIR) | ((high + ((high >>> 8) & PAIR)) & ~PAIR);
    }
}
