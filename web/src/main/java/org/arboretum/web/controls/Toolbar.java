package org.arboretum.web.controls;

import org.arboretum.message.ControlsMessages;
import org.arboretum.text.Words;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.share.Sharing;
import org.arboretum.web.state.Session;

/** The playground's buttons for the tree as a whole, and their keys. */
final class Toolbar {
    private final Session session;
    private final Tag tag = Tag.of("div tools").with("role", "group").label(ControlsMessages.tools());
    private final Tag undo;
    private final Tag redo;
    private final Tag pin;

    Toolbar(Session session, Sharing sharing) {
        this.session = session;
        undo = Icon.button(Icon.UNDO, ControlsMessages.undo(), () -> session.stepHistory(-1));
        redo = Icon.button(Icon.REDO, ControlsMessages.redo(), () -> session.stepHistory(1));
        pin = Icon.labelled(Icon.PIN, ControlsMessages.pin(), session::togglePin);
        tag.add(undo)
                .add(redo)
                .add(Icon.button(Icon.RESET, ControlsMessages.reset(), session::reset))
                .add(pin.tooltip(ControlsMessages.pinHelp()))
                .add(Icon.labelled(Icon.LINK, ControlsMessages.copyLink(), sharing::copyLink))
                .add(Icon.labelled(Icon.SAVE, ControlsMessages.save(), sharing::save))
                .add(Icon.labelled(Icon.EMBED, ControlsMessages.embed(), sharing::embed)
                        .with("class", "primary"));
        Browser.window().on("keydown", this::key);
    }

    Tag tag() {
        return tag;
    }

    void show() {
        undo.available(session.history().canMove(-1));
        redo.available(session.history().canMove(1));
        pin.pressed(session.state().pin() != null);
    }

    private void key(UiEvent event) {
        String key = event.withCommand() ? Words.lower(event.getKey()) : "";
        if ((key.equals("z") || key.equals("y")) && !event.origin().matches("[type=text],textarea,dialog *")) {
            event.preventDefault();
            session.stepHistory(key.equals("y") || event.isShiftKey() ? 1 : -1);
        }
    }
}
