package org.arboretum.web.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.ArrayBufferView;
import org.teavm.jso.typedarrays.Int32Array;

/** Files in memory: making, reading and saving them. */
public final class Blobs {
    /** Takes a file. */
    @JSFunctor
    public interface Receiver extends JSObject {
        void receive(Blob blob);
    }

    /** Takes a file's text. */
    @JSFunctor
    public interface TextReceiver extends JSObject {
        void receive(String text);
    }

    private Blobs() {}

    @JSBody(
            params = {"text", "type"},
            script = "return new Blob([text], {type: type});")
    public static native Blob ofText(String text, String type);

    @JSBody(
            params = "base64",
            script = "var text = atob(base64), bytes = new Uint8Array(text.length);"
                    + "for (var i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);"
                    + "return new Blob([bytes]);")
    public static native Blob ofBase64(String base64);

    /** A file of little-endian words, which is how every browser's machine holds them. */
    public static Blob ofWords(int[] words, String type) {
        return ofArray(Int32Array.fromJavaArray(words), type);
    }

    @JSBody(
            params = {"array", "type"},
            script = "return new Blob([array], {type: type});")
    public static native Blob ofArray(ArrayBufferView array, String type);

    /** Reads the file as UTF-8. */
    @JSBody(
            params = {"blob", "receiver", "failed"},
            script = "blob.text().then(receiver, failed);")
    public static native void readText(Blob blob, TextReceiver receiver, Callback failed);

    /** An address for an element's src, which holds the file in memory until it is given to {@link #release}. */
    @JSBody(params = "blob", script = "return URL.createObjectURL(blob);")
    public static native String addressOf(Blob blob);

    @JSBody(params = "address", script = "URL.revokeObjectURL(address);")
    public static native void release(String address);

    /** Starts a download. A sandboxed frame ignores it and says nothing, so offer another way too. */
    @JSBody(
            params = {"blob", "name"},
            script = "var link = document.createElement('a'); link.href = URL.createObjectURL(blob);"
                    + "link.download = name; link.click();"
                    + "setTimeout(function() { URL.revokeObjectURL(link.href); }, 60000);")
    public static native void download(Blob blob, String name);
}
