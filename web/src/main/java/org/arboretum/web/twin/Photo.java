package org.arboretum.web.twin;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Scalars;
import org.arboretum.outline.Point;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.Canvases;
import org.arboretum.web.dom.ImageCodec;
import org.arboretum.web.dom.Tag;

/**
 * The photo that is being marked.
 *
 * @param name its file's, without the ending; empty for the example
 * @param encoded as saved work holds it
 */
record Photo(String name, Bitmap bitmap, Tag canvas, String encoded) {
    private static final int MOST_LOSSLESS_PIXELS = 2_500_000;

    static Photo restored(String name, Bitmap bitmap, String encoded) {
        return new Photo(name, bitmap, Canvases.paint(Tag.of("canvas"), bitmap), encoded);
    }

    /** Encoding the pixels afresh leaves out the camera's data, which may say where the photo was taken. */
    static void encode(String name, Bitmap bitmap, boolean drawn, Consumer<Photo> done, Callback failed) {
        Tag canvas = Canvases.paint(Tag.of("canvas"), bitmap);
        boolean lossless = (drawn && bitmap.pixels().length <= MOST_LOSSLESS_PIXELS) || !isOpaque(bitmap);
        ImageCodec.encodeBase64(
                canvas,
                lossless ? "image/png" : "image/jpeg",
                encoded -> done.accept(new Photo(name, bitmap, canvas, encoded)),
                failed);
    }

    boolean isExample() {
        return name.isEmpty();
    }

    int width() {
        return bitmap.width();
    }

    int height() {
        return bitmap.height();
    }

    Point pixelAt(Point shares) {
        return new Point(shares.x() * width(), shares.y() * height());
    }

    Point sharesOf(Point pixel) {
        return new Point(pixel.x() / width(), pixel.y() / height());
    }

    Point nearestTo(Point pixel) {
        return new Point(Scalars.clamp(pixel.x(), 0, width()), Scalars.clamp(pixel.y(), 0, height()));
    }

    private static boolean isOpaque(Bitmap bitmap) {
        for (int pixel : bitmap.pixels()) {
            if (pixel >>> 24 != 0xff) {
                return false;
            }
        }
        return true;
    }
}
