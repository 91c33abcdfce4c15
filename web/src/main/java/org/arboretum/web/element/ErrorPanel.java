package org.arboretum.web.element;

import org.arboretum.message.Message;
import org.arboretum.web.dom.Tag;

/** The message over the picture when something is wrong, with a way on. */
final class ErrorPanel {
    private final Tag tag = Tag.of("div problem").visible(false);
    private final Tag message = Tag.of("p").with("role", "alert");
    private final Tag button;
    private Runnable recovery = () -> {};
    private Message text = Message.EMPTY;

    ErrorPanel() {
        button = Tag.button(() -> recovery.run()).with("class", "primary");
        tag.child("div").add(message).add(button);
    }

    Tag tag() {
        return tag;
    }

    /** What is wrong, or nothing. */
    Message text() {
        return text;
    }

    void show(Message what, Message way, Runnable action) {
        text = what;
        recovery = action;
        tag.visible(true);
        message.text(what);
        button.text(way);
    }

    void clear() {
        text = Message.EMPTY;
        tag.visible(false);
        message.text(Message.EMPTY);
    }
}
