package org.arboretum.web.dom;

import org.teavm.jso.JSBody;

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

    @JSBody(
            params = {"tag", "text"},
            script = "if (tag.textContent !== text) tag.textContent = text;")
    static native void setText(Tag tag, String text);
}
