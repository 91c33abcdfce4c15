package org.arboretum.raster;

import static org.arboretum.draw.Pixels.greater;
import static org.arboretum.draw.Pixels.lesser;

import java.util.Arrays;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Pixels;
import org.arboretum.geometry.Scalars;

/**
 * Fills any polygon, even-odd. Each edge flags the first sample to its right on every sub-row that it crosses, with
 * one table look-up a pixel; running along a row and toggling at the flags then gives the samples inside. All lengths
 * are in a tile's pixels.
 */
final class PolygonBrush {
    /** An edge on the tile's right border flags two columns past the last. */
    private static final int STRIDE = Tile.SIDE + 2;

    /** Passing over 32 pixels that are hidden or outside is about as much work as looking at this many. */
    private static final int PASSED_OVER = 2;

    private final Tile tile;
    private final int[] flags = new int[STRIDE * Tile.SIDE];

    /** For each row, the first and the last column that may hold a flag. Nothing is inside from the last on. */
    private final int[] firstFlags = new int[Tile.SIDE];

    private final int[] lastFlags = new int[Tile.SIDE];

    private double[] points = new double[128];

    PolygonBrush(Tile tile) {
        this.tile = tile;
        Arrays.fill(firstFlags, STRIDE);
    }

    /**
     * Fills a polygon of a tree's plane, in which the tile's top-left corner is at (left, top).
     *
     * @return how many pixels were looked at
     */
    int fill(double[] polygon, int corners, double left, double top, double scale, int colour) {
        if (points.length < 2 * corners) {
            points = new double[4 * corners];
        }
        double[] own = points;
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double north = Double.POSITIVE_INFINITY;
        double south = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int i = 0; i < 2 * corners; i += 2) {
            double x = (polygon[i] - left) * scale;
            double y = (top - polygon[i + 1]) * scale;
            own[i] = x;
            own[i + 1] = y;
            sum += x + y;
            west = lesser(x, west);
            east = greater(x, east);
            north = lesser(y, north);
            south = greater(y, south);
        }
        // The walk along an edge has no bounds checks of its own.
        if (!Double.isFinite(sum)) {
            return 0;
        }
        int firstColumn = Pixels.first(west, tile.width());
        int lastColumn = Pixels.last(east, tile.width());
        int firstRow = Pixels.first(north, tile.height());
        int lastRow = Pixels.last(south, tile.height());
        if (firstColumn > lastColumn) {
            return 0;
        }
        int openFrom = firstRow;
        while (openFrom <= lastRow && tile.isClosed(firstColumn, openFrom, lastColumn, openFrom)) {
            openFrom++;
        }
        if (openFrom > lastRow) {
            return 0;
        }
        int openTo = lastRow + 1;
        while (tile.isClosed(firstColumn, openTo - 1, lastColumn, openTo - 1)) {
            openTo--;
        }
        boolean within = west >= 0 && north >= 0 && east <= tile.width() && south <= tile.height();
        double lastX = own[2 * corners - 2];
        double lastY = own[2 * corners - 1];
        double openTop = openFrom;
        double openBottom = openTo;
        for (int i = 0; i < 2 * corners; i += 2) {
            double x = own[i];
            double y = own[i + 1];
            // Either direction gives the same samples, which is what keeps neighbours seamless.
            boolean falls = lastY < y;
            double upperX = falls ? lastX : x;
            double upperY = falls ? lastY : y;
            double lowerX = falls ? x : lastX;
            double lowerY = falls ? y : lastY;
            lastX = x;
            lastY = y;
            // In hidden rows it does not matter what the flags come to.
            if (lowerY > openTop && upperY < openBottom) {
                if (within) {
                    flag(upperX, upperY, lowerX, lowerY);
                } else {
                    clipAndFlag(upperX, upperY, lowerX, lowerY);
                }
            }
        }
        return paint(firstRow, lastRow, colour);
    }

    /** Cuts an edge off at the tile's top and bottom, and moves what lies beside the tile onto its border. */
    private void clipAndFlag(double x0, double y0, double x1, double y1) {
        int width = tile.width();
        int height = tile.height();
        double startY = greater(y0, 0);
        double endY = lesser(y1, height);
        double startX = y0 < 0 ? x0 - y0 * (x1 - x0) / (y1 - y0) : x0;
        double endX = y1 > height ? x0 + (height - y0) * (x1 - x0) / (y1 - y0) : x1;
        double enterX = Scalars.clamp(startX, 0, width);
        double leaveX = Scalars.clamp(endX, 0, width);
        if (enterX == leaveX || (enterX == startX && leaveX == endX)) {
            flag(enterX, startY, leaveX, endY);
            return;
        }
        double fall = (endY - startY) / (endX - startX);
        double enterY = Scalars.clamp(startY + (enterX - startX) * fall, startY, endY);
        double leaveY = Scalars.clamp(endY + (leaveX - endX) * fall, enterY, endY);
        flag(enterX, startY, enterX, enterY);
        flag(enterX, enterY, leaveX, leaveY);
        flag(leaveX, leaveY, leaveX, endY);
    }

    /** Follows an edge that runs downwards inside the tile, a pixel down or a pixel sideways at a time. */
    private void flag(double x0, double y0, double x1, double y1) {
        int first = (int) (y0 * Samples.COUNT + 0.5);
        int end = (int) (y1 * Samples.COUNT + 0.5);
        if (first >= end) {
            return;
        }
        int row = first >> 5;
        int column = (int) x0;
        int bottom = (end - 1) >> 5;
        int lastColumn = (int) x1;

        // The direction to the edge's right, with |x| + |y| = PIXEL, and how far the edge is along it from a centre.
        double norm = Samples.PIXEL / (Math.abs(x1 - x0) + y1 - y0);
        double rightX = (y1 - y0) * norm;
        double rightY = (x0 - x1) * norm;
        int direction = (int) (rightY * (Samples.DIRECTIONS / 4.0 / Samples.PIXEL) + (Samples.DIRECTIONS + 0.5))
                & (Samples.DIRECTIONS - 1);
        int offset = (int) ((x0 - column - 0.5) * rightX + (y0 - row - 0.5) * rightY);
        int crossed = -1 << first;
        if (row == bottom && column == lastColumn) {
            crossed &= -1 >>> -end;
            int right = crossed & ~Samples.behind(direction, offset);
            flags[row * STRIDE + column] ^= right;
            flags[row * STRIDE + column + 1] ^= right ^ crossed;
            widen(row, column, column + 1);
            return;
        }

        // From here on all is seen along the edge's course: a border is the side by which it would enter a pixel.
        int leftwards = (lastColumn - column) >> 31;
        int sense = leftwards | 1;
        int border = column - leftwards;
        int lastBorder = lastColumn - leftwards;
        int sideStep = sense * (int) rightX;
        int downStep = (int) rightY;
        int farCorner = (sideStep + downStep) >> 1;
        for (; row <= bottom; row++, offset -= downStep, crossed = Samples.ALL) {
            crossed &= row == bottom ? -1 >>> -end : Samples.ALL;
            int entry = border;
            int passed = crossed & (Samples.behind(direction, offset) ^ ~leftwards);
            flags[row * STRIDE + border] ^= passed;
            while (border != lastBorder && (row == bottom || ((farCorner - offset) ^ leftwards) < 0)) {
                offset -= sideStep;
                border += sense;
                int next = crossed & (Samples.behind(direction, offset) ^ ~leftwards);
                flags[row * STRIDE + border] ^= passed ^ next;
                passed = next;
            }
            flags[row * STRIDE + border + sense] ^= passed ^ crossed;
            widen(row, Math.min(entry, border + sense), Math.max(entry, border + sense));
        }
    }

    private void widen(int row, int first, int last) {
        firstFlags[row] = Math.min(firstFlags[row], first);
        lastFlags[row] = Math.max(lastFlags[row], last);
    }

    private boolean isUnflagged(int start) {
        int any = 0;
        for (int i = 0; i < 32; i++) {
            any |= flags[start + i];
        }
        return any == 0;
    }

    /** Fills between the flags, and clears them. It takes a row 32 pixels at a time, as the tile knows what is closed. */
    private int paint(int firstRow, int lastRow, int colour) {
        boolean opaque = Colours.alpha(colour) == 0xff;
        int looked = 0;
        for (int row = firstRow; row <= lastRow; row++) {
            int past = Math.min(lastFlags[row], tile.width());
            int inside = 0;
            for (int from = firstFlags[row]; from < past; from = (from | 31) + 1) {
                int to = Math.min(past, (from | 31) + 1);
                int open = ~tile.closedBits(from >> 5, row);
                if (to - from == 32 && isUnflagged(row * STRIDE + from)) {
                    if (inside == 0 || open == 0) {
                        looked += PASSED_OVER;
                        continue;
                    }
                    if (opaque && inside == Samples.ALL) {
                        tile.close(from, to, row, colour);
                        looked += to - from;
                        continue;
                    }
                }
                looked += to - from;
                for (int column = from; column < to; column++) {
                    inside ^= flags[row * STRIDE + column];
                    flags[row * STRIDE + column] = 0;
                    if (((open >>> column) & 1) != 0 && inside != 0) {
                        tile.cover(column, row, inside, colour);
                    }
                }
            }
            flags[row * STRIDE + past] = 0;
            flags[row * STRIDE + past + 1] = 0;
            firstFlags[row] = STRIDE;
            lastFlags[row] = 0;
        }
        return looked;
    }
}
