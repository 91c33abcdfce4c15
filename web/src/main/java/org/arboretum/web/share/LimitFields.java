package org.arboretum.web.share;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.link.Limit;
import org.arboretum.link.Selection;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Tag;
import org.jspecify.annotations.Nullable;

/** The row in which a teacher limits one control. An empty end is the slider's own. */
final class LimitFields {
    private final Tag row = Tag.of("div limit").with("role", "group");
    private final Tag note = Tag.of("p help").with("role", "status");
    private final Tree tree;
    private final Parameter parameter;
    private final Range range;
    private final Tag from;
    private final Tag to;
    private final Tag step;
    private @Nullable Limit limit;
    private boolean valid = true;

    LimitFields(Tree tree, Parameter parameter, Range range, Runnable changed) {
        this.tree = tree;
        this.parameter = parameter;
        this.range = range;
        row.label(parameter.label()).with("data-limit", parameter.name());
        row.child("span").text(parameter.label());
        from = field(ShareMessages.limitFrom(), Message.number(range.sliderMin()));
        to = field(ShareMessages.limitTo(), Message.number(range.sliderMax()));
        step = field(ShareMessages.limitStep(), Message.EMPTY);
        row.add(note).on("input", event -> {
            read();
            changed.run();
        });
    }

    Tag row() {
        return row;
    }

    /** Null if the fields are empty, or not valid. */
    @Nullable
    Limit limit() {
        return limit;
    }

    boolean isValid() {
        return valid;
    }

    private Tag field(Message label, Message usual) {
        Tag field = Fields.number().placeholder(usual);
        Fields.fill(row.child("label"), label, field);
        return Fields.withKeypad(field, range);
    }

    private void read() {
        limit = null;
        valid = true;
        note.text(Message.EMPTY);
        try {
            if (!(from.typedValue(range) + to.typedValue(range) + step.typedValue(range)).isEmpty()) {
                Limit entered = Limit.of(
                        parameter, end(from, range.sliderMin()), end(to, range.sliderMax()), step.typedValue(range));
                Tree start = new Selection(List.of(), List.of(entered)).confine(tree, tree);
                note.text(start.equals(tree) ? Message.EMPTY : ShareMessages.limitStart(start.number(parameter)));
                limit = entered;
            }
        } catch (BadInputException e) {
            valid = false;
            note.text(ValidationException.reasonOf(e));
        }
        row.flag("data-wrong", !valid);
    }

    private String end(Tag field, double ifEmpty) {
        return field.typedValue(range).isEmpty()
                ? Decimals.format(ifEmpty)
                : field.checkedValue(parameter.name(), range.numbersOnly());
    }
}
