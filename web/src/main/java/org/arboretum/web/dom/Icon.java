package org.arboretum.web.dom;

import org.arboretum.message.Message;

/** Line drawings for buttons, on a grid of 24. */
public final class Icon {
    public static final String UNDO = "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3";
    public static final String REDO = "m15 5 5 5-5 5m5-5H10a5 5 0 0 0 0 10h3";
    public static final String RESET = "M4 4v5h5M4.5 9a8 8 0 1 1-.4 4.5";
    public static final String PIN = "M12 16v6M8 3h8M9 3v7l-3 6h12l-3-6V3";
    public static final String LINK = "m9 15 6-6M11 6l1-1a5 5 0 0 1 7 7l-1 1m-5 5-1 1a5 5 0 0 1-7-7l1-1";
    public static final String SAVE = "M12 4v11m-5-5 5 5 5-5M4 20h16";
    public static final String EMBED = "m8 7-5 5 5 5m8-10 5 5-5 5";
    public static final String PLUS = "M12 5v14M5 12h14";
    public static final String MINUS = "M5 12h14";
    public static final String FIT = "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5";
    public static final String FULL_SCREEN = "M14 4h6v6m0-6-6 6m-4 10H4v-6m0 6 6-6";
    public static final String PLAY = "M7 4v16l13-8z";
    public static final String PAUSE = "M8 5v14m8-14v14";
    public static final String BACK = "m15 6-6 6 6 6";
    public static final String ON = "m9 6 6 6-6 6";
    public static final String CLOSE = "m6 6 12 12M18 6 6 18";
    public static final String DICE = "M4 4h16v16H4zm4 4h.1m7.9 0h.1M12 12h.1M8 16h.1m7.9 0h.1";

    private Icon() {}

    public static Tag of(String path) {
        // These point along the line of text, and so turn round with it.
        boolean pointing = path.equals(BACK) || path.equals(ON) || path.equals(UNDO) || path.equals(REDO);
        return Tag.svg("svg")
                .with("class", pointing ? "icon pointing" : "icon")
                .with("viewBox", "0 0 24 24")
                .with("aria-hidden", "true")
                .add(Tag.svg("path").with("d", path));
    }

    /** A button that shows only its icon. */
    public static Tag button(String path, Message name, Runnable action) {
        return Tag.button(action).with("class", "round").named(name).add(of(path));
    }

    /** A button that shows its name too. */
    public static Tag labelled(String path, Message name, Runnable action) {
        return Tag.button(action).add(of(path)).add(Tag.of("span").text(name));
    }
}
