package org.arboretum.outline.silhouette;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.DisjointSets;

/**
 * A set of pixels on a square grid. The pixels are numbered row by row, and the set is kept as the rising numbers at
 * which its runs start and end. So a union is one merge, and a move is one addition.
 */
final class Region {
    /** A drawing's longer side has this many pixels. */
    static final int SIDE = 4096;
    /** Room round the drawing, into which a region can grow without running into the next row. */
    static final int MARGIN = 64;

    static final int STRIDE = SIDE + 2 * MARGIN;
    static final Region EMPTY = new Region(new int[0], 0);

    // Truth tables. Bit 1 stands for a pixel in this region only, bit 2 in the other only, and bit 3 in both.
    private static final int EITHER = 0b1110;
    private static final int BOTH = 0b1000;
    private static final int ONLY_THIS = 0b0010;

    private final int[] ends;

    Region(int[] ends, int count) {
        this.ends = Arrays.copyOf(ends, count);
    }

    int runs() {
        return ends.length / 2;
    }

    int firstPixel() {
        return ends[0];
    }

    double area() {
        int area = 0;
        for (int i = 0; i < ends.length; i += 2) {
            area += ends[i + 1] - ends[i];
        }
        return area;
    }

    /** It must not be empty. */
    Box box() {
        int left = STRIDE;
        int right = 0;
        for (int i = 0; i < ends.length; i += 2) {
            left = Math.min(left, ends[i] % STRIDE);
            right = Math.max(right, ends[i + 1] % STRIDE);
        }
        int top = ends[0] / STRIDE;
        int bottom = ends[ends.length - 1] / STRIDE + 1;
        return new Box(left, top, right, bottom);
    }

    boolean contains(int pixel) {
        return endsUpTo(pixel) % 2 == 1;
    }

    Region union(Region other) {
        return ends.length == 0 ? other : other.ends.length == 0 ? this : combined(other, EITHER);
    }

    Region within(Region other) {
        return combined(other.near(this), BOTH);
    }

    Region without(Region other) {
        return other.ends.length == 0 ? this : combined(other.near(this), ONLY_THIS);
    }

    /** The share of their union that both have. */
    double overlap(Region other) {
        return within(other).area() / union(other).area();
    }

    /** With every pixel that is within so many rows and columns of it. */
    Region grown(int pixels) {
        return swept(pixels, 1, EITHER).swept(pixels, STRIDE, EITHER);
    }

    Region shrunk(int pixels) {
        return swept(pixels, 1, BOTH).swept(pixels, STRIDE, BOTH);
    }

    /** With its holes filled. */
    Region filled() {
        int[] rows = new int[2 * STRIDE];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = i / 2 * STRIDE + i % 2 * (STRIDE - 1);
        }
        Region grid = new Region(rows, rows.length);
        return grid.without(grid.without(this).pieces().get(0));
    }

    /** Its connected parts, in the order of their first pixels. Pixels that share only a corner are apart. */
    List<Region> pieces() {
        int runs = runs();
        DisjointSets joined = new DisjointSets(runs);
        int above = 0;
        for (int run = 0; run < runs; run++) {

            while (ends[2 * above + 1] + STRIDE <= ends[2 * run]) {
                above++;
            }
            for (int other = above; ends[2 * other] + STRIDE < ends[2 * run + 1]; other++) {
                joined.union(run, other);
            }
        }
        // Each leader's runs are chained in order, by linking them from the last one back.
        int[] next = new int[runs];
        int[] sizes = new int[runs];
        for (int run = runs - 1; run >= 0; run--) {
            int leader = joined.find(run);
            sizes[leader] += 2;
            if (leader != run) {
                next[run] = next[leader];
                next[leader] = run;
            }
        }
        List<Region> pieces = new ArrayList<>();
        for (int first = 0; first < runs; first++) {
            if (sizes[first] > 0) {
                int[] piece = new int[sizes[first]];
                for (int i = 0, run = first; i < piece.length; i += 2, run = next[run]) {
                    piece[i] = ends[2 * run];
                    piece[i + 1] = ends[2 * run + 1];
                }
                pieces.add(new Region(piece, piece.length));
            }
        }
        return pieces;
    }

    /** Empty if the region is. */
    Region largestPiece() {
        Region largest = EMPTY;
        double most = 0;
        for (Region piece : pieces()) {
            if (piece.area() > most) {
                most = piece.area();
                largest = piece;
            }
        }
        return largest;
    }

    /** Combines its copies from so many steps back to as many on. Each round doubles the copies. */
    private Region swept(int reach, int step, int table) {
        Region swept = moved(-reach * step);
        for (int copies = 1; copies <= 2 * reach; ) {
            int more = Math.min(copies, 2 * reach + 1 - copies);
            swept = swept.combined(swept.moved(more * step), table);
            copies += more;
        }
        return swept;
    }

    private Region moved(int pixels) {
        Region moved = new Region(ends, ends.length);
        for (int i = 0; i < ends.length; i++) {
            moved.ends[i] += pixels;
        }
        return moved;
    }

    /** The runs in the other region's rows, so that a small mark under a large clip costs little. */
    private Region near(Region other) {
        if (other.ends.length == 0) {
            return other;
        }
        int from = endsUpTo(other.ends[0]) / 2 * 2;
        int to = (endsUpTo(other.ends[other.ends.length - 1]) + 1) / 2 * 2;
        int[] some = new int[to - from];
        System.arraycopy(ends, from, some, 0, some.length);
        return new Region(some, some.length);
    }

    private int endsUpTo(int pixel) {
        int low = 0;
        for (int high = ends.length; low < high; ) {
            int middle = (low + high) / 2;
            if (ends[middle] <= pixel) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Region combined(Region other, int table) {
        int[] merged = new int[ends.length + other.ends.length];
        int count = 0;
        for (int i = 0, j = 0; i + j < merged.length; ) {
            int mine = i < ends.length ? ends[i] : Integer.MAX_VALUE;
            int theirs = j < other.ends.length ? other.ends[j] : Integer.MAX_VALUE;
            i += mine <= theirs ? 1 : 0;
            j += theirs <= mine ? 1 : 0;
            if (((table >> ((i & 1) + 2 * (j & 1))) & 1) != (count & 1)) {
                merged[count++] = Math.min(mine, theirs);
            }
        }
        return new Region(merged, count);
    }
}
