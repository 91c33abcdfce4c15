package org.arboretum.web.element;

import org.arboretum.web.dom.Tag;

/** Tells the style sheet how large the stage is. Safari has no container queries before version 16. */
final class StageSize {
    private static final int NARROW = 480;
    private static final int LOW = 440;
    private static final int FLAT = 340;

    private StageSize() {}

    static void publish(Tag stage) {
        int width = stage.getClientWidth();
        int height = stage.getClientHeight();
        if (width > 0) {
            stage.style("--stage-width", width + "px").style("--stage-height", height + "px");
            stage.flag("data-narrow", width < NARROW)
                    .flag("data-low", height < LOW)
                    .flag("data-flat", height < FLAT);
        }
    }
}
