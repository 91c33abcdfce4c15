package org.arboretum.web.dom;

import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Int32Array;

/** Paints bitmaps on canvases. */
public final class Canvases {
    /** Rows pass through this on their way to a canvas. A fresh array for each picture costs more than the copying. */
    private static final int[] BAND = new int[1 << 18];

    private Canvases() {}

    /** Gives the canvas the bitmap's size and pixels. */
    public static Tag paint(Tag canvas, Bitmap bitmap) {
        int width = bitmap.width();
        resize(canvas, width, bitmap.height());
        int rowsAtOnce = BAND.length / width;
        for (int row = 0; row < bitmap.height(); row += rowsAtOnce) {
            int count = Math.min(rowsAtOnce, bitmap.height() - row) * width;
            ChannelOrder.swapRedAndBlue(bitmap.pixels(), row * width, BAND, count);
            put(canvas, Int32Array.fromJavaArray(BAND), count, width, 0, row);
        }
        return canvas;
    }

    /** Copies pixels that are in the canvas's own order to a part of it. */
    public static void putRgba(Tag canvas, Bitmap rgba, int column, int row) {
        put(canvas, Int32Array.fromJavaArray(rgba.pixels()), rgba.pixels().length, rgba.width(), column, row);
    }

    /** Gives a part of the canvas one colour, which is opaque or none. */
    public static void fill(Tag canvas, int colour, int column, int row, int width, int height) {
        fillRect(canvas, Colours.css(colour), column, row, width, height);
    }

    /** Clears the canvas, unless it has this size already. */
    public static Tag resize(Tag canvas, int width, int height) {
        return canvas.with("width", width).with("height", height);
    }

    @JSBody(
            params = "canvas",
            script =
                    "var copy = document.createElement('canvas'); copy.width = canvas.width; copy.height = canvas.height;"
                            + "copy.getContext('2d').drawImage(canvas, 0, 0); return copy;")
    public static native Tag copy(Tag canvas);

    @JSBody(
            params = {"canvas", "pixels", "count", "width", "column", "row"},
            script = "canvas.getContext('2d').putImageData("
                    + "new ImageData(new Uint8ClampedArray(pixels.buffer, 0, 4 * count), width), column, row);")
    private static native void put(Tag canvas, Int32Array pixels, int count, int width, int column, int row);

    @JSBody(
            params = {"canvas", "colour", "x", "y", "width", "height"},
            script = "var context = canvas.getContext('2d'); context.fillStyle = colour;"
                    + "context[colour ? 'fillRect' : 'clearRect'](x, y, width, height);")
    private static native void fillRect(Tag canvas, String colour, int x, int y, int width, int height);
}
