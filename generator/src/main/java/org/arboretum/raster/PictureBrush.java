package org.arboretum.raster;

import org.arboretum.draw.Surface;

/** Lays down a scaled and turned picture. All lengths are in a tile's pixels. */
final class PictureBrush extends Surface {
    private final Tile tile;

    PictureBrush(Tile tile) {
        this.tile = tile;
    }

    @Override
    protected int width() {
        return tile.width();
    }

    @Override
    protected int height() {
        return tile.height();
    }

    @Override
    protected boolean isClosed(int column, int row) {
        return tile.isClosed(column, row);
    }

    @Override
    protected void blend(int column, int row, int premultiplied) {
        tile.blend(column, row, premultiplied);
    }
}
