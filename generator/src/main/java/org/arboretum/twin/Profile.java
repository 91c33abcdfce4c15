package org.arboretum.twin;

import org.arboretum.draw.Bitmap;
import org.arboretum.outline.Point;

/**
 * The photo's colours along a line across a limb. Each cell is a mean along the limb, which keeps the bark's edges
 * and blurs the twigs that cross them.
 */
final class Profile {
    private static final int ROWS = 7;

    private final Point centre;
    private final Point across;
    private final double step;
    private final int cells;

    /** Running totals, so that the mean of any run of cells costs one subtraction. */
    private final Shade[] sums;

    private final double[] squares;

    /**
     * @param across a unit step
     * @param length how far the means run along the limb, in pixels
     * @param step a cell's size in pixels
     * @param reach the number of cells on each side of the centre
     */
    Profile(Bitmap photo, Point centre, Point across, double length, double step, int reach) {
        this.centre = centre;
        this.across = across;
        this.step = step;
        cells = 2 * reach;
        sums = new Shade[cells + 1];
        squares = new double[cells + 1];
        sums[0] = Shade.NONE;
        for (int cell = 0; cell < cells; cell++) {
            Shade sum = sums[cell];
            squares[cell + 1] = squares[cell];
            Point middle = placeOf(cell + 0.5);
            for (int row = 0; row < ROWS; row++) {
                double along = length * ((row + 0.5) / ROWS - 0.5);
                Shade shade = Shade.at(photo, middle.x() - along * across.y(), middle.y() + along * across.x());
                sum = sum.plus(shade, 1.0 / ROWS);
                squares[cell + 1] += shade.dot(shade) / ROWS;
            }
            sums[cell + 1] = sum;
        }
    }

    int cells() {
        return cells;
    }

    /** Border 0 is where the first cell begins. */
    Point placeOf(double border) {
        return centre.plus(across, (border - cells / 2.0) * step);
    }

    /** Of the cells between two borders. */
    Shade mean(int from, int to) {
        return Shade.NONE.plus(sums[to].minus(sums[from]), 1.0 / (to - from));
    }

    /** The standard deviation of all the samples between two borders. */
    double deviation(int from, int to) {
        Shade mean = mean(from, to);
        return Math.sqrt(Math.max(0, (squares[to] - squares[from]) / (to - from) - mean.dot(mean)));
    }
}
