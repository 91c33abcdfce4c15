package org.arboretum.web.worker;

import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Int32Array;

/** For code that is compiled to JavaScript, whose arrays and strings are the browser's own, and need no copy. */
public final class ScriptMarshaller extends Marshaller {
    @Override
    Int32Array export(int[] pixels) {
        return Int32Array.fromJavaArray(pixels);
    }

    @Override
    JSString export(String text) {
        return JSString.valueOf(text);
    }

    @Override
    int[] adopt(Int32Array pixels) {
        return pixels.toJavaArray();
    }
}
