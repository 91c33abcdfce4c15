package org.arboretum.family.photo.cutout;

import java.util.Arrays;

/** Draws the stroke that a user would: from the foot of what stands out, along its middle, to its farthest end. */
final class StrokeFinder {
    private static final int SEGMENTS = 20;

    /** Wood counts as thick from this depth on. */
    private static final int THICK = 4 * Mask.STEP;

    private final WorkingPicture picture;
    private final int[] depths;
    private final int[] passable;

    /** For each pixel, the one before it on the path from where the last search began. */
    private final int[] earlier;

    /** Wood of this depth adds nothing to a path's worth, so that a stroke does not follow a crack in a desk. */
    private int thin;

    /** The piece must have a pixel. */
    StrokeFinder(ScalarField piece, WorkingPicture picture) {
        this.picture = picture;
        depths = Mask.distances(piece, 0);
        passable = Mask.grown(piece, 2).values;
        earlier = new int[picture.size];
    }

    Stroke stroke() {
        int deepest = 0;
        for (int at = 0; at < picture.size; at++) {
            deepest = depths[at] > depths[deepest] && picture.margin(at) > 0 ? at : deepest;
        }
        thin = Math.min(8, depths[deepest] / 3);
        int foot = farthest(deepest, 150);
        int at = farthest(foot, -20);
        int length = 0;
        for (int on = at; on != foot; on = earlier[on]) {
            length++;
        }
        int segments = Math.min(SEGMENTS, length / 4);
        double[] places = new double[2 * segments + 2];
        for (int point = segments, left = length; point >= 0; point--) {
            for (; left * Math.max(1, segments) > point * length; left--) {
                at = earlier[at];
            }
            places[2 * point] = picture.x(at);
            places[2 * point + 1] = picture.y(at);
        }
        return new Stroke(places);
    }

    /**
     * The end of the path that covers the most wood. Paths keep to thick wood, and are worth more for it.
     *
     * @param downwards what each row nearer the bottom is worth
     */
    private int farthest(int start, int downwards) {
        int[] costs = new int[picture.size];
        int[] gains = new int[picture.size];
        Arrays.fill(costs, Mask.FAR);
        costs[start] = 0;
        PixelQueue queue = new PixelQueue(picture.size);
        queue.add(start);
        int[] steps = MinCut.steps(picture.width);
        while (!queue.isEmpty()) {
            int at = queue.remove();
            for (int side = 0; side < MinCut.SIDES && picture.margin(at) > 0; side++) {
                int next = at + steps[side];
                int depth = Math.min(depths[next], THICK);
                int length = side < 4 ? Mask.STEP : Mask.DIAGONAL;
                int cost = costs[at] + length * (60 / (2 + depth));
                if (passable[next] != 0 && cost < costs[next] && picture.margin(next) > 0) {
                    costs[next] = cost;
                    int descent = next / picture.width - at / picture.width;
                    gains[next] = gains[at]
                            + length * (depth - thin)
                            + downwards * descent * Math.max(0, depth - thin) / THICK;
                    earlier[next] = at;
                    queue.add(next);
                }
            }
        }
        int end = start;
        for (int at = 0; at < picture.size; at++) {
            end = gains[at] > gains[end] ? at : end;
        }
        return end;
    }
}
