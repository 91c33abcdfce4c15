package org.arboretum.family.photo.cutout;

import static org.arboretum.family.photo.cutout.ColourModel.NAT;

/** Moves a stroke sideways onto the subject where it strays, along the best smooth path (Viterbi's algorithm). */
final class StrokeSnap {
    /** A stroke's direction is taken over this many pixels each way. */
    private static final int SPAN = 8;

    /** What each pixel of the path pays for lying as far aside as it may. */
    private static final int OFFSET_COST = 3 * NAT / 2;

    private StrokeSnap() {}

    /**
     * The pixels of the moved stroke, with -1 where it is outside the picture.
     *
     * @param gains how much each pixel looks like the subject
     * @param reach the most pixels that it may move
     */
    static int[] snapped(WorkingPicture picture, Stroke stroke, int[] gains, int reach) {
        double[] places = picture.trace(stroke);
        int count = places.length / 2;
        int lanes = 2 * reach + 1;
        int[] pixels = new int[count * lanes];
        int[] totals = new int[pixels.length];
        int[] earlier = new int[pixels.length];
        for (int i = 0; i < count; i++) {
            int from = 2 * Math.max(0, i - SPAN);
            int to = 2 * Math.min(count - 1, i + SPAN);
            double across = places[to] - places[from];
            double down = places[to + 1] - places[from + 1];
            double length = Math.sqrt(across * across + down * down) + 1e-9;
            for (int lane = 0; lane < lanes; lane++) {
                int state = i * lanes + lane;
                double aside = (lane - reach) / length;
                int at = picture.pixel(places[2 * i] - aside * down, places[2 * i + 1] + aside * across);
                int best = i == 0 ? 0 : -Mask.FAR;
                for (int before = Math.max(0, lane - 2); i > 0 && before <= Math.min(lanes - 1, lane + 2); before++) {
                    int total = totals[(i - 1) * lanes + before] - NAT / 2 * Math.abs(before - lane);
                    if (total > best) {
                        best = total;
                        earlier[state] = (i - 1) * lanes + before;
                    }
                }
                pixels[state] = at;
                totals[state] =
                        best + (at < 0 ? -2 * NAT : gains[at]) - OFFSET_COST * Math.abs(lane - reach) / (reach + 1);
            }
        }
        int state = (count - 1) * lanes;
        for (int last = state; last < totals.length; last++) {
            state = totals[last] > totals[state] ? last : state;
        }
        int[] path = new int[count];
        for (int i = count - 1; i >= 0; i--) {
            path[i] = pixels[state];
            state = earlier[state];
        }
        return path;
    }
}
