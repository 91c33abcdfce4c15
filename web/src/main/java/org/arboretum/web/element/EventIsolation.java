package org.arboretum.web.element;

import org.arboretum.web.dom.Tag;

/** Keeps the host page from acting on what the user does to an element's controls. */
final class EventIsolation {
    private EventIsolation() {}

    /** A slide show turns its pages on arrows, spaces and swipes, and cannot see that a control here took them. */
    static void keepGesturesInside(Tag frame) {
        frame.on("keydown", event -> {
            Tag target = event.getTarget();
            boolean presses = target.matches("button,summary,a")
                    && (event.getKey().equals(" ") || event.getKey().equals("Enter"));
            if (!event.withCommand()
                    && (presses || event.isDefaultPrevented() || target.matches("input,select,dialog *"))) {
                event.stopPropagation();
            }
        });
        frame.on("pointerdown", event -> {
            if (event.getTarget().matches("input,[data-movable],dialog *")) {
                event.stopPropagation();
            }
        });
    }
}
