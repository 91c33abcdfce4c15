package org.arboretum.web.element;

import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the events of the window that holds an element. An element outside any window listens to none, so that it
 * can be forgotten.
 */
final class WindowEvents {
    private final Tag frame;
    private final Runnable arrived;
    private final Tag.Listener resized;
    private final Tag.Listener printing;
    private @Nullable Tag present;
    private @Nullable Tag last;

    /** {@code arrived} runs when the element enters its first window, and whenever it enters a different one. */
    WindowEvents(Tag frame, Runnable arrived, Runnable resized, Runnable printing) {
        this.frame = frame;
        this.arrived = arrived;
        this.resized = event -> resized.run();
        this.printing = event -> printing.run();
    }

    void follow() {
        if (present != null) {
            present.removeEventListener("resize", resized);
            present.removeEventListener("beforeprint", printing);
        }
        present = Browser.windowOf(frame);
        if (present != null) {
            present.addEventListener("resize", resized);
            present.addEventListener("beforeprint", printing);
            if (present != last) {
                last = present;
                arrived.run();
            }
        }
    }
}
