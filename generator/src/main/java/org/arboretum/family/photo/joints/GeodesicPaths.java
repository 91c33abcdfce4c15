package org.arboretum.family.photo.joints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arboretum.family.photo.cutout.Mask;

/** The shortest path from a start to every cell of a shape. */
final class GeodesicPaths {
    private static final int DEAREST_STEP = 1024;

    /** The cell before each on its path; the start is its own, and a cell out of reach has -1. */
    final int[] previous;

    /** The length of each cell's path, in cells. */
    final double[] lengths;

    final int start;

    private final Subject shape;
    private final int width;
    private final int[] depths;

    /** @param central whether paths keep to the middles of branches, or go the shortest way */
    GeodesicPaths(Subject shape, int start, boolean central) {
        this.shape = shape;
        this.start = start;
        width = shape.silhouette.width;
        depths = shape.depths;
        previous = new int[depths.length];
        lengths = new double[depths.length];
        Arrays.fill(previous, -1);
        search(shape.body, central ? 3000 : 0);
    }

    /** The cell that lies this much nearer the start on a cell's path. */
    int back(int from, double length) {
        int at = from;
        while (at != start && previous[at] >= 0 && lengths[from] - lengths[at] < length) {
            at = previous[at];
        }
        return at;
    }

    /**
     * Branch ends, the best first. Each is the cell that stands out most from the paths to those before it, and all
     * but the first stand out by at least this share of the shape's size.
     */
    List<Integer> ends(double share, int most) {
        double[] clearance = new double[previous.length];
        int[] cells = new int[clearance.length];
        int count = 0;
        for (int at = 0; at < clearance.length; at++) {
            clearance[at] = previous[at] < 0 ? 0 : shape.distance(start, at);
            cells[count] = at;
            count += clearance[at] > 0 && shape.thickness(at) > 0 ? 1 : 0;
        }
        List<Integer> ends = new ArrayList<>();
        while (ends.size() < most) {
            int end = start;
            for (int i = 0; i < count; i++) {
                end = clearance[cells[i]] > clearance[end] ? cells[i] : end;
            }
            if (!ends.isEmpty() && clearance[end] < share * shape.size) {
                break;
            }
            ends.add(end);
            for (int on = end; on != start; on = back(on, shape.size / 40)) {
                for (int i = 0; i < count; i++) {
                    double gap = shape.distance(on, cells[i]) - shape.thickness(on) / 2;
                    clearance[cells[i]] = Math.min(clearance[cells[i]], gap);
                }
            }
        }
        return ends;
    }

    /** Dijkstra's search, with a ring of buckets for its queue. A step costs less the deeper inside it lies. */
    private void search(boolean[] body, int shallowCost) {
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
                    int step = way % 2 == 0 ? Mask.DIAGONAL : Mask.STEP;
                    int total = cost + step * (1 + shallowCost / (22 + depths[to] * depths[to] / 3));
                    if (body[to] && total < costs[to]) {
                        costs[to] = total;
                        previous[to] = from;
                        lengths[to] = lengths[from] + (double) step / Mask.STEP;
                        buckets.get(total % DEAREST_STEP).add(to);
                        waiting++;
                    }
                }
            }
            bucket.clear();
        }
    }
}
