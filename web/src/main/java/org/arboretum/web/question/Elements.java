package org.arboretum.web.question;

import java.util.List;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.Tag;
import org.teavm.jso.JSBody;

/** Looks through a page that a template wrote. */
final class Elements {
    private Elements() {}

    static List<Tag> all(Tag parent, String selector) {
        return List.of(select(parent, selector));
    }

    /** Runs the action once the fractal-tree element has its script, if it ever does. */
    @JSBody(params = "action", script = "customElements.whenDefined('fractal-tree').then(action);")
    static native void whenTreesAreLive(Callback action);

    @JSBody(
            params = {"parent", "tag"},
            script = "return parent.contains(tag);")
    static native boolean contains(Tag parent, Tag tag);

    @JSBody(params = "tag", script = "return tag.cloneNode(true);")
    static native Tag copyOf(Tag tag);

    @JSBody(
            params = {"parent", "selector"},
            script = "return Array.from(parent.querySelectorAll(selector));")
    private static native Tag[] select(Tag parent, String selector);
}
