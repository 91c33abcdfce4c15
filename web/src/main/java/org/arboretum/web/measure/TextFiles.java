package org.arboretum.web.measure;

import org.arboretum.fit.table.Table;
import org.arboretum.web.dom.Blobs;
import org.arboretum.web.dom.Callback;
import org.teavm.jso.JSBody;
import org.teavm.jso.file.Blob;

/** Reads a user's table as the command line does: UTF-16 where the first bytes show it, else UTF-8, else Windows-1252. */
final class TextFiles {
    private TextFiles() {}

    /** It fails on a file that is too long or is not text. */
    static void read(Blob file, Blobs.TextReceiver receiver, Callback failed) {
        decode(file, Table.LONGEST, receiver, failed);
    }

    @JSBody(
            params = {"file", "longest", "receiver", "failed"},
            script = "if (file.size > longest) return failed();"
                    + "file.arrayBuffer().then(function(buffer) {"
                    + "var b = new Uint8Array(buffer), text;"
                    + "var code = b[0] === 254 || b[0] === 0 ? 'utf-16be' : b[0] === 255 || b[1] === 0 ? 'utf-16le' : 'utf-8';"
                    + "try { text = new TextDecoder(code, {fatal: true}).decode(b); }"
                    + "catch (e) { text = new TextDecoder('windows-1252').decode(b); }"
                    + "if (text.includes(String.fromCharCode(0))) failed(); else receiver(text); }, failed);")
    private static native void decode(Blob file, int longest, Blobs.TextReceiver receiver, Callback failed);
}
