package org.arboretum.web.controls;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.web.dom.ButtonGroup;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Facts;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** A row of buttons where there is room; otherwise a menu. */
final class ChoiceControl extends Control {
    private final List<String> options;
    private final @Nullable ButtonGroup buttons;
    private final Tag holder;

    ChoiceControl(Parameter parameter, Choice choice, Session session, boolean roomy) {
        super(parameter, session);
        options = choice.options();
        holder = roomy
                ? input("div choices")
                : input("select").on("change", event -> apply(event.getTarget().getValue(), true));
        buttons = roomy ? new ButtonGroup(holder) : null;
        List<String> labels = new ArrayList<>();
        for (String option : options) {
            Message label = choice.display(option);
            labels.add(Localiser.text(label, holder));
            if (buttons == null) {
                holder.option(option, label);
                continue;
            }
            buttons.add(Tag.button(label, () -> apply(option, true)));
        }
        row.flag("data-inline", String.join("___", labels).length() < 26);
    }

    @Override
    void display(String value, @Nullable Facts facts) {
        if (buttons == null) {
            holder.setValue(value);
        } else {
            buttons.press(options.indexOf(value));
        }
    }
}
