package org.arboretum.web.animation;

import org.arboretum.web.service.FrameJob;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** A file in the making. Its parts are blobs, which a browser may keep on disk. */
final class FileParts {
    private final JSObject parts = newList();

    void add(Int8Array bytes) {
        push(parts, bytes);
    }

    /** The whole file, with these bytes before its parts. */
    Blob toFile(byte[] start, String type) {
        return join(Int8Array.fromJavaArray(start), parts, type);
    }

    static Int8Array bytesOf(FrameJob.Encoded frame) {
        return view(Int32Array.fromJavaArray(frame.words()), frame.length());
    }

    @JSBody(script = "return [];")
    private static native JSObject newList();

    @JSBody(
            params = {"parts", "bytes"},
            script = "parts.push(new Blob([bytes]));")
    private static native void push(JSObject parts, Int8Array bytes);

    @JSBody(
            params = {"start", "parts", "type"},
            script = "return new Blob([start].concat(parts), {type: type});")
    private static native Blob join(Int8Array start, JSObject parts, String type);

    @JSBody(
            params = {"words", "length"},
            script = "return new Int8Array(words.buffer, words.byteOffset, length);")
    private static native Int8Array view(Int32Array words, int length);
}
