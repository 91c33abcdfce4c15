package org.arboretum.web.dom;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.file.Blob;

/** Reads and writes picture files with the browser's own codecs. */
public final class ImageCodec {
    @JSFunctor
    private interface CanvasReceiver extends JSObject {
        void receive(Tag canvas);
    }

    private ImageCodec() {}

    /**
     * Reads a picture file, upright, and shrinks it if a side is longer than {@code longestSide}. The route through
     * a file never taints the canvas, even from file:// or in a sandbox.
     */
    public static void decode(Blob file, int longestSide, Consumer<Bitmap> decoded, Runnable failed) {
        decodeToCanvas(file, longestSide, canvas -> decoded.accept(Canvases.read(canvas)), failed::run);
    }

    @JSBody(params = "canvas", script = "return canvas.toDataURL();")
    public static native String dataUrl(Tag canvas);

    /** Encodes a PNG. It fails where the canvas is larger than the browser allows. */
    @JSBody(
            params = {"canvas", "receiver", "failed"},
            script = "canvas.toBlob(function(blob) { if (blob) receiver(blob); else failed(); });")
    public static native void encode(Tag canvas, Blobs.Receiver receiver, Callback failed);

    @JSBody(
            params = {"file", "longest", "receiver", "failed"},
            script = "createImageBitmap(file).then(function(image) {"
                    + "var canvas = document.createElement('canvas');"
                    + "var scale = Math.min(1, longest / Math.max(image.width, image.height));"
                    + "canvas.width = Math.max(1, Math.round(image.width * scale));"
                    + "canvas.height = Math.max(1, Math.round(image.height * scale));"
                    + "var context = canvas.getContext('2d'); context.imageSmoothingQuality = 'high';"
                    + "context.drawImage(image, 0, 0, canvas.width, canvas.height); image.close();"
                    + "receiver(canvas); }, failed);")
    private static native void decodeToCanvas(Blob file, int longest, CanvasReceiver receiver, Callback failed);
}
