package org.arboretum.web.share;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.link.Playback;
import org.arboretum.link.Selection;
import org.arboretum.link.Sweep;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Tree;
import org.arboretum.web.animation.AnimationPicker;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.Session;
import org.arboretum.web.state.Snapshot;

/** Where a teacher chooses the animation or the sweep that an embedded tree plays when it opens. */
final class AutoplayPicker {
    private final Tag tag = Tag.of("div line autoplay");
    private final Snapshot snapshot;
    private final AnimationPicker picker;

    AutoplayPicker(Session session, Snapshot snapshot, Runnable changed) {
        this.snapshot = snapshot;
        picker = new AnimationPicker(session, ShareMessages.autoplayNone(), changed);
        picker.show(snapshot.base());
        if (!snapshot.state().playback().playing()) {
            picker.selectNone();
        }
        Message title = ShareMessages.autoplayTitle();
        Fields.fill(tag.child("label"), title, picker.menu().label(title));
        tag.add(picker.fields());
    }

    Tag tag() {
        return tag;
    }

    boolean plays() {
        return picker.chosen() != null;
    }

    /**
     * What is chosen, or else the frame that the playground holds.
     *
     * @throws BadInputException if the limits leave nothing of a sweep
     */
    Playback playback(Selection controls) {
        Animation chosen = picker.chosen();
        if (chosen == null) {
            return snapshot.state().playback().isHeld() ? snapshot.state().playback() : Playback.NONE;
        }
        Playback playback = Playback.of(chosen, 0, true);
        if (playback.sweep() == null) {
            return playback;
        }
        Tree tree = snapshot.base().tree();
        Tree start = controls.confine(tree, tree);
        Sweep allowed = playback.sweep().within(controls, start);
        allowed.check(start);
        return Playback.of(allowed.animation(List.of()), 0, true);
    }

    /** Why the choice must not be handed out with these controls, or nothing. */
    Message mistake(Selection controls) {
        try {
            playback(controls);
            return picker.isValid() ? Message.EMPTY : ShareMessages.animationWrongRange();
        } catch (BadInputException e) {
            return Message.sentences(ShareMessages.animationWrongRange(), ValidationException.reasonOf(e));
        }
    }
}
