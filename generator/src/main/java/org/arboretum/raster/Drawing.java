package org.arboretum.raster;

import org.arboretum.draw.Bitmap;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;

/** A picture being drawn on one thread. It pauses between calls to {@link #advance}, and is cancelled by dropping it. */
public final class Drawing {
    /** What to tell a user whose picture ran past the budget of work. */
    public static final Message COARSENED = CommonMessages.coarsened();

    private final Scene scene;
    private final Quality quality;
    private final TilePainter painter;
    private final Bitmap bitmap;
    private int column;
    private int row;
    private boolean coarsened;

    /** The painter belongs to this drawing until it is finished or dropped. */
    public Drawing(Scene scene, Quality quality, TilePainter painter) {
        this.scene = scene;
        this.quality = quality;
        this.painter = painter;
        bitmap = new Bitmap(scene.width(), scene.height());
        painter.begin(scene, quality, 0, 0);
    }

    /** Draws a whole picture at full quality. */
    public static Bitmap of(Scene scene) {
        return new Drawing(scene, Quality.FULL, new TilePainter()).finish();
    }

    /** Goes on for about this many steps, or to the end of a tile, and says whether the picture is finished. */
    public boolean advance(int steps) {
        if (row < scene.height() && painter.advance(steps)) {
            painter.copyTo(bitmap.pixels(), row * scene.width() + column, scene.width());
            coarsened |= painter.coarsened();
            column += TilePainter.SIDE;
            if (column >= scene.width()) {
                column = 0;
                row += TilePainter.SIDE;
            }
            if (row < scene.height()) {
                painter.begin(scene, quality, column, row);
            }
        }
        return row >= scene.height();
    }

    public Bitmap finish() {
        boolean finished = false;
        while (!finished) {
            finished = advance(Integer.MAX_VALUE);
        }
        return bitmap;
    }

    /** The picture so far. Tiles that are not finished are transparent. */
    public Bitmap bitmap() {
        return bitmap;
    }

    /** Whether some part ran past the budget of work, and was drawn with less detail. Tell the user. */
    public boolean coarsened() {
        return coarsened;
    }
}
