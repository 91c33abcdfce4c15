package org.arboretum.boxcount;

import org.arboretum.geometry.Box;

/** A square cut into equal boxes, some of them marked. Rows run up. What lies outside goes to the nearest box. */
public final class BoxGrid {
    private final Box square;
    private final int across;
    private final int wordsPerRow;
    private final double boxesPerUnit;
    private final int[] bits;

    BoxGrid(Box square, int across) {
        this(square, across, new int[across * ((across + 31) >> 5)]);
    }

    /** Takes over the {@link #bits} of a grid like it. */
    public BoxGrid(Box square, int across, int[] bits) {
        this.square = square;
        this.across = across;
        this.bits = bits;
        wordsPerRow = (across + 31) >> 5;
        boxesPerUnit = across / square.width();
    }

    public Box square() {
        return square;
    }

    public int across() {
        return across;
    }

    /** The side of one box, in the tree's own units. */
    public double side() {
        return square.width() / across;
    }

    public int[] bits() {
        return bits;
    }

    public boolean isMarked(int column, int row) {
        return (bits[row * wordsPerRow + (column >> 5)] >>> (column & 31) & 1) != 0;
    }

    public int count() {
        int count = 0;
        for (int word : bits) {
            count += Integer.bitCount(word);
        }
        return count;
    }

    public int column(double x) {
        return nearest((x - square.x0()) * boxesPerUnit);
    }

    public int row(double y) {
        return nearest((y - square.y0()) * boxesPerUnit);
    }

    /** The left edge of a column. A fraction gives a place inside it. */
    public double x(double column) {
        return square.x0() + column / boxesPerUnit;
    }

    /** The bottom edge of a row. A fraction gives a place inside it. */
    public double y(double row) {
        return square.y0() + row / boxesPerUnit;
    }

    void mark(int column, int row) {
        bits[row * wordsPerRow + (column >> 5)] |= 1 << (column & 31);
    }

    /** Marks the boxes of a row that lie between two places, in either order. */
    void markBetween(double oneX, double otherX, int row) {
        int first = column(Math.min(oneX, otherX));
        int last = column(Math.max(oneX, otherX));
        for (int word = first >> 5; word <= last >> 5; word++) {
            bits[row * wordsPerRow + word] |= mask(word, first, last);
        }
    }

    /** Whether the rectangle meets a box that is not marked yet. */
    boolean hasGap(double x0, double y0, double x1, double y1) {
        int first = column(x0);
        int last = column(x1);
        int top = row(y1);
        for (int row = row(y0); row <= top; row++) {
            for (int word = first >> 5; word <= last >> 5; word++) {
                if ((~bits[row * wordsPerRow + word] & mask(word, first, last)) != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The grid whose boxes are twice as wide. */
    BoxGrid coarser() {
        BoxGrid coarser = new BoxGrid(square, across / 2);
        for (int at = 0; at < bits.length; at++) {
            for (int word = bits[at]; word != 0; word &= word - 1) {
                coarser.mark((32 * (at % wordsPerRow) + Integer.numberOfTrailingZeros(word)) / 2, at / wordsPerRow / 2);
            }
        }
        return coarser;
    }

    /** The least rectangle that holds the marked boxes, or the whole square if there are none. */
    Box markedBounds() {
        int left = across;
        int bottom = across;
        int right = 0;
        int top = 0;
        for (int at = 0; at < across * across; at++) {
            if (isMarked(at % across, at / across)) {
                left = Math.min(left, at % across);
                bottom = Math.min(bottom, at / across);
                right = Math.max(right, at % across + 1);
                top = at / across + 1;
            }
        }
        return top == 0 ? square : new Box(x(left), y(bottom), x(right), y(top));
    }

    private int nearest(double index) {
        return index >= across ? across - 1 : index > 0 ? (int) index : 0;
    }

    private static int mask(int word, int first, int last) {
        int from = word == first >> 5 ? -1 << (first & 31) : -1;
        return word == last >> 5 ? from & (-1 >>> (31 - (last & 31))) : from;
    }
}
