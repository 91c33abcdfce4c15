package org.arboretum.family.window;

import java.util.Arrays;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.shape.Curve;

/** The part of a window that is not carved yet. What is taken is kept as discs, in a grid so that near ones are found. */
final class FreeSpace {
    private static final int MOST_CELLS_ACROSS = 128;
    private static final int CURVE_PIECES = 8;

    /** Links are numbered from 1. */
    private static final int NONE = 0;

    private final Polygon window;
    private final Box box;
    private final double cell;
    private final int columns;
    private final int rows;

    /** Each cell's chain of discs: the number of its first link, and for each link the next one's. */
    private final int[] cells;

    private int[] nextLinks = new int[1024];

    /** For each link, its disc's x, y and radius. */
    private double[] discs = new double[3 * nextLinks.length];

    private int links;
    private int lastObstacle = NONE;
    private int earlierObstacle = NONE;

    /** The grid is quickest for questions about discs of about {@code usualRadius}. */
    FreeSpace(Polygon window, double usualRadius) {
        this.window = window;
        box = window.box();
        cell = Math.max(2 * usualRadius, box.longerSide() / MOST_CELLS_ACROSS);
        columns = 1 + (int) (box.width() / cell);
        rows = 1 + (int) (box.height() / cell);
        cells = new int[columns * rows];
    }

    void take(Point centre, double radius) {
        for (int row = row(centre.y() - radius); row <= row(centre.y() + radius); row++) {
            for (int column = column(centre.x() - radius); column <= column(centre.x() + radius); column++) {
                if (++links == nextLinks.length) {
                    nextLinks = Arrays.copyOf(nextLinks, 2 * links);
                    discs = Arrays.copyOf(discs, 3 * nextLinks.length);
                }
                discs[3 * links] = centre.x();
                discs[3 * links + 1] = centre.y();
                discs[3 * links + 2] = radius;
                nextLinks[links] = cells[row * columns + column];
                cells[row * columns + column] = links;
            }
        }
    }

    /** Whether this disc meets nothing that is taken. It may lie outside the window. */
    boolean isFree(double x, double y, double radius) {
        // Questions come along a stem, on its two sides by turns, so what was in the way just now mostly still is.
        if (meets(lastObstacle, x, y, radius)) {
            return false;
        }
        int obstacle = meets(earlierObstacle, x, y, radius) ? earlierObstacle : obstacleAt(x, y, radius);
        if (obstacle != NONE) {
            earlierObstacle = lastObstacle;
            lastObstacle = obstacle;
        }
        return obstacle == NONE;
    }

    /** It looks under the centre first, where an obstacle is likeliest. */
    private int obstacleAt(double x, double y, double radius) {
        int obstacle = obstacleIn(row(y) * columns + column(x), x, y, radius);
        if (obstacle != NONE) {
            return obstacle;
        }
        int lastRow = row(y + radius);
        int firstColumn = column(x - radius);
        int lastColumn = column(x + radius);
        for (int row = row(y - radius); obstacle == NONE && row <= lastRow; row++) {
            for (int column = firstColumn; obstacle == NONE && column <= lastColumn; column++) {
                obstacle = obstacleIn(row * columns + column, x, y, radius);
            }
        }
        return obstacle;
    }

    private int obstacleIn(int index, double x, double y, double radius) {
        int link = cells[index];
        while (link != NONE && !meets(link, x, y, radius)) {
            link = nextLinks[link];
        }
        return link;
    }

    private boolean meets(int link, double x, double y, double radius) {
        double dx = discs[3 * link] - x;
        double dy = discs[3 * link + 1] - y;
        double reach = radius + discs[3 * link + 2];
        return link != NONE && dx * dx + dy * dy < reach * reach;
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
