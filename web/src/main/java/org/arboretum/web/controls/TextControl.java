package org.arboretum.web.controls;

import java.util.List;
import org.arboretum.message.ControlsMessages;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Facts;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** A menu of the values that the family knows by name, and a field for any other. */
final class TextControl extends Control {
    private final List<String> builtIns;
    private final Tag menu = input("select");
    private final Tag field = field("input text");

    TextControl(Parameter parameter, TextKind kind, Session session) {
        super(parameter, session);
        builtIns = kind.builtIns().options();
        for (String name : builtIns) {
            menu.option(name, kind.display(name));
        }
        menu.option("", ControlsMessages.other()).flag("disabled", true);
        menu.visible(!builtIns.isEmpty()).on("change", event -> apply(menu.getValue(), true));
        field.label(ControlsMessages.asText(parameter.label()));
    }

    @Override
    void display(String value, @Nullable Facts facts) {
        menu.setValue(builtIns.contains(value) ? value : "");
        field.setValue(value);
    }
}
