package org.arboretum.web.share;

import org.arboretum.web.dom.Callback;
import org.teavm.jso.JSBody;

/** The system's clipboard, which a frame may forbid. */
final class Clipboard {
    private Clipboard() {}

    @JSBody(
            params = {"text", "done", "refused"},
            script =
                    "if (navigator.clipboard) navigator.clipboard.writeText(text).then(done, refused); else refused();")
    static native void write(String text, Callback done, Callback refused);

    /** The older way to copy, which frames allow without asking. */
    @JSBody(script = "return document.execCommand('copy');")
    static native boolean copySelection();
}
