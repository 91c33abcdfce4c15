package org.arboretum.web.service;

import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Viewport;
import org.arboretum.raster.Quality;

/**
 * A finished part of a picture.
 *
 * @param rgba its pixels in a canvas's order, 0xAABBGGRR, or a single one where all are the same
 * @param coarsened whether some tile ran past its budget of work
 * @param milliseconds the time spent drawing, without the pauses
 */
public record Patch(int column, int row, int width, int height, Bitmap rgba, boolean coarsened, double milliseconds) {
    /** Asks for the tiles of a square that starts on the grid of tiles. It ends where the picture does, if sooner. */
    public static Request request(SceneInput scene, Quality quality, int column, int row, int side) {
        Request request = scene.request(RenderService.TILES);
        request.packet().put(quality == Quality.FULL).put(column).put(row).put(side);
        return request;
    }

    /** Asks for a small picture as one patch. */
    public static Request requestWhole(SceneInput scene, Quality quality) {
        return request(scene, quality, 0, 0, Viewport.LONGEST_SIDE);
    }

    public static Patch read(Packet answer) {
        return new Patch(
                answer.whole(),
                answer.whole(),
                answer.whole(),
                answer.whole(),
                answer.bitmap(),
                answer.flag(),
                answer.number());
    }

    Packet answer() {
        return Packet.answer()
                .put(column)
                .put(row)
                .put(width)
                .put(height)
                .put(rgba)
                .put(coarsened)
                .put(milliseconds);
    }
}
