package org.arboretum.draw;

import org.arboretum.geometry.Affine;

/** Pixels that are filled with pictures from front to back. */
public abstract class Surface {
    /** Pixels are visited in squares that are halved down to this side, so that empty parts are passed over at once. */
    private static final int SMALLEST_SQUARE = 4;

    /** A sample reads nothing that is farther than this along a picture's axes, in pixels of the coarser grid. */
    private static final double FILTER_REACH = 1.75;

    protected abstract int width();

    protected abstract int height();

    /** Whether nothing more can show through this pixel. */
    protected abstract boolean isClosed(int column, int row);

    /** Puts a premultiplied colour behind what the pixel holds. */
    protected abstract void blend(int column, int row, int premultiplied);

    /**
     * Lays a picture behind what is there.
     *
     * @return how many pixels were looked at
     */
    public final int lay(Texture texture, Affine placement) {
        double scale = placement.scale();
        if (!(scale > 0)) {
            return 0;
        }
        double halfWidth = texture.width() / 2.0;
        double halfHeight = texture.height() / 2.0;
        // Filtering spreads a picture's edge by under two and a half pixels of the coarser of the two grids.
        double spread = 2.5 * Math.max(1, scale);
        double reachX = halfWidth * Math.abs(placement.ux()) + halfHeight * Math.abs(placement.vx()) + spread;
        double reachY = halfWidth * Math.abs(placement.uy()) + halfHeight * Math.abs(placement.vy()) + spread;
        double centreX = placement.xOf(halfWidth, halfHeight);
        double centreY = placement.yOf(halfWidth, halfHeight);
        int left = Pixels.first(centreX - reachX, width());
        int top = Pixels.first(centreY - reachY, height());
        int right = Pixels.first(centreX + reachX + 1, width());
        int bottom = Pixels.first(centreY + reachY + 1, height());
        if (left >= right || top >= bottom) {
            return 0;
        }
        int side = SMALLEST_SQUARE;
        while (side < right - left || side < bottom - top) {
            side *= 2;
        }
        return new Laying(texture, placement, right, bottom).square(left, top, side);
    }

    /** One picture on its way onto the pixels before a column and a row. */
    private final class Laying {
        private final Texture texture;
        private final Sampler sampler;
        private final Affine back;
        private final int right;
        private final int bottom;
        private final double filterReach;

        /** How far along the picture's axes a step of one pixel both across and down can lead. */
        private final double diagonal;

        Laying(Texture texture, Affine placement, int right, int bottom) {
            this.texture = texture;
            this.right = right;
            this.bottom = bottom;
            double footprint = 1 / placement.scale();
            sampler = texture.sampler(footprint);
            back = placement.inverse();
            filterReach = FILTER_REACH * Math.max(1, footprint);
            diagonal = Math.max(Math.abs(back.ux()) + Math.abs(back.vx()), Math.abs(back.uy()) + Math.abs(back.vy()));
        }

        /** Lays what falls on one square, and says how many pixels were looked at. */
        int square(int left, int top, int side) {
            if (left >= right || top >= bottom) {
                return 0;
            }
            int half = side / 2;
            double x = back.xOf(left + half, top + half);
            double y = back.yOf(left + half, top + half);
            if (texture.isClear(x, y, (half - 0.5) * diagonal + filterReach)) {
                return 1;
            }
            if (side > SMALLEST_SQUARE) {
                return square(left, top, half)
                        + square(left + half, top, half)
                        + square(left, top + half, half)
                        + square(left + half, top + half, half);
            }
            fill(left, top, Math.min(right, left + side), Math.min(bottom, top + side));
            return side * side;
        }

        private void fill(int left, int top, int pastColumn, int pastRow) {
            double stepX = back.ux();
            double stepY = back.uy();
            for (int row = top; row < pastRow; row++) {
                double x = back.xOf(left + 0.5, row + 0.5);
                double y = back.yOf(left + 0.5, row + 0.5);
                for (int column = left; column < pastColumn; column++) {
                    int colour = isClosed(column, row) ? 0 : sampler.sample(x, y);
                    if (colour != 0) {
                        blend(column, row, colour);
                    }
                    x += stepX;
                    y += stepY;
                }
            }
        }
    }
}
