package org.arboretum.web.animation;

import java.util.Objects;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.link.Sweep;
import org.arboretum.message.ControlsMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Tag;
import org.jspecify.annotations.Nullable;

/** The fields in which a sweep's ends and step are typed. */
final class SweepFields {
    private final Tag tag = Tag.of("div sweep").with("role", "group").label(ControlsMessages.sweepRange());
    private final Tag from = field(ShareMessages.limitFrom());
    private final Tag to = field(ShareMessages.limitTo());
    private final Tag step = field(ShareMessages.limitStep());
    private final Tag note = tag.child("p help").with("role", "alert");
    private @Nullable Sweep shown;
    private boolean valid = true;

    /**
     * Starts hidden.
     *
     * @param check refuses a sweep that the tree does not allow
     * @param changed runs after every entry, once a sound one has been handed to {@code entered}
     */
    SweepFields(Consumer<Sweep> check, Consumer<Sweep> entered, Runnable changed) {
        tag.visible(false).on("change", event -> {
            try {
                Sweep sweep = typed(Objects.requireNonNull(shown).parameter());
                check.accept(sweep);
                entered.accept(sweep);
                shown = sweep;
                tell(Message.EMPTY);
            } catch (BadInputException e) {
                tell(ValidationException.reasonOf(e));
            }
            changed.run();
        });
    }

    Tag tag() {
        return tag;
    }

    boolean isValid() {
        return valid;
    }

    /** What has been typed stays while the sweep is the same, unless it is shown {@code anew}. Null hides the fields. */
    void show(@Nullable Sweep sweep, boolean anew) {
        if (!anew && Objects.equals(sweep, shown)) {
            return;
        }
        shown = sweep;
        tag.visible(sweep != null);
        tell(Message.EMPTY);
        if (sweep != null) {
            Range range = (Range) sweep.parameter().kind();
            from.displayValue(range.displayInField(Decimals.format(sweep.from())));
            to.displayValue(range.displayInField(Decimals.format(sweep.to())));
            step.displayValue(sweep.step() == 0 ? Message.EMPTY : range.displayInField(Decimals.format(sweep.step())));
            for (Tag field : new Tag[] {from, to, step}) {
                Fields.withKeypad(field, range);
            }
        }
    }

    private void tell(Message mistake) {
        valid = mistake.isEmpty();
        tag.flag("data-wrong", !valid);
        note.text(mistake);
    }

    private Tag field(Message label) {
        Tag field = Fields.number().with("autocomplete", "off");
        Fields.fill(tag.child("label"), label, field);
        return field;
    }

    private Sweep typed(Parameter parameter) {
        Range range = ((Range) parameter.kind()).numbersOnly();
        return Sweep.of(
                parameter,
                from.checkedValue(parameter.name(), range),
                to.checkedValue(parameter.name(), range),
                step.typedValue(range));
    }
}
