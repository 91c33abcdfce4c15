package org.arboretum.web.controls;

import org.arboretum.catalogue.Link;
import org.arboretum.message.ControlsMessages;
import org.arboretum.text.Words;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.Icon;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.UiEvent;
import org.arboretum.web.share.Sharing;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Shot;
import org.jspecify.annotations.Nullable;

/** The playground's buttons for the tree as a whole, and their keys. */
final class Toolbar {
    private final Session session;
    private final Tag tag = Tag.of("div tools").with("role", "group").label(ControlsMessages.tools());
    private final Tag undo;
    private final Tag redo;
    private final Tag pin = Icon.labelled(Icon.PIN, ControlsMessages.pin(), this::togglePin);
    private @Nullable Shot shot;

    Toolbar(Session session, Sharing sharing) {
        this.session = session;
        undo = Icon.button(Icon.UNDO, ControlsMessages.undo(), () -> session.travel(-1));
        redo = Icon.button(Icon.REDO, ControlsMessages.redo(), () -> session.travel(1));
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

    void show(@Nullable Shot shown) {
        shot = shown;
        // Not the disabled attribute, which would take the keyboard's place away at the last step.
        undo.with("aria-disabled", session.history().canMove(-1) ? "false" : "true");
        redo.with("aria-disabled", session.history().canMove(1) ? "false" : "true");
        pin.pressed(session.showing().pin() != null);
    }

    private void togglePin() {
        Link showing = session.showing();
        session.commit(showing.withPin(showing.pin() != null || shot == null ? null : shot.still()));
    }

    private void key(UiEvent event) {
        String key = event.withCommand() ? Words.lower(event.getKey()) : "";
        if ((key.equals("z") || key.equals("y")) && !event.origin().matches("[type=text],textarea,dialog *")) {
            event.preventDefault();
            session.travel(key.equals("y") || event.isShiftKey() ? 1 : -1);
        }
    }
}
