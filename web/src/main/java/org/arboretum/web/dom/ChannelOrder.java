package org.arboretum.web.dom;

/** A bitmap's pixels are 0xAARRGGBB, and a canvas's are 0xAABBGGRR. */
public final class ChannelOrder {
    private ChannelOrder() {}

    /** Turns either order into the other, in place. */
    public static void swapRedAndBlue(int[] pixels) {
        swapRedAndBlue(pixels, 0, pixels, pixels.length);
    }

    static void swapRedAndBlue(int[] from, int offset, int[] to, int count) {
        for (int i = 0; i < count; i++) {
            to[i] = swapRedAndBlue(from[offset + i]);
        }
    }

    public static int swapRedAndBlue(int pixel) {
        return (pixel & 0xff00ff00) | ((pixel >> 16) & 0xff) | ((pixel & 0xff) << 16);
    }
}
