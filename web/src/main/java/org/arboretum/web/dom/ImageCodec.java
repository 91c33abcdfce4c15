package org.arboretum.web.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Int32Array;

/** Reads and writes picture files with the browser's own codecs. */
public final class ImageCodec {
    /** Takes a picture's pixels, each 0xAARRGGBB. */
    @JSFunctor
    public interface PixelReceiver extends JSObject {
        void receive(Int32Array pixels, int width, int height);
    }

    private ImageCodec() {}

    /**
     * Reads a picture file, upright, and shrinks it if a side is longer than {@code longestSide}. The route through
     * a file never taints the canvas, even from file:// or in a sandbox. It works in a worker too.
     */
    @JSBody(
            params = {"file", "longestSide", "receiver", "failed"},
            script =
                    "Promise.resolve(file).then(function(blob) { return createImageBitmap(blob); }).then(function(image) {"
                            + "var canvas = self.document ? document.createElement('canvas') : new OffscreenCanvas(1, 1);"
                            + "var scale = Math.min(1, longestSide / Math.max(image.width, image.height));"
                            + "canvas.width = Math.max(1, Math.round(image.width * scale));"
                            + "canvas.height = Math.max(1, Math.round(image.height * scale));"
                            + "var context = canvas.getContext('2d'); context.imageSmoothingQuality = 'high';"
                            + "context.drawImage(image, 0, 0, canvas.width, canvas.height); image.close();"
                            + "return context.getImageData(0, 0, canvas.width, canvas.height); }).then(function(image) {"
                            + "var pixels = new Int32Array(image.data.buffer);"
                            + "for (var i = 0; i < pixels.length; i++)"
                            + "  pixels[i] = (pixels[i] & 0xff00ff00) | ((pixels[i] >> 16) & 255) | ((pixels[i] & 255) << 16);"
                            + "receiver(pixels, image.width, image.height); }, function() { failed(); });")
    public static native void decode(Blob file, int longestSide, PixelReceiver receiver, Callback failed);

    @JSBody(params = "canvas", script = "return canvas.toDataURL();")
    public static native String dataUrl(Tag canvas);

    /** Gives the text of a file of this media type, in base 64. */
    @JSBody(
            params = {"canvas", "type", "receiver", "failed"},
            script = "canvas.toBlob(function(blob) { if (!blob) return failed();"
                    + "var reader = new FileReader(); reader.onerror = function() { failed(); };"
                    + "reader.onload = function() { receiver(reader.result.slice(reader.result.indexOf(',') + 1)); };"
                    + "reader.readAsDataURL(blob); }, type, 0.92);")
    public static native void encodeBase64(Tag canvas, String type, Blobs.TextReceiver receiver, Callback failed);

    /** Encodes a PNG. It fails where the canvas is larger than the browser allows. */
    @JSBody(
            params = {"canvas", "receiver", "failed"},
            script = "canvas.toBlob(function(blob) { if (blob) receiver(blob); else failed(); });")
    public static native void encode(Tag canvas, Blobs.Receiver receiver, Callback failed);
}
