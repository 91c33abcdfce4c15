package org.arboretum.raster;

/**
 * The 32 points at which a pixel is sampled, one to each bit of a mask. No two share a row or a column, so that
 * upright and level edges get all 32 shades.
 */
final class Samples {
    static final int COUNT = 32;
    static final int ALL = -1;
    /** One pixel's length in whole numbers, which are faster here than doubles. */
    static final int PIXEL = 1 << 21;
    /** Directions are counted round the diamond |x| + |y| = 1, which needs no trigonometry. */
    static final int DIRECTIONS = 128;

    /** Annealed to spread evenly in every direction. A lattice would line its points up on the diagonals. */
    private static final int[] SUB_COLUMNS = {
        12, 30, 18, 4, 24, 9, 15, 29, 3, 21, 10, 16, 26, 5, 31, 11,
        22, 17, 0, 7, 27, 13, 20, 1, 8, 23, 28, 14, 2, 19, 6, 25
    };

    private static final int OFFSETS = 64;
    private static final int STEP_BITS = 21 - 6;
    private static final int ROUNDING = (PIXEL + PIXEL / OFFSETS) / 2;
    private static final int[] BEHIND_EDGE = edgeMasks();

    private static final int[] LEFT_OF = columnMasks();

    private Samples() {}

    /** The samples in the first so many of a pixel's sub-columns, from 0 to {@link #COUNT}. */
    static int leftOf(int subColumns) {
        return LEFT_OF[subColumns];
    }

    private static int[] columnMasks() {
        int[] masks = new int[COUNT + 1];
        for (int sample = 0; sample < COUNT; sample++) {
            for (int past = SUB_COLUMNS[sample] + 1; past <= COUNT; past++) {
                masks[past] |= 1 << sample;
            }
        }
        return masks;
    }

    /** How far across its pixel, from 0 to 1, the sample of this sub-row lies. */
    private static double across(int subRow) {
        return (SUB_COLUMNS[subRow] + 0.5) / COUNT;
    }

    /** The number of the direction (x, y), which must have |x| + |y| = 1. */
    static int direction(double x, double y) {
        double quarters = x >= 0 ? (y >= 0 ? y : 4 + y) : 2 - y;
        return (int) (quarters * (DIRECTIONS / 4.0) + 0.5) & (DIRECTIONS - 1);
    }

    /** The samples that lie less than {@code offset}, out of {@link #PIXEL}, along a direction from the pixel's centre. */
    static int behind(int direction, int offset) {
        int step = Math.min(OFFSETS, Math.max(0, (offset + ROUNDING) >> STEP_BITS));
        return BEHIND_EDGE[direction * (OFFSETS + 1) + step];
    }

    /** Opposite directions get complementary masks, so that two shapes on one edge share out its samples exactly. */
    private static int[] edgeMasks() {
        int row = OFFSETS + 1;
        int half = DIRECTIONS / 2;
        int[] masks = new int[DIRECTIONS * row];
        for (int direction = 0; direction < half; direction++) {
            double x = 1 - direction * 4.0 / DIRECTIONS;
            double y = 1 - Math.abs(x);
            for (int sample = 0; sample < COUNT; sample++) {
                double offset = (across(sample) - 0.5) * x + ((sample + 0.5) / COUNT - 0.5) * y;
                masks[direction * row + (int) ((offset + 0.5) * OFFSETS) + 1] |= 1 << sample;
            }
            for (int step = 0; step <= OFFSETS; step++) {
                int at = direction * row + step;
                masks[at] |= step == 0 ? 0 : masks[at - 1];
                masks[(direction + half) * row + OFFSETS - step] = ~masks[at];
            }
        }
        return masks;
    }
}
