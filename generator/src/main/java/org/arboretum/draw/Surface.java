package org.arboretum.draw;

import org.arboretum.geometry.Affine;

/** Pixels that are filled with pictures from front to back. */
public abstract class Surface {
    /** Pixels are visited in squares of this side, so that a picture's empty parts are passed over at once. */
    private static final int CELL = 8;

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
        int right = Pixels.first(centreX + reachX + 1, width());
        int bottom = Pixels.first(centreY + reachY + 1, height());
        Affine back = placement.inverse();
        double footprint = 1 / scale;
        double cellReach = (0.71 * CELL + spread) * footprint;
        int looked = 0;
        for (int top = Pixels.first(centreY - reachY, height()); top < bottom; top += CELL) {
            for (int left = Pixels.first(centreX - reachX, width()); left < right; left += CELL) {
                double x = left + CELL / 2.0;
                double y = top + CELL / 2.0;
                looked++;
                if (!texture.isClear(back.xOf(x, y), back.yOf(x, y), cellReach)) {
                    fill(
                            texture,
                            back,
                            footprint,
                            left,
                            top,
                            Math.min(right, left + CELL),
                            Math.min(bottom, top + CELL));
                    looked += CELL * CELL;
                }
            }
        }
        return looked;
    }

    private void fill(Texture texture, Affine back, double footprint, int left, int top, int right, int bottom) {
        double stepX = back.ux();
        double stepY = back.uy();
        for (int row = top; row < bottom; row++) {
            double x = back.xOf(left + 0.5, row + 0.5);
            double y = back.yOf(left + 0.5, row + 0.5);
            for (int column = left; column < right; column++) {
                int colour = isClosed(column, row) ? 0 : texture.sample(x, y, footprint);
                if (colour != 0) {
                    blend(column, row, colour);
                }
                x += stepX;
                y += stepY;
            }
        }
    }
}
