package org.arboretum.web.worker;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSString;
import org.teavm.jso.typedarrays.Int32Array;

/**
 * For code that is compiled to WebAssembly. JavaScript cannot see its arrays, and one call for each pixel would be
 * slow, so they cross in chunks through a buffer that both sides see.
 */
public final class WasmMarshaller extends Marshaller {
    /** Few enough to be the arguments of one call. */
    private static final int CHUNK = 8192;

    private final IntBuffer shared =
            ByteBuffer.allocateDirect(4 * CHUNK).order(ByteOrder.nativeOrder()).asIntBuffer();

    @Override
    Int32Array export(int[] pixels) {
        Int32Array all = new Int32Array(pixels.length);
        for (int at = 0; at < pixels.length; at += CHUNK) {
            int count = Math.min(CHUNK, pixels.length - at);
            shared.clear().put(pixels, at, count).clear();
            copy(Int32Array.fromJavaBuffer(shared), 0, all, at, count);
        }
        return all;
    }

    @Override
    JSString export(String text) {
        JSString all = JSString.valueOf("");
        for (int at = 0; at < text.length(); at += CHUNK) {
            int count = Math.min(CHUNK, text.length() - at);
            for (int i = 0; i < count; i++) {
                shared.put(i, text.charAt(at + i));
            }
            all = append(all, Int32Array.fromJavaBuffer(shared), count);
        }
        return all;
    }

    @Override
    int[] adopt(Int32Array pixels) {
        int[] all = new int[pixels.getLength()];
        for (int at = 0; at < all.length; at += CHUNK) {
            int count = Math.min(CHUNK, all.length - at);
            copy(pixels, at, Int32Array.fromJavaBuffer(shared), 0, count);
            for (int i = 0; i < count; i++) {
                all[at + i] = shared.get(i);
            }
        }
        return all;
    }

    @JSBody(
            params = {"from", "start", "to", "offset", "count"},
            script = "to.set(from.subarray(start, start + count), offset);")
    private static native void copy(Int32Array from, int start, Int32Array to, int offset, int count);

    @JSBody(
            params = {"text", "codes", "count"},
            script = "return text + String.fromCharCode.apply(null, codes.subarray(0, count));")
    private static native JSString append(JSString text, Int32Array codes, int count);
}
