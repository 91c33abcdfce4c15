package org.arboretum.raster;

import java.util.Arrays;
import org.arboretum.colour.Colours;

/**
 * A square of pixels that is filled front to back. Each pixel knows which of its samples are taken, so that shapes
 * that touch leave no seam, and how much light still gets through, so that ink too fine to sample still counts.
 */
final class Tile {
    static final int SIDE = 256;
    /** A whole pixel's weight. */
    static final int WHOLE = 1 << 16;

    static final int SHARE_BITS = 14;
    static final int FULL_SHARE = 1 << SHARE_BITS;

    /** A pixel with less than this left open is closed, so that a dense crown comes to hide what lies behind. */
    private static final int NEARLY_CLOSED = WHOLE / 96;

    private static final int TAKEN = 0;
    private static final int WEIGHT = 1;
    private static final int RED_GREEN = 2;
    private static final int BLUE = 3;
    private static final int FIELDS = 4;
    private static final int WORDS_PER_ROW = SIDE / 32;
    /** At 33 · free + taking: the share that so many samples are of those still free, out of 2^12. */
    private static final int[] SHARES = shares();

    private final int[] cells = new int[SIDE * SIDE * FIELDS];
    /** One bit for each pixel that nothing more can show through. */
    private final int[] closed = new int[SIDE * WORDS_PER_ROW];

    private boolean blank = true;
    private int width;
    private int height;

    void clear(int newWidth, int newHeight) {
        if (!blank) {
            Arrays.fill(cells, 0, height * SIDE * FIELDS, 0);
            Arrays.fill(closed, 0);
        }
        blank = true;
        width = newWidth;
        height = newHeight;
    }

    /** Whether nothing has been laid on it. */
    boolean isBlank() {
        return blank;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** Lays a colour on some of a pixel's samples. */
    void cover(int column, int row, int samples, int colour) {
        int at = (row * SIDE + column) * FIELDS;
        int taken = cells[at + TAKEN];
        int taking = samples & ~taken;
        int open = WHOLE - cells[at + WEIGHT];
        int weight = (open * SHARES[33 * Integer.bitCount(~taken) + Integer.bitCount(taking)]) >> 12;
        int alpha = colour >>> 24;
        if (alpha == 0xff) {
            cells[at + TAKEN] = taken | taking;
        } else {
            weight = weight * alpha / 0xff;
        }
        add(column, row, weight, open, colour);
    }

    /** Lays an opaque colour on all that is open of a row's pixels, from one column up to another. */
    void close(int from, int to, int row, int colour) {
        for (int at = (row * SIDE + from) * FIELDS; at < (row * SIDE + to) * FIELDS; at += FIELDS) {
            int open = WHOLE - cells[at + WEIGHT];
            cells[at + WEIGHT] = WHOLE;
            cells[at + RED_GREEN] += weighted(colour, open);
            cells[at + BLUE] += (Colours.blue(colour) * open) >> 8;
        }
        for (int word = from >> 5; word <= (to - 1) >> 5; word++) {
            closed[row * WORDS_PER_ROW + word] |= bitsOf(word, from, to - 1);
        }
        blank = false;
    }

    /** Lays a colour over a share of a pixel, out of {@link #FULL_SHARE}, at no particular place in it. */
    void tint(int column, int row, int share, int colour) {
        int open = open(column, row);
        add(column, row, (open * share + FULL_SHARE / 2) >> SHARE_BITS, open, colour);
    }

    /** Lays a premultiplied colour over a whole pixel. */
    void blend(int column, int row, int premultiplied) {
        int alpha = premultiplied >>> 24;
        if (alpha != 0) {
            double gain = 255.0 / alpha;
            int colour = Colours.rgb(
                    Colours.red(premultiplied) * gain,
                    Colours.green(premultiplied) * gain,
                    Colours.blue(premultiplied) * gain);
            tint(column, row, alpha * FULL_SHARE / 0xff, colour);
        }
    }

    /** How much of a pixel's {@link #WHOLE} is not yet covered. */
    int open(int column, int row) {
        return WHOLE - cells[(row * SIDE + column) * FIELDS + WEIGHT];
    }

    boolean isClosed(int column, int row) {
        return open(column, row) == 0;
    }

    /** Whether every pixel of these columns and rows, the last ones included, is closed. */
    boolean isClosed(int firstColumn, int firstRow, int lastColumn, int lastRow) {
        for (int word = firstColumn >> 5; word <= lastColumn >> 5; word++) {
            int wanted = bitsOf(word, firstColumn, lastColumn);
            for (int row = firstRow; row <= lastRow; row++) {
                if ((closed[row * WORDS_PER_ROW + word] & wanted) != wanted) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether every pixel of these columns and rows, the last ones included, has less than so much open. */
    boolean isMostlyClosed(int firstColumn, int firstRow, int lastColumn, int lastRow, int mostOpen) {
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                if (open(column, row) >= mostOpen) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Writes the finished pixels, over a background that is opaque or {@link Colours#NONE}. */
    void copyTo(int[] pixels, int offset, int stride, int background) {
        for (int row = 0; row < height; row++) {
            int start = offset + row * stride;
            Arrays.fill(pixels, start, start + width, background);
            for (int column = 0; !blank && column < width; column++) {
                int at = (row * SIDE + column) * FIELDS;
                if (cells[at + WEIGHT] != 0) {
                    pixels[start + column] = background == Colours.NONE ? alone(at) : over(at, background);
                }
            }
        }
    }

    private void add(int column, int row, int wanted, int open, int colour) {
        int at = (row * SIDE + column) * FIELDS;
        // All ones if the pixel closes. In a crown that is as good as random, so a branch would be slow.
        int closes = (open - wanted - NEARLY_CLOSED) >> 31;
        int weight = wanted + ((open - wanted) & closes);
        closed[row * WORDS_PER_ROW + (column >> 5)] |= (1 << column) & closes;
        blank = false;
        cells[at + WEIGHT] += weight;
        cells[at + RED_GREEN] += weighted(colour, weight);
        cells[at + BLUE] += (Colours.blue(colour) * weight) >> 8;
    }

    private int over(int at, int background) {
        int open = WHOLE - cells[at + WEIGHT];
        int red = ((cells[at + RED_GREEN] >>> 16) + ((Colours.red(background) * open) >> 8) + 128) >> 8;
        int green = ((cells[at + RED_GREEN] & 0xffff) + ((Colours.green(background) * open) >> 8) + 128) >> 8;
        int blue = (cells[at + BLUE] + ((Colours.blue(background) * open) >> 8) + 128) >> 8;
        return Colours.OPAQUE | (red << 16) | (green << 8) | blue;
    }

    private int alone(int at) {
        int weight = cells[at + WEIGHT];
        int alpha = (weight * 0xff + WHOLE / 2) >> 16;
        if (alpha == 0) {
            return Colours.NONE;
        }
        double gain = 256.0 / weight;
        int colour = Colours.rgb(
                (cells[at + RED_GREEN] >>> 16) * gain,
                (cells[at + RED_GREEN] & 0xffff) * gain,
                cells[at + BLUE] * gain);
        return (alpha << 24) | (colour & 0xffffff);
    }

    /** Red and green times a weight, in the two halves of an int. */
    private static int weighted(int colour, int weight) {
        return (((Colours.red(colour) * weight) >> 8) << 16) | ((Colours.green(colour) * weight) >> 8);
    }

    /** The bits of one word of a row that stand for these columns, the last included. */
    private static int bitsOf(int word, int first, int last) {
        return (word == first >> 5 ? -1 << first : -1) & (word == last >> 5 ? -1 >>> ~last : -1);
    }

    private static int[] shares() {
        int[] shares = new int[33 * 33];
        for (int free = 1; free <= Samples.COUNT; free++) {
            for (int taking = 1; taking <= free; taking++) {
                shares[33 * free + taking] = (taking << 12) / free;
            }
        }
        return shares;
    }

    /** One bit for each of 32 pixels of a row, from column 32 · word on, which is set if the pixel is closed. */
    int closedBits(int word, int row) {
        return closed[row * WORDS_PER_ROW + word];
    }
}
