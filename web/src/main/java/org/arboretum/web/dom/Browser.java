package org.arboretum.web.dom;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The window's clock, timers and observers. */
public final class Browser {
    /** Told whether an element is in view. */
    @JSFunctor
    public interface VisibilityListener extends JSObject {
        void changed(boolean inView);
    }

    private Browser() {}

    /** In milliseconds. */
    @JSBody(script = "return performance.now();")
    public static native double now();

    /** The screen's pixels to a CSS pixel. */
    @JSBody(script = "return devicePixelRatio;")
    public static native double density();

    /** The part of the page's address after the #. */
    @JSBody(script = "return location.hash.slice(1);")
    public static native String fragment();

    /** The window, which can only take listeners. */
    @JSBody(script = "return window;")
    public static native Tag window();

    /** Has the browser ask before the page is closed or reloaded, whenever work would be lost. */
    public static void askBeforeLeaving(BooleanSupplier unsaved) {
        window().on("beforeunload", event -> {
            if (unsaved.getAsBoolean()) {
                event.preventDefault();
            }
        });
    }

    /** The window that shows the element, which need not be the script's own. Null outside any. */
    @JSBody(params = "tag", script = "return tag.isConnected ? tag.ownerDocument.defaultView : null;")
    public static native @Nullable Tag windowOf(Tag tag);

    @JSBody(script = "return matchMedia('(prefers-reduced-motion: reduce)').matches;")
    public static native boolean prefersReducedMotion();

    /** A frame forbids it unless its page has said otherwise. */
    @JSBody(script = "return !!(document.fullscreenEnabled || document.webkitFullscreenEnabled);")
    public static native boolean allowsFullScreen();

    @JSBody(
            params = "tag",
            script = "if (document.fullscreenElement || document.webkitFullscreenElement)"
                    + "  (document.exitFullscreen || document.webkitExitFullscreen).call(document);"
                    + "else (tag.requestFullscreen || tag.webkitRequestFullscreen).call(tag);")
    public static native void toggleFullScreen(Tag tag);

    @JSBody(
            params = {"tag", "resized"},
            script = "new (tag.ownerDocument.defaultView || window).ResizeObserver(resized).observe(tag);")
    public static native void watchSize(Tag tag, Callback resized);

    /** An element that is hidden or taken out of the page is out of view too. A new listener replaces the last. */
    @JSBody(
            params = {"tag", "sight"},
            script = "if (tag.sightObserver) tag.sightObserver.disconnect();"
                    + "tag.sightObserver = new (tag.ownerDocument.defaultView || window).IntersectionObserver("
                    + "  function(entries) { sight(entries.pop().isIntersecting); }, {rootMargin: '100px'});"
                    + "tag.sightObserver.observe(tag);")
    public static native void watchVisibility(Tag tag, VisibilityListener sight);

    @JSBody(params = "callback", script = "requestAnimationFrame(callback);")
    static native void nextFrame(Callback callback);
}
