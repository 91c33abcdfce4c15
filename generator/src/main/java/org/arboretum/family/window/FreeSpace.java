package org.arboretum.family.window;

import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.shape.Curve;
import org.jspecify.annotations.Nullable;

/** The part of a window that is not carved yet. What is taken is kept as discs, in a grid so that near ones are found. */
final class FreeSpace {
    private static final int MOST_CELLS_ACROSS = 128;
    private static final int CURVE_PIECES = 8;

    private final Polygon window;
    private final Box box;
    private final double cell;
    private final int columns;
    private final int rows;
    private final @Nullable Disc[] cells;

    /** One link of a cell's chain. */
    private record Disc(
            double x, double y, double radius, @Nullable Disc next) {}

    /** The grid is quickest for questions about discs of about {@code usualRadius}. */
    FreeSpace(Polygon window, double usualRadius) {
        this.window = window;
        box = window.box();
        cell = Math.max(2 * usualRadius, box.longerSide() / MOST_CELLS_ACROSS);
        columns = 1 + (int) (box.width() / cell);
        rows = 1 + (int) (box.height() / cell);
        cells = new Disc[columns * rows];
    }

    void take(Point centre, double radius) {
        for (int row = row(centre.y() - radius); row <= row(centre.y() + radius); row++) {
            for (int column = column(centre.x() - radius); column <= column(centre.x() + radius); column++) {
                cells[row * columns + column] = new Disc(centre.x(), centre.y(), radius, cells[row * columns + column]);
            }
        }
    }

    /** Whether this disc meets nothing that is taken. It may lie outside the window. */
    boolean isFree(Point centre, double radius) {
        int lastRow = row(centre.y() + radius);
        int firstColumn = column(centre.x() - radius);
        int lastColumn = column(centre.x() + radius);
        for (int row = row(centre.y() - radius); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                for (Disc disc = cells[row * columns + column]; disc != null; disc = disc.next) {
                    double dx = disc.x - centre.x();
                    double dy = disc.y - centre.y();
                    if (dx * dx + dy * dy < (radius + disc.radius) * (radius + disc.radius)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Whether everything within {@code radius} of the segment lies inside the window. */
    boolean holds(Point from, Point to, double radius) {
        return window.clears(from, to, radius) && window.contains(from);
    }

    /** The same for a gently bent curve. */
    boolean holds(Curve curve, double radius) {
        for (int i = 0; i < CURVE_PIECES; i++) {
            if (!holds(Layer.at(curve, (double) i / CURVE_PIECES), Layer.at(curve, (i + 1.0) / CURVE_PIECES), radius)) {
                return false;
            }
        }
        return true;
    }

    private int column(double x) {
        return (int) Scalars.clamp((x - box.x0()) / cell, 0, columns - 1.0);
    }

    private int row(double y) {
        return (int) Scalars.clamp((y - box.y0()) / cell, 0, rows - 1.0);
    }
}
