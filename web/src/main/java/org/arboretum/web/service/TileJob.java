package org.arboretum.web.service;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.raster.TilePainter;
import org.arboretum.web.dom.ChannelOrder;
import org.jspecify.annotations.Nullable;

/** Draws one {@link Patch}. It borrows a painter only while it runs, since each holds over a megabyte. */
final class TileJob implements Job {
    private static final int STEPS_AT_ONCE = 2000;

    private final Scene scene;
    private final Quality quality;
    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final List<TilePainter> idlePainters;
    private final TilePainter painter;
    private @Nullable Bitmap bitmap;
    private int column;
    private int row;
    private boolean coarsened;
    private double milliseconds;

    TileJob(Scene scene, Packet request, List<TilePainter> idlePainters) {
        this.scene = scene;
        this.idlePainters = idlePainters;
        quality = request.flag() ? Quality.FULL : Quality.DRAFT;
        left = request.whole();
        top = request.whole();
        int side = request.whole();
        width = Math.min(side, scene.width() - left);
        height = Math.min(side, scene.height() - top);
        painter = idlePainters.isEmpty() ? new TilePainter() : idlePainters.remove(idlePainters.size() - 1);
        painter.begin(scene, quality, left, top);
    }

    @Override
    public @Nullable Packet advance() {
        double start = Clock.milliseconds();
        if (painter.advance(STEPS_AT_ONCE)) {
            finishTile();
        }
        milliseconds += Clock.milliseconds() - start;
        return row < height || bitmap == null
                ? null
                : new Patch(left, top, width, height, bitmap, coarsened, milliseconds).answer();
    }

    @Override
    public void close() {
        idlePainters.add(painter);
    }

    private void finishTile() {
        // Half the tiles of a tree are empty, and their pixels would cost as much to hand over as to draw the rest.
        if (painter.isBlank() && Math.max(width, height) <= TilePainter.SIDE) {
            bitmap = new Bitmap(1, 1, new int[] {scene.background()});
        } else {
            bitmap = bitmap == null ? new Bitmap(width, height) : bitmap;
            painter.copyTo(bitmap.pixels(), row * width + column, width);
        }
        coarsened |= painter.coarsened();
        column += TilePainter.SIDE;
        if (column >= width) {
            column = 0;
            row += TilePainter.SIDE;
        }
        if (row < height) {
            painter.begin(scene, quality, left + column, top + row);
        } else {
            ChannelOrder.swapRedAndBlue(bitmap.pixels());
        }
    }
}
