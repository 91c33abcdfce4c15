package org.arboretum.web.share;

import java.util.Map;
import org.arboretum.codec.StoredZip;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Callback;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Int8Array;

/** Fetches and encodes the files of a package, in the browser. */
final class PackageFiles {
    /** What the site publishes for packages, in package-parts.js. */
    interface Parts extends JSObject {
        @JSProperty
        String getScript();

        @JSProperty
        String getStyles();
    }

    @JSFunctor
    interface PartsReceiver extends JSObject {
        void receive(Parts parts);
    }

    private PackageFiles() {}

    /** A classic script is the one route that works from a folder too. It leaves its value on its own element. */
    @JSBody(
            params = {"folder", "receiver", "failed"},
            script = "var script = document.createElement('script');"
                    + "script.src = folder + 'package-parts.js?t=' + Date.now();"
                    + "script.onload = script.onerror = function() {"
                    + "script.remove(); if (script.published) receiver(script.published); else failed(); };"
                    + "document.head.append(script);")
    static native void loadParts(String folder, PartsReceiver receiver, Callback failed);

    static Blob zip(Map<String, byte[]> files) {
        return Blobs.ofArray(Int8Array.copyFromJavaArray(StoredZip.of(files)), "application/zip");
    }

    static byte[] ofDataUrl(String url) {
        return decoded(url).copyToJavaArray();
    }

    static byte[] utf8(String text) {
        return encoded(text).copyToJavaArray();
    }

    @JSBody(params = "text", script = "return new Int8Array(new TextEncoder().encode(text));")
    private static native Int8Array encoded(String text);

    @JSBody(
            params = "url",
            script =
                    "return Int8Array.from(atob(url.split(',')[1]), function(letter) { return letter.charCodeAt(0); });")
    private static native Int8Array decoded(String url);
}
