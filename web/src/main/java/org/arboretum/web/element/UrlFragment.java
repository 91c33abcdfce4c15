package org.arboretum.web.element;

import org.arboretum.web.dom.Throttle;
import org.teavm.jso.JSBody;

/** The part of the page's address after the #. */
final class UrlFragment {
    /** Safari throws after 100 changes in 10 seconds. */
    private static final double SHORTEST_GAP = 250;

    private final Throttle throttle = new Throttle(SHORTEST_GAP);

    /** Whether it names a part of the page, as a link that skips to the content does, and so no tree. */
    @JSBody(script = "return !!document.getElementById(location.hash.slice(1));")
    static native boolean isAnchor();

    void write(String text) {
        throttle.run(false, () -> replace(text));
    }

    /** Drops a write that is still waiting, which would undo the user's own change of address. */
    void forget() {
        throttle.run(false, () -> {});
    }

    /** A sandbox may refuse, and then the address simply stays as it is. */
    @JSBody(params = "text", script = "try { history.replaceState(null, '', '#' + text); } catch (refused) {}")
    private static native void replace(String text);
}
