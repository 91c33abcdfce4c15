package org.arboretum.web.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The static calls behind {@link Tag}, since an interface can have no native methods. */
final class Native {
    private Native() {}

    @JSBody(
            params = "spec",
            script = "var words = spec.split(' '), tag = document.createElement(words.shift());"
                    + "if (words.length) tag.className = words.join(' '); return tag;")
    static native Tag create(String spec);

    @JSBody(params = "name", script = "return document.createElementNS('http://www.w3.org/2000/svg', name);")
    static native Tag createSvg(String name);

    @JSBody(script = "return new WeakMap();")
    static native JSObject newWeakMap();
}
