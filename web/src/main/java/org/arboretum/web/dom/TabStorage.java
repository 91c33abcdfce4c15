package org.arboretum.web.dom;

import org.teavm.jso.JSBody;

/** Texts that outlast a reload, and go when the browser's tab is closed. */
public final class TabStorage {
    private TabStorage() {}

    /** A browser may refuse, and then must not keep an older text. */
    @JSBody(
            params = {"key", "text"},
            script = "try { sessionStorage.removeItem(key); sessionStorage.setItem(key, text); } catch (e) {}")
    public static native void remember(String key, String text);

    /** Empty if there is none. */
    @JSBody(params = "key", script = "try { return sessionStorage.getItem(key) || ''; } catch (e) { return ''; }")
    public static native String recall(String key);
}
