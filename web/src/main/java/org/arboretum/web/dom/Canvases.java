package org.arboretum.web.dom;

import org.arboretum.draw.Bitmap;
import org.teavm.jso.JSBody;
import org.teavm.jso.typedarrays.Int32Array;

/** Moves pixels between bitmaps and canvases. */
public final class Canvases {
    /** Rows pass through this on their way to a canvas. A fresh array for each picture costs more than the copying. */
    private static final int[] BAND = new int[1 << 18];

    private Canvases() {}

    /** Gives the canvas the bitmap's size and pixels. */
    public static Tag paint(Tag canvas, Bitmap bitmap) {
        canvas.with("width", bitmap.width()).with("height", bitmap.height());
        paintRows(canvas, bitmap, 0, bitmap.height());
        return canvas;
    }

    /** Copies rows, up to but not including {@code end}, to a canvas of the bitmap's size. */
    public static void paintRows(Tag canvas, Bitmap bitmap, int first, int end) {
        int width = bitmap.width();
        int rowsAtOnce = BAND.length / width;
        for (int row = first; row < end; row += rowsAtOnce) {
            int count = Math.min(rowsAtOnce, end - row) * width;
            swapRedAndBlue(bitmap.pixels(), row * width, BAND, count);
            put(canvas, Int32Array.fromJavaArray(BAND), count, width, row);
        }
    }

    /** Changes a canvas's size in pixels, and keeps its picture. */
    @JSBody(
            params = {"canvas", "width", "height"},
            script = "var copy = canvas.cloneNode(); copy.getContext('2d').drawImage(canvas, 0, 0);"
                    + "canvas.width = width; canvas.height = height;"
                    + "canvas.getContext('2d').drawImage(copy, 0, 0, width, height);")
    public static native void stretch(Tag canvas, int width, int height);

    static Bitmap read(Tag canvas) {
        int width = widthOf(canvas);
        int[] pixels = pixelsOf(canvas).copyToJavaArray();
        swapRedAndBlue(pixels, 0, pixels, pixels.length);
        return new Bitmap(width, pixels.length / width, pixels);
    }

    private static void swapRedAndBlue(int[] from, int offset, int[] to, int count) {
        for (int i = 0; i < count; i++) {
            int pixel = from[offset + i];
            to[i] = (pixel & 0xff00ff00) | ((pixel >> 16) & 0xff) | ((pixel & 0xff) << 16);
        }
    }

    @JSBody(
            params = {"canvas", "pixels", "count", "width", "row"},
            script = "canvas.getContext('2d').putImageData("
                    + "new ImageData(new Uint8ClampedArray(pixels.buffer, 0, 4 * count), width), 0, row);")
    private static native void put(Tag canvas, Int32Array pixels, int count, int width, int row);

    @JSBody(params = "canvas", script = "return canvas.width;")
    private static native int widthOf(Tag canvas);

    @JSBody(
            params = "canvas",
            script = "return new Int32Array("
                    + "canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);")
    private static native Int32Array pixelsOf(Tag canvas);
}
