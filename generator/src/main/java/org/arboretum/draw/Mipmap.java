package org.arboretum.draw;

import static org.arboretum.draw.Premultiplied.HALVES;
import static org.arboretum.draw.Premultiplied.PAIR;

import java.util.Arrays;

/**
 * A picture with its halvings. A sample is the mean over a square of the footprint's side, on the level where that
 * side is about a pixel, so thin twigs keep their weight at every scale and do not shimmer.
 */
public final class Mipmap implements Texture {
    /** Emptiness is known for squares of 2^this pixels. */
    private static final int CELL_BITS = 2;

    /** The most pixels of a level that a sample spans. More is sharper, but lets diagonal hairs flicker. */
    private static final double WIDEST = 1.65;

    /** Each level has this many clear pixels all round, so that a sample needs no test for the edge. */
    private static final int BORDER = 2;

    private final int width;
    private final int height;
    private final int[][] levels;
    private final int cellsAcross;
    private final int cellsDown;

    /** How many cells above and to the left of each cell corner hold anything. */
    private final int[] filledBefore;

    Mipmap(int width, int height, int[] premultiplied) {
        this.width = width;
        this.height = height;
        levels = new int[33 - Integer.numberOfLeadingZeros(Math.max(width, height) - 1)][];
        levels[0] = new int[stride(0) * (height + 2 * BORDER)];
        for (int row = 0; row < height; row++) {
            System.arraycopy(premultiplied, row * width, levels[0], indexOf(0, row, 0), width);
        }
        for (int level = 1; level < levels.length; level++) {
            levels[level] = halved(level - 1);
        }
        cellsAcross = side(width, CELL_BITS);
        cellsDown = side(height, CELL_BITS);
        filledBefore = countFilledCells();
    }

    public static Mipmap of(Bitmap picture) {
        int[] pixels = Arrays.copyOf(picture.pixels(), picture.pixels().length);
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = Premultiplied.of(pixels[i]);
        }
        return new Mipmap(picture.width(), picture.height(), pixels);
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public boolean isClear(double column, double row, double reach) {
        int left = cell(column - reach, 0, cellsAcross);
        int right = cell(column + reach, 1, cellsAcross);
        int top = cell(row - reach, 0, cellsDown) * (cellsAcross + 1);
        int bottom = cell(row + reach, 1, cellsDown) * (cellsAcross + 1);
        return filledBefore[bottom + right] + filledBefore[top + left]
                == filledBefore[bottom + left] + filledBefore[top + right];
    }

    @Override
    public int sample(double column, double row, double footprint) {
        return sampler(footprint).sample(column, row);
    }

    @Override
    public Sampler sampler(double footprint) {
        int level = 32 - Integer.numberOfLeadingZeros(footprint < 1e9 ? (int) (footprint / WIDEST) : 1 << 30);
        return level < levels.length
                ? new LevelSampler(
                        levels[level], side(width, level), side(height, level), 1.0 / (1 << level), footprint)
                : (column, row) -> speck(column, row, footprint);
    }

    /** Takes the mean of a square that lies on at most three by three pixels of one level. */
    private static final class LevelSampler implements Sampler {
        private final int[] pixels;
        private final int stride;
        private final double pastRight;
        private final double pastBottom;
        private final double shrink;
        private final double toCorner;

        /** A pixel's share of the square's side, out of 256. */
        private final double perPixel;

        LevelSampler(int[] pixels, int across, int down, double shrink, double footprint) {
            this.pixels = pixels;
            this.shrink = shrink;
            stride = across + 2 * BORDER;
            pastRight = across + BORDER;
            pastBottom = down + BORDER;
            double side = Math.max(1, footprint * shrink);
            toCorner = BORDER - side / 2;
            perPixel = 256 / side;
        }

        @Override
        public int sample(double column, double row) {
            double left = column * shrink + toCorner;
            double top = row * shrink + toCorner;
            if (!(left > 0 && top > 0 && left < pastRight && top < pastBottom)) {
                return 0;
            }
            int firstColumn = (int) left;
            int firstRow = (int) top;
            int[] level = pixels;
            int at = firstRow * stride + firstColumn;
            int any = 0;
            for (int start = at, i = 0; i < 3; i++, start += stride) {
                any |= level[start] | level[start + 1] | level[start + 2];
            }
            if (any == 0) {
                return 0;
            }
            // Where the square's first and second pixels end, as shares of its side out of 256.
            double firstX = (firstColumn + 1 - left) * perPixel + 0.5;
            double firstY = (firstRow + 1 - top) * perPixel + 0.5;
            int endX = (int) firstX;
            int nextX = Math.min(256, (int) (firstX + perPixel));
            int weight = (int) firstY;
            int lastWeight = 256 - Math.min(256, (int) (firstY + perPixel));
            int nextWeight = 256 - weight - lastWeight;
            int low = HALVES;
            int high = HALVES;
            for (int i = 0; i < 3; i++, at += stride) {
                int a = level[at];
                int b = level[at + 1];
                int c = level[at + 2];
                int ofA = (weight * endX + 128) >> 8;
                int ofB = ((weight * nextX + 128) >> 8) - ofA;
                int ofC = weight - ofA - ofB;
                low += (a & PAIR) * ofA + (b & PAIR) * ofB + (c & PAIR) * ofC;
                high += ((a >>> 8) & PAIR) * ofA + ((b >>> 8) & PAIR) * ofB + ((c >>> 8) & PAIR) * ofC;
                weight = nextWeight;
                nextWeight = lastWeight;
            }
            return ((low >>> 8) & PAIR) | (high & ~PAIR);
        }
    }

    /** The whole picture is smaller than the footprint. */
    private int speck(double column, double row, double footprint) {
        boolean inside = 2 * Math.max(Math.abs(column - width / 2.0), Math.abs(row - height / 2.0)) < footprint;
        double share = (1 << (levels.length - 1)) / footprint;
        int only = levels[levels.length - 1][indexOf(0, 0, levels.length - 1)];
        return inside ? Premultiplied.times(only, (int) Math.min(255, 255 * share * share + 0.5)) : 0;
    }

    private int[] halved(int level) {
        int[] fine = levels[level];
        int below = stride(level);
        int across = side(width, level + 1);
        int down = side(height, level + 1);
        int[] coarse = new int[stride(level + 1) * (down + 2 * BORDER)];
        for (int row = 0; row < down; row++) {
            int from = indexOf(0, 2 * row, level);
            int to = indexOf(0, row, level + 1);
            for (int column = 0; column < across; column++, from += 2) {
                int a = fine[from];
                int b = fine[from + 1];
                int c = fine[from + below];
                int d = fine[from + below + 1];
                // Ties round up and down by turns, or a faint haze of twigs would thicken at every level.
                int tie = 0x10001 << ((column ^ row) & 1);
                int low = tie + (a & PAIR) + (b & PAIR) + (c & PAIR) + (d & PAIR);
                int high = tie + ((a >>> 8) & PAIR) + ((b >>> 8) & PAIR) + ((c >>> 8) & PAIR) + ((d >>> 8) & PAIR);
                coarse[to + column] = ((low >>> 2) & PAIR) | ((high << 6) & ~PAIR);
            }
        }
        return coarse;
    }

    private int[] countFilledCells() {
        int stride = cellsAcross + 1;
        int[] counts = new int[stride * (cellsDown + 1)];
        int[] pixels = levels[0];
        for (int row = 0; row < height; row++) {
            int start = indexOf(0, row, 0);
            for (int column = 0; column < width; column++) {
                if (pixels[start + column] != 0) {
                    counts[((row >> CELL_BITS) + 1) * stride + (column >> CELL_BITS) + 1] = 1;
                }
            }
        }
        for (int start = stride; start < counts.length; start += stride) {
            for (int at = start + 1; at < start + stride; at++) {
                counts[at] += counts[at - 1] + counts[at - stride] - counts[at - stride - 1];
            }
        }
        return counts;
    }

    private int stride(int level) {
        return side(width, level) + 2 * BORDER;
    }

    private int indexOf(int column, int row, int level) {
        return (row + BORDER) * stride(level) + column + BORDER;
    }

    private static int cell(double place, int past, int count) {
        return place < 0 ? 0 : place < count << CELL_BITS ? ((int) place >> CELL_BITS) + past : count;
    }

    private static int side(int pixels, int level) {
        return ((pixels - 1) >> level) + 1;
    }
}
