package org.arboretum.web.controls;

import java.util.List;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.tree.Model;
import org.arboretum.web.dom.Tag;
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
            menu.child("option").text(name);
        }
        menu.child("option").with("value", "").flag("disabled", true).text("other");
        menu.visible(!builtIns.isEmpty()).on("change", event -> apply(menu.getValue(), true));
        field.with("aria-label", parameter.label() + " as text");
    }

    @Override
    void display(String value, @Nullable Model model) {
        menu.setValue(builtIns.contains(value) ? value : "");
        field.setValue(value);
    }
}
