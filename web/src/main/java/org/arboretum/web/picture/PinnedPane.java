package org.arboretum.web.picture;

import org.arboretum.colour.Colours;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.message.ElementMessages;
import org.arboretum.message.Message;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.GrownTree;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;

/** A second tree beside the picture, to compare with. */
final class PinnedPane {
    private final Session session;
    private final ProgressiveCanvas picture;
    private final Tag caption = Tag.of("span");
    private final Tag pane = Tag.of("div picture pinned").visible(false);

    PinnedPane(Session session, ProgressiveCanvas picture) {
        this.session = session;
        this.picture = picture;
        pane.add(picture.underlay()).add(picture.canvas()).child("div caption").add(caption);
    }

    Tag pane() {
        return pane;
    }

    boolean sharp() {
        return session.state().pin() == null || picture.sharp();
    }

    void pause() {
        picture.pause();
    }

    void show(Snapshot snapshot) {
        Link pin = snapshot.state().pin();
        GrownTree grown = snapshot.pinned();
        if (pin == null || grown == null) {
            picture.pause();
            return;
        }
        Box view = pin.view();
        caption.text(ElementMessages.pinnedCaption(grown.caption()));
        pane.style("background", Colours.css(pin.tree().background()));
        picture.canvas()
                .label(Message.sentences(
                        ElementMessages.pinnedDescription(), grown.report().description()));
        picture.show(grown.input(), view != null ? view : grown.whole(), Extent.of(picture.canvas()), true, Pace.DRAG);
    }
}
