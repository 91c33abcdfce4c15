package org.arboretum.frozen;

/**
 * How far a thumbnail is from a frozen one, in levels of 255.
 *
 * @param overInk the mean over the pixels where either has ink, which holds a sparse tree as tightly as a dense one
 * @param worstPixel which notices a change in one small part
 * @param overAll the mean over all pixels, which notices a faint change in a large part
 */
public record Difference(double overInk, double worstPixel, double overAll) {
    // Drawing foliage down to 1 pixel, and not 2, moves an unzoomed branching or Cantor tree by up to 1, 20 and 0.4.
    private static final double OVER_INK = 1.5;
    private static final double WORST_PIXEL = 24;
    static final double OVER_ALL = 0.5;

    /** Whether both show the same tree in the same colours. */
    public boolean isSlight() {
        return overInk < OVER_INK && worstPixel < WORST_PIXEL && overAll < OVER_ALL;
    }
}
