package org.arboretum.raster;

import org.arboretum.detail.Visibility;
import org.arboretum.draw.Pixels;
import org.arboretum.geometry.Viewport;

/** Says what can still be seen of a tile, from what has been drawn on it so far. */
final class TileVisibility implements Visibility {
    private final Tile tile;
    private final double left;
    private final double top;
    private final double scale;

    /** In pixels. On a tile that had to be coarsened twice, a subtree counts as hidden when all but this much of its rim is. */
    private final double fringe;

    TileVisibility(Tile tile, Viewport viewport, int coarseness) {
        this.tile = tile;
        left = viewport.left();
        top = viewport.top();
        scale = viewport.scale();
        fringe = coarseness < 2 ? 0 : 1 << coarseness;
    }

    @Override
    public boolean shows(double x0, double y0, double x1, double y1) {
        double west = (x0 - left) * scale;
        double east = (x1 - left) * scale;
        double north = (top - y1) * scale;
        double south = (top - y0) * scale;
        int width = tile.width();
        int height = tile.height();
        // Ink spreads a little past the shapes that it stands for.
        if (east < -1 || south < -1 || west > width + 1 || north > height + 1) {
            return false;
        }
        double trimX = Pixels.lesser(fringe, (east - west) / 2);
        double trimY = Pixels.lesser(fringe, (south - north) / 2);
        return !tile.isClosed(
                Pixels.first(west + trimX, width - 1),
                Pixels.first(north + trimY, height - 1),
                Pixels.first(east - trimX, width - 1),
                Pixels.first(south - trimY, height - 1));
    }

    @Override
    public boolean isMostlyOccluded(double x0, double y0, double x1, double y1, double share) {
        return tile.isMostlyClosed(
                Pixels.first((x0 - left) * scale, tile.width() - 1),
                Pixels.first((top - y1) * scale, tile.height() - 1),
                Pixels.first((x1 - left) * scale, tile.width() - 1),
                Pixels.first((top - y0) * scale, tile.height() - 1),
                (int) (share * Tile.WHOLE));
    }
}
