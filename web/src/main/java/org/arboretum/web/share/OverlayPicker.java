package org.arboretum.web.share;

import java.util.Objects;
import org.arboretum.BadInputException;
import org.arboretum.link.LengthUnit;
import org.arboretum.link.Overlay;
import org.arboretum.message.Message;
import org.arboretum.message.OverlayMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.overlay.OverlayFields;

/** The folded fields with which a teacher chooses what an embed draws on its picture. */
final class OverlayPicker {
    private final Tag tag = Tag.of("details on-picture");
    private final Tag note = Tag.of("p help").with("role", "status");
    private final Tree tree;
    private final Runnable changed;
    private Overlay overlay;
    private LengthUnit unit;
    private boolean unfolded;
    private boolean valid = true;

    /** Starts with what the picture has now. */
    OverlayPicker(Tree tree, Overlay first, Runnable changed) {
        this.tree = tree;
        this.changed = changed;
        overlay = first;
        unit = first.unit();
        tag.child("summary")
                .text(tree.family().measures().isEmpty() ? OverlayMessages.embedScale() : OverlayMessages.embedTitle());
        tag.flag("open", !first.isIdle()).on("toggle", event -> unfold());
    }

    Tag tag() {
        return tag;
    }

    Overlay overlay() {
        return overlay.withUnit(unit);
    }

    /** False while the unit is wrong. The {@link #overlay} then has an earlier one, and must not be handed out. */
    boolean isValid() {
        return valid;
    }

    private void unfold() {
        if (unfolded) {
            return;
        }
        unfolded = true;
        Tag fields = tag.child("div");
        OverlayFields.addTo(fields, tree, overlay, chosen -> {
            overlay = chosen;
            changed.run();
        });
        if (!tree.family().measures().isEmpty()) {
            Tag field = Fields.number().with("spellcheck", "false");
            field.on("input", event -> readUnit(field)).displayValue(Message.numeral(unit.text()));
            Message label =
                    Objects.requireNonNull(tree.family().construction(tree)).unitLabel();
            Fields.fill(fields.child("label whole"), label, field.placeholder(Message.number(1)));
            fields.add(note.text(OverlayMessages.embedUnitHelp()));
        }
    }

    private void readUnit(Tag field) {
        try {
            unit = LengthUnit.parse(field.typedValue(LengthUnit.SIZES));
            valid = true;
            note.text(OverlayMessages.embedUnitHelp());
        } catch (BadInputException e) {
            valid = false;
            note.text(ValidationException.reasonOf(e));
        }
        tag.flag("data-wrong", !valid);
        changed.run();
    }
}
