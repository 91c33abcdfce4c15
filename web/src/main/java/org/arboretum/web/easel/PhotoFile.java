package org.arboretum.web.easel;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Orientation;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.text.Words;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.worker.WorkerPool;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Int8Array;

/** Reads a user's photo, upright in every browser. */
public final class PhotoFile {
    @JSFunctor
    private interface BytesReceiver extends JSObject {
        void receive(Int8Array bytes);
    }

    private PhotoFile() {}

    /** Shrinks it if a side is longer than {@code longestSide}. */
    public static void read(Blob file, int longestSide, WorkerPool pool, Consumer<Bitmap> done, Runnable failed) {
        readChunked(file, bytes -> decode(file, bytes, longestSide, pool, done, failed), failed::run);
    }

    /** What to say when the file of this name cannot be read. */
    public static Message refusal(String name) {
        return Message.sentences(
                PhotoEditorMessages.unreadable(name),
                Words.lower(name).contains(".hei")
                        ? PhotoEditorMessages.exportAsJpeg()
                        : PhotoEditorMessages.tryAnotherFormat());
    }

    private static void decode(
            Blob file, Int8Array bytes, int longestSide, WorkerPool pool, Consumer<Bitmap> done, Runnable failed) {
        byte[] shared = bytes.toJavaArray();
        ExifChunk exif = ExifChunk.find(shared);
        if (exif == null) {
            pool.decode(file, longestSide, done, failed);
        } else {
            exif.hideIn(shared);
            pool.decode(
                    Blobs.ofArray(Int8Array.fromJavaArray(shared), ""),
                    longestSide,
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
}
