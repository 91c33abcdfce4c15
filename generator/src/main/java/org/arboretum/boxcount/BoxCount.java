package org.arboretum.boxcount;

import java.util.List;

/**
 * The boxes that one subject meets.
 *
 * @param grids all on one square, with 2, 4, 8, … boxes across
 * @param complete false if the work ran out, so that some boxes may be missing
 */
public record BoxCount(List<BoxGrid> grids, boolean complete) {
    /** Boxes across the finest grid. */
    int finest() {
        return grids.get(grids.size() - 1).across();
    }

    int boxes(int across) {
        return grids.get(Integer.numberOfTrailingZeros(across) - 1).count();
    }

    /** The least-squares slope of log boxes against log across, over the grids from first to last across. */
    double slope(int first, int last) {
        double middle = (Math.log(first) + Math.log(last)) / 2;
        double products = 0;
        double squares = 0;
        for (int across = first; across <= last; across *= 2) {
            double offset = Math.log(across) - middle;
            products += offset * logBoxes(across);
            squares += offset * offset;
        }
        return products / squares;
    }

    /** The geometric mean of the same grids' counts. The fitted line passes through it, halfway along. */
    double meanBoxes(int first, int last) {
        double sum = 0;
        int sizes = 0;
        for (int across = first; across <= last; across *= 2) {
            sum += logBoxes(across);
            sizes++;
        }
        return Math.exp(sum / sizes);
    }

    private double logBoxes(int across) {
        return Math.log(Math.max(1, boxes(across)));
    }
}
