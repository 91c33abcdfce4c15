package org.arboretum.family.photo.joints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.family.photo.block.Silhouette;

/** The shortest path from the base to every cell of a silhouette, keeping to the middles of its branches. */
final class GeodesicPaths {
    /** The chamfer distances of a straight and a diagonal step. */
    private static final int STRAIGHT = 5;

    private static final int DIAGONAL = 7;
    private static final int DEAREST_STEP = 1024;

    /** The cell before each on its path; the base is its own, and a cell out of reach has -1. */
    final int[] previous;

    /** The length of each cell's path, in cells. */
    final double[] lengths;

    final int start;

    private final int width;
    private final int[] depths;

    GeodesicPaths(Silhouette silhouette, Base base) {
        width = silhouette.width;
        boolean[] body = silhouette.body();
        depths = depths(silhouette.opacity.values);
        previous = new int[body.length];
        lengths = new double[body.length];
        Arrays.fill(previous, -1);
        int nearest = width + 1;
        double least = Double.MAX_VALUE;
        for (int at = 0; at < body.length; at++) {
            double distance = body[at]
                    ? Polar.length(silhouette.x(column(at)) - base.x(), silhouette.y(row(at)) - base.y())
                    : least;
            if (distance < least) {
                least = distance;
                nearest = at;
            }
        }
        start = nearest;
        search(body);
    }

    int column(int at) {
        return at % width;
    }

    int row(int at) {
        return at / width;
    }

    /** The width of the widest disc around a cell that stays within the subject, in cells. */
    double thickness(int at) {
        return Math.max(0, 2.0 * depths[at] / STRAIGHT - 1);
    }

    double distance(int from, int to) {
        return Polar.length(column(to) - column(from), row(to) - row(from));
    }

    double heading(int from, int to) {
        return Polar.heading(column(to) - column(from), row(to) - row(from));
    }

    /** The cell that lies this much nearer the base on a cell's path. */
    int back(int from, double length) {
        int at = from;
        while (at != start && lengths[from] - lengths[at] < length) {
            at = previous[at];
        }
        return at;
    }

    /** Dijkstra's search, with a ring of buckets for its queue. A step costs less the deeper inside it lies. */
    private void search(boolean[] body) {
        int[] costs = new int[body.length];
        Arrays.fill(costs, Integer.MAX_VALUE);
        List<List<Integer>> buckets = new ArrayList<>();
        for (int i = 0; i < DEAREST_STEP; i++) {
            buckets.add(new ArrayList<>());
        }
        costs[start] = 0;
        previous[start] = start;
        buckets.get(0).add(start);
        for (int cost = 0, waiting = 1; waiting > 0; cost++) {
            List<Integer> bucket = buckets.get(cost % DEAREST_STEP);
            for (int from : bucket) {
                waiting--;
                for (int way = 0; costs[from] == cost && way < 9; way++) {
                    int to = from + (way / 3 - 1) * width + way % 3 - 1;
                    int step = way % 2 == 0 ? DIAGONAL : STRAIGHT;
                    int total = cost + step * (1 + 3000 / (22 + depths[to] * depths[to] / 3));
                    if (body[to] && total < costs[to]) {
                        costs[to] = total;
                        previous[to] = from;
                        lengths[to] = lengths[from] + (double) step / STRAIGHT;
                        buckets.get(total % DEAREST_STEP).add(to);
                        waiting++;
                    }
                }
            }
            bucket.clear();
        }
    }

    /** Each cell's distance from the nearest empty one, by a sweep down and a sweep up. */
    private int[] depths(int[] opacity) {
        int[] found = new int[opacity.length];
        for (int sense = 1; sense >= -1; sense -= 2) {
            for (int i = 0; i < found.length; i++) {
                int at = sense > 0 ? i : found.length - 1 - i;
                if (opacity[at] >= Silhouette.SOLID) {
                    int behind = at - sense * width;
                    int depth = Math.min(
                            Math.min(found[at - sense], found[behind]) + STRAIGHT,
                            Math.min(found[behind - 1], found[behind + 1]) + DIAGONAL);
                    found[at] = sense > 0 ? depth : Math.min(depth, found[at]);
                }
            }
        }
        return found;
    }
}
