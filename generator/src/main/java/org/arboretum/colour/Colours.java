package org.arboretum.colour;

import org.arboretum.geometry.Scalars;
import org.arboretum.text.Words;

/** Colours are ints, 0xAARRGGBB, in sRGB and not premultiplied. */
public final class Colours {
    public static final int NONE = 0;
    public static final int OPAQUE = 0xff000000;

    private Colours() {}

    public static int alpha(int colour) {
        return colour >>> 24;
    }

    public static int red(int colour) {
        return (colour >> 16) & 0xff;
    }

    public static int green(int colour) {
        return (colour >> 8) & 0xff;
    }

    public static int blue(int colour) {
        return colour & 0xff;
    }

    /** An opaque colour from channels of 0 to 255, which are rounded and clamped. */
    public static int rgb(double red, double green, double blue) {
        return OPAQUE | (channel(red) << 16) | (channel(green) << 8) | channel(blue);
    }

    /** The same colour with an opacity of 0 to 1. */
    public static int withOpacity(int colour, double opacity) {
        return (channel(255 * opacity) << 24) | (colour & 0xffffff);
    }

    /** The opaque colour at {@code share} of the way from one colour to the other. */
    public static int mix(int from, int to, double share) {
        return rgb(
                red(from) + (red(to) - red(from)) * share,
                green(from) + (green(to) - green(from)) * share,
                blue(from) + (blue(to) - blue(from)) * share);
    }

    /** The opaque colour that {@link #hex} spells so. */
    public static int ofHex(String digits) {
        int colour = 0xff;
        for (int i = 0; i < digits.length(); i++) {
            colour = (colour << 4) | Words.hexValue(digits.charAt(i));
        }
        return colour;
    }

    /** Six hexadecimal digits, without the alpha and without a #. */
    public static String hex(int colour) {
        return Words.hexByte(red(colour)) + Words.hexByte(green(colour)) + Words.hexByte(blue(colour));
    }

    private static int channel(double value) {
        return (int) Scalars.clamp(value + 0.5, 0, 255);
    }

    /** As a style sheet writes it. It is empty for no colour, so that what lies behind shows. */
    public static String css(int colour) {
        return colour == NONE ? "" : "#" + hex(colour);
    }
}
