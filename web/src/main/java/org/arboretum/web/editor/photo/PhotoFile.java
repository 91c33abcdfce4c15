package org.arboretum.web.editor.photo;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Orientation;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Int8Array;

/** Reads a user's photo, upright in every browser. */
final class PhotoFile {
    @JSFunctor
    private interface BytesReceiver extends JSObject {
        void receive(Int8Array bytes);
    }

    private PhotoFile() {}

    static void read(Blob file, WorkerPool pool, Consumer<Bitmap> done, Runnable failed) {
        readChunked(file, bytes -> decode(file, bytes, pool, done, failed), failed::run);
    }

    private static void decode(Blob file, Int8Array bytes, WorkerPool pool, Consumer<Bitmap> done, Runnable failed) {
        byte[] shared = bytes.toJavaArray();
        ExifChunk exif = ExifChunk.find(shared);
        if (exif == null) {
            pool.decode(file, PhotoFamily.LONGEST_SIDE, done, failed);
        } else {
            exif.hideIn(shared);
            pool.decode(
                    blobOf(Int8Array.fromJavaArray(shared)),
                    PhotoFamily.LONGEST_SIDE,
                    stored -> done.accept(Orientation.upright(stored, exif.orientation())),
                    failed);
        }
    }

    /** Gives the bytes of a file that begins as a WebP or a PNG does, and none of any other, which may be a film. */
    @JSBody(
            params = {"file", "receiver", "failed"},
            script = "file.slice(0, 12).text().then(function(start) {"
                    + "return /^.PNG|WEBP$/.test(start) ? file.arrayBuffer() : 0;"
                    + "}).then(function(bytes) { receiver(new Int8Array(bytes)); }, function() { failed(); });")
    private static native void readChunked(Blob file, BytesReceiver receiver, Callback failed);

    @JSBody(params = "bytes", script = "return new Blob([bytes]);")
    private static native Blob blobOf(Int8Array bytes);
}
