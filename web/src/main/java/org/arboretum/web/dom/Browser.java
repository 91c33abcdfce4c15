package org.arboretum.web.dom;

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

    @JSBody(script = "return matchMedia('(prefers-reduced-motion: reduce)').matches;")
    public static native boolean prefersReducedMotion();

    /** A frame forbids it unless its page has said otherwise. */
    @JSBody(script = "return !!document.fullscreenEnabled;")
    public static native boolean allowsFullScreen();

    @JSBody(
            params = "tag",
            script = "if (document.fullscreenElement) document.exitFullscreen(); else tag.requestFullscreen();")
    public static native void toggleFullScreen(Tag tag);

    @JSBody(
            params = {"tag", "resized"},
            script = "new ResizeObserver(resized).observe(tag);")
    public static native void watchSize(Tag tag, Callback resized);

    /** An element that is hidden or taken out of the page is out of view too. */
    @JSBody(
            params = {"tag", "sight"},
            script = "new IntersectionObserver(function(entries) { sight(entries.pop().isIntersecting); },"
                    + "{rootMargin: '100px'}).observe(tag);")
    public static native void watchVisibility(Tag tag, VisibilityListener sight);

    @JSBody(params = "callback", script = "requestAnimationFrame(callback);")
    static native void nextFrame(Callback callback);
}
