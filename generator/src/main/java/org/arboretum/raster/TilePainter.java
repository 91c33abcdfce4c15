package org.arboretum.raster;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Viewport;

/**
 * Draws one tile of a picture at a time, within a budget of work. Tiles lie on a fixed grid and know nothing of
 * each other, so a picture's bytes do not depend on who draws which. A painter holds 1.3 MB: keep one per thread.
 */
public final class TilePainter {
    public static final int SIDE = Tile.SIDE;

    private static final int COARSEST = 5;
    private static final int STEPS_AT_ONCE = 200;
    private static final int PIXELS_PER_STEP = 8;
    private static final Scene NOTHING = new Scene(target -> steps -> true, new Viewport(1, 1, 0, 0, 1), Colours.NONE);

    private final Tile tile = new Tile();
    private final TileSink sink = new TileSink(tile);
    private Scene scene = NOTHING;
    private Quality quality = Quality.FULL;
    private Walk walk = steps -> true;
    private int column;
    private int row;
    private int coarseness;
    private int stepsLeft;

    /** Starts the tile with this top-left pixel, each a multiple of {@link #SIDE}, and drops any unfinished one. */
    public void begin(Scene newScene, Quality newQuality, int firstColumn, int firstRow) {
        scene = newScene;
        quality = newQuality;
        column = firstColumn;
        row = firstRow;
        attempt(quality.coarseness());
    }

    /** Goes on for about this many steps, and says whether the tile is finished. */
    public boolean advance(int steps) {
        for (int allowed = steps; allowed > 0; ) {
            if (walk.advance(STEPS_AT_ONCE)) {
                return true;
            }
            int spent = STEPS_AT_ONCE + sink.takePixelsLooked() / PIXELS_PER_STEP;
            allowed -= spent;
            stepsLeft -= spent;
            if (stepsLeft < 0) {
                if (coarseness == COARSEST) {
                    return true;
                }
                attempt(coarseness + 1);
            }
        }
        return false;
    }

    /** Whether the tile ran past its budget, and so has less detail than was asked for. */
    public boolean coarsened() {
        return coarseness > quality.coarseness();
    }

    /** Whether the tile shows only the background. */
    public boolean isBlank() {
        return tile.isBlank();
    }

    /** Writes the tile's pixels, the first at {@code offset}, into rows that start {@code stride} apart. */
    public void copyTo(int[] pixels, int offset, int stride) {
        tile.copyTo(pixels, offset, stride, scene.background());
    }

    private void attempt(int newCoarseness) {
        coarseness = newCoarseness;
        stepsLeft = quality.stepsPerTile() / (coarsened() ? 2 : 1);
        Viewport viewport = scene.viewport()
                .part(column, row, Math.min(SIDE, scene.width() - column), Math.min(SIDE, scene.height() - row));
        tile.clear(viewport.width(), viewport.height());
        sink.aim(viewport);
        Visibility visibility = new TileVisibility(tile, viewport, coarseness);
        walk = scene.subject()
                .walk(new RenderTarget(sink, sink, visibility, LevelOfDetail.raster(viewport.scale(), coarseness)));
    }
}
