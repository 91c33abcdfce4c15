package org.arboretum.boxcount;

/**
 * The sizes over which a count can be trusted, and its slopes there.
 *
 * @param first boxes across the coarsest grid of the fit; {@code last} is the finest
 * @param large the slope over the larger half of those boxes; {@code small} is that over the smaller half
 */
record BoxSlope(int first, int last, double slope, double large, double small) {
    /** A coarser grid is nearly all edge, and so measures the outline. */
    private static final int COARSEST = 8;

    /** A box must be this many times the crown that has not grown on a tip, or the count falls short. */
    private static final double CROWNS_PER_BOX = 2.5;

    /** The halves of a self-similar set's fit differ by less, as the grid falls in and out of step with its copies. */
    private static final double BEND = 0.2;

    static final BoxSlope NONE = new BoxSlope(0, 0, Double.NaN, Double.NaN, Double.NaN);

    /** The share is that of {@link org.arboretum.tree.Tips#ungrownShare}, or 0 for a drawing. */
    static BoxSlope of(BoxCount count, double ungrownShare) {
        int last = count.finest();
        while (last > 1 && last * CROWNS_PER_BOX * ungrownShare > 1) {
            last /= 2;
        }
        if (!count.complete() || last < 4 * COARSEST) {
            return NONE;
        }
        int first = last >= 16 * COARSEST ? 2 * COARSEST : COARSEST;
        int half = 1 << ((Integer.numberOfTrailingZeros(last / first) + 1) / 2);
        return new BoxSlope(
                first,
                last,
                count.slope(first, last),
                count.slope(first, first * half),
                count.slope(last / half, last));
    }

    boolean exists() {
        return last > 0;
    }

    boolean bends() {
        return Math.abs(large - small) > BEND;
    }

    boolean isRough() {
        return last == 4 * first;
    }
}
