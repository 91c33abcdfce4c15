package org.arboretum.web.controls;

import org.arboretum.BadInputException;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Choice;
import org.arboretum.param.PaletteKind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.service.Facts;
import org.arboretum.web.state.Session;
import org.jspecify.annotations.Nullable;

/** One parameter's row: its label, its inputs, and a line of help that gives way to an error. */
abstract class Control {
    final Parameter parameter;
    final Tag row = Tag.of("div row");

    private final Session session;
    private final Tag label;
    private final Tag help;
    private String shownValue = "";
    private boolean typing;

    Control(Parameter parameter, Session session) {
        this.parameter = parameter;
        this.session = session;
        row.with("data-parameter", parameter.name());
        label = row.child("span label").text(parameter.label()).tooltip(parameter.help());
        // A name that only repeats the English label is no symbol, and would be a stray English word in a translation.
        if (!Words.lower(Localiser.forPrograms(parameter.label())).contains(parameter.name())
                || parameter.name().length() == 1) {
            label.child("var").text(Message.verbatim(parameter.name()));
        }
        help = row.child("p help").with("id", "help-" + parameter.name()).text(parameter.help());
    }

    /** The control that suits the parameter's kind. Roomy ones spread their choices out; others take one line. */
    static Control of(Parameter parameter, Session session, boolean roomy) {
        if (parameter.kind() instanceof Range range) {
            return new NumberControl(parameter, range, session);
        }
        if (parameter.kind() instanceof Choice choice) {
            return new ChoiceControl(parameter, choice, session, roomy);
        }
        if (parameter.kind() instanceof PaletteKind) {
            return new PaletteControl(parameter, session, roomy);
        }
        if (parameter.kind() instanceof TextKind text) {
            return new TextControl(parameter, text, session);
        }
        return new ColourControl(parameter, session);
    }

    /** Follows the tree. What the user has typed and not yet entered stays until the value itself changes. */
    final void show(Tree tree, @Nullable Facts facts) {
        String value = tree.value(parameter);
        row.visible(tree.family().offersControl(tree, parameter));
        if (!value.equals(shownValue)) {
            shownValue = value;
            accept();
        }
        if (!typing) {
            display(value, facts);
        }
    }

    abstract void display(String value, @Nullable Facts facts);

    /** The value to use for what was entered. A teacher's limit may move it, or refuse it. */
    String allowed(String value) {
        return value;
    }

    /** Adds an input to the row, under the parameter's name and help. */
    final Tag input(String nameAndClasses) {
        return row.child(nameAndClasses).label(parameter.label()).with("aria-describedby", "help-" + parameter.name());
    }

    /** Adds a field whose text is applied when the user enters it. Escape takes the typing back. */
    final Tag field(String nameAndClasses) {
        Tag field = input(nameAndClasses).with("type", "text").with("name", parameter.name());
        return field.with("spellcheck", "false")
                .with("autocomplete", "off")
                .on("input", event -> typing = true)
                .on("change", event -> enter(field))
                .on("keydown", event -> {
                    if (event.getKey().equals("Escape") && typing) {
                        event.preventDefault();
                        apply(shownValue, true);
                    }
                });
    }

    /** What the field holds, as a link spells it. */
    String read(Tag field) {
        return field.getValue();
    }

    /** What the control already shows stays allowed, even "auto" under a limit. */
    final boolean shows(String value) {
        return session.tree().is(parameter, value);
    }

    private void enter(Tag field) {
        try {
            apply(read(field), true);
        } catch (BadInputException e) {
            refuse(e, true);
        }
    }

    final void apply(String value, boolean last) {
        Tree tree = session.tree();
        try {
            String checked = shows(value) ? value : allowed(value);
            Tree adjusted = tree.family().adjust(tree, parameter, checked);
            session.stopSweeping(parameter);
            session.edit(adjusted, last);
            accept();
        } catch (BadInputException e) {
            refuse(e, last);
        }
    }

    private void refuse(BadInputException mistake, boolean last) {
        row.flag("data-wrong", true);
        help.with("role", "alert").text(ValidationException.reasonOf(mistake));
        if (last) {
            session.commit(session.state());
        }
    }

    private void accept() {
        typing = false;
        row.flag("data-wrong", false);
        help.flag("role", false).text(parameter.help());
    }
}
