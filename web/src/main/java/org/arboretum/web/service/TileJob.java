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
    private final Bitmap bitmap;
    private final List<TilePainter> idlePainters;
    private final TilePainter painter;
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
        bitmap = new Bitmap(Math.min(side, scene.width() - left), Math.min(side, scene.height() - top));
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
        return row < bitmap.height() ? null : new Patch(left, top, bitmap, coarsened, milliseconds).answer();
    }

    @Override
    public void close() {
        idlePainters.add(painter);
    }

    private void finishTile() {
        painter.copyTo(bitmap.pixels(), row * bitmap.width() + column, bitmap.width());
        coarsened |= painter.coarsened();
        column += TilePainter.SIDE;
        if (column >= bitmap.width()) {
            column = 0;
            row += TilePainter.SIDE;
        }
        if (row < bitmap.height()) {
            painter.begin(scene, quality, left + column, top + row);
        } else {
            ChannelOrder.swapRedAndBlue(bitmap.pixels(), 0, bitmap.pixels(), bitmap.pixels().length);
        }
    }
}
