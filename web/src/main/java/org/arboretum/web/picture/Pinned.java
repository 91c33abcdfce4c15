package org.arboretum.web.picture;

import org.arboretum.catalogue.Link;
import org.arboretum.geometry.Box;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Grown;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** A second tree beside the picture, to compare with. */
final class Pinned {
    private final Session session;
    private final Picture picture;
    private final Tag caption = Tag.of("span");
    private final Tag pane = Tag.of("div picture pinned").visible(false);
    private @Nullable Grown grown;

    Pinned(Session session, Picture picture) {
        this.session = session;
        this.picture = picture;
        pane.add(picture.canvas()).child("div caption").add(caption);
    }

    Tag pane() {
        return pane;
    }

    boolean sharp() {
        return session.showing().pin() == null || picture.sharp();
    }

    void pause() {
        picture.pause();
    }

    void show(@Nullable Link pin) {
        if (pin == null) {
            picture.pause();
            return;
        }
        grown = Grown.reusing(grown, pin.tree(), session.library());
        Box view = pin.view();
        caption.text(ElementMessages.pinnedCaption(grown.caption()));
        pane.style("background", Stage.backdrop(pin.tree()));
        picture.canvas()
                .label(Message.sentences(
                        ElementMessages.pinnedDescription(), grown.model().description()));
        picture.show(grown, view != null ? view : grown.whole(), true, Stage.DRAG_MILLISECONDS);
    }
}
