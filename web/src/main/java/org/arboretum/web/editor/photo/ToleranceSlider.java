package org.arboretum.web.editor.photo;

import java.util.List;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoEditorMessages;
import org.arboretum.message.ValueMessages;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Tag;

/** Sets how much of a plain background goes. It counts only until the first stroke. */
final class ToleranceSlider {
    private final PhotoSession session;
    private final Tag tag;
    private final LabelledSlider slider;
    private final Tag automatic;
    private boolean moving;

    ToleranceSlider(PhotoSession session, Tag parent) {
        this.session = session;
        tag = parent.child("div options");
        slider = new LabelledSlider(tag, PhotoEditorMessages.tolerance(), 0, 100, Message::number, this::set);
        automatic = Tag.button(ValueMessages.auto(), () -> set(Double.NaN, true));
        tag.add(automatic.label(ControlsMessages.auto(PhotoEditorMessages.tolerance())));
    }

    /** Follows the tree. */
    void show(Tree tree, boolean wanted) {
        CutOutPhoto cutOut = session.cutOut();
        tag.visible(wanted && !session.given().hasStrokes() && (cutOut == null || !cutOut.untouched()));
        automatic.pressed(Double.isNaN(session.given().tolerance()));
        if (!moving) {
            slider.show(tree.isAuto(PhotoFamily.TOLERANCE) ? 0 : tree.number(PhotoFamily.TOLERANCE));
        }
    }

    private void set(double tolerance, boolean last) {
        moving = !last;
        CutoutHints hints =
                new CutoutHints(List.of(), List.of(), session.given().crop(), tolerance);
        if (last) {
            session.recut(hints);
        } else {
            session.preview(hints);
        }
    }
}
