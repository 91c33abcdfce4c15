package org.arboretum.raster;

import static org.arboretum.draw.Pixels.greater;
import static org.arboretum.draw.Pixels.lesser;

import org.arboretum.draw.Pixels;
import org.arboretum.geometry.Scalars;

/** Lays down what is too fine to sample, by its area. All lengths are in a tile's pixels. */
final class InkBrush {
    private static final double SPECK_HALF = 1 / 3.0;
    private static final int FINE_BITS = 8;
    private static final int FINE = 1 << FINE_BITS;
    /** How much of a speck lies in the next pixel, by how far its centre is past this one's. Both are out of FINE. */
    private static final int[] PAST_EDGE = pastEdge();

    private final Tile tile;

    InkBrush(Tile tile) {
        this.tile = tile;
    }

    /** All of a small area in the one pixel that holds its centre. */
    void point(double x, double y, double area, int colour) {
        if (x >= 0 && y >= 0 && x < tile.width() && y < tile.height()) {
            tile.tint((int) x, (int) y, share(area, colour), colour);
        }
    }

    /** At most a pixel's area on a square ⅔ of a pixel across, which lies on four pixels and needs no loop. */
    void speck(double x, double y, double area, int colour) {
        if (x < 0.5 || y < 0.5 || x >= tile.width() - 0.5 || y >= tile.height() - 0.5) {
            spread(x, y, SPECK_HALF, share(area, colour) * (1.5 * 1.5), colour);
            return;
        }
        int fineX = (int) (x * FINE) - FINE / 2;
        int fineY = (int) (y * FINE) - FINE / 2;
        int column = fineX >> FINE_BITS;
        int row = fineY >> FINE_BITS;
        int right = PAST_EDGE[fineX & (FINE - 1)];
        int all = share(area, colour);
        int lower = (all * PAST_EDGE[fineY & (FINE - 1)]) >> FINE_BITS;
        int upperRight = ((all - lower) * right) >> FINE_BITS;
        int lowerRight = (lower * right) >> FINE_BITS;
        tile.tint(column, row, all - lower - upperRight, colour);
        tile.tint(column + 1, row, upperRight, colour);
        tile.tint(column, row + 1, lower - lowerRight, colour);
        tile.tint(column + 1, row + 1, lowerRight, colour);
    }

    /** An opaque square of this area, on the samples that it holds. */
    void square(double x, double y, double area, int colour) {
        double half = Math.sqrt(area) * (Samples.COUNT / 2);
        int left = Pixels.first(x * Samples.COUNT - half + 0.5, tile.width() * Samples.COUNT);
        int right = Pixels.first(x * Samples.COUNT + half + 0.5, tile.width() * Samples.COUNT);
        int top = Pixels.first(y * Samples.COUNT - half + 0.5, tile.height() * Samples.COUNT);
        int bottom = Pixels.first(y * Samples.COUNT + half + 0.5, tile.height() * Samples.COUNT);
        if (left == right || top == bottom) {
            return;
        }
        int lastColumn = (right - 1) >> 5;
        int lastRow = (bottom - 1) >> 5;
        int inFirst = ~Samples.leftOf(left & 31);
        int inLast = Samples.leftOf(right - (lastColumn << 5));
        int rows = -1 << top;
        for (int row = top >> 5; row <= lastRow; row++, rows = Samples.ALL) {
            rows &= row == lastRow ? -1 >>> -bottom : Samples.ALL;
            int samples = rows & inFirst;
            for (int column = left >> 5; column < lastColumn; column++, samples = rows) {
                tile.cover(column, row, samples, colour);
            }
            tile.cover(lastColumn, row, samples & inLast, colour);
        }
    }

    /** An area spread evenly over a square that reaches {@code half} from its centre. */
    void patch(double x, double y, double half, double area, int colour) {
        spread(x, y, half, share(area / (4 * half * half), colour), colour);
    }

    private void spread(double x, double y, double half, double density, int colour) {
        int firstColumn = Pixels.first(x - half, tile.width());
        int lastColumn = Pixels.last(x + half, tile.width());
        int lastRow = Pixels.last(y + half, tile.height());
        if (firstColumn > lastColumn) {
            return;
        }
        double firstPart = overlap(firstColumn, x, half);
        double lastPart = firstColumn == lastColumn ? 0 : overlap(lastColumn, x, half);
        for (int row = Pixels.first(y - half, tile.height()); row <= lastRow; row++) {
            if (tile.isClosed(firstColumn, row, lastColumn, row)) {
                continue;
            }
            double share = density * overlap(row, y, half);
            tile.tint(firstColumn, row, (int) (share * firstPart), colour);
            for (int column = firstColumn + 1; column < lastColumn; column++) {
                tile.tint(column, row, (int) share, colour);
            }
            tile.tint(lastColumn, row, (int) (share * lastPart), colour);
        }
    }

    private static double overlap(int pixel, double centre, double half) {
        return lesser(centre + half, pixel + 1) - greater(centre - half, pixel);
    }

    /** An area spread along the line from (x, y) by (dx, dy), shared between the two pixels nearest to it. */
    void hairline(double x, double y, double dx, double dy, double area, int colour) {
        boolean steep = Math.abs(dy) > Math.abs(dx);
        double start = steep ? y : x;
        double run = steep ? dy : dx;
        double slope = (steep ? dx : dy) / run;
        double from = lesser(start, start + run);
        double to = greater(start, start + run);
        double density = share(area / (to - from), colour);
        int length = steep ? tile.height() : tile.width();
        int breadth = steep ? tile.width() : tile.height();
        int last = Pixels.last(to, length);
        for (int along = Pixels.first(from, length); along <= last; along++) {
            double enter = greater(from, along);
            double leave = lesser(to, along + 1);
            double side = (steep ? x : y) + slope * ((enter + leave) / 2 - start);
            int lastAcross = Pixels.last(side + 0.5, breadth);
            for (int across = Pixels.first(side - 0.5, breadth); across <= lastAcross; across++) {
                double share = density * (leave - enter) * (1 - Math.abs(across + 0.5 - side));
                tile.tint(steep ? across : along, steep ? along : across, (int) (share + 0.5), colour);
            }
        }
    }

    private static int share(double cover, int colour) {
        return (int) (lesser(cover, 1) * (colour >>> 24) * (Tile.FULL_SHARE / 255.0) + 0.5);
    }

    private static int[] pastEdge() {
        int[] shares = new int[FINE];
        for (int i = 0; i < FINE; i++) {
            double past = ((i + 0.5) / FINE - 0.5 + SPECK_HALF) / (2 * SPECK_HALF);
            shares[i] = (int) (FINE * Scalars.saturate(past) + 0.5);
        }
        return shares;
    }
}
