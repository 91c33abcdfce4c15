package org.arboretum.web.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arboretum.BadInputException;
import org.arboretum.link.Selection;
import org.arboretum.message.Message;
import org.arboretum.message.QuestionMessages;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.question.Goal;
import org.arboretum.question.Target;
import org.arboretum.question.Tolerance;
import org.arboretum.text.Decimals;
import org.arboretum.text.Keystrokes;
import org.arboretum.tree.Figure;
import org.arboretum.web.dom.Fields;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.state.GrownTree;
import org.jspecify.annotations.Nullable;

/** Where a teacher sets a package's goal: one of the students' controls or one of the figures, and its value. */
final class GoalFields {
    /** @param parameter null for a figure */
    private record Subject(
            String name, Message label, @Nullable Parameter parameter, boolean count) {}

    private final Tag tag = Tag.of("div goal");
    private final GrownTree grown;
    private final List<Subject> subjects = new ArrayList<>();
    private final Tag menu = Tag.of("select");
    private final Tag number = Tag.of("input").with("type", "text");
    private final Tag option = Tag.of("select");
    private final Tag within = Tag.of("input").with("type", "text").placeholder(Message.number(0));
    private final Tag ask = Tag.of("input").with("type", "text");
    private final Tag numberRow;
    private final Tag optionRow;
    private final Tag withinRow;
    private final Tag askRow;

    /** That of the students, in which the question is suggested. */
    private EmbedLanguage language = new EmbedLanguage("en", false, "");

    GoalFields(GrownTree grown, Runnable changed) {
        this.grown = grown;
        field("label wide", QuestionMessages.packageGoal(), menu.on("input", event -> showSubject()));
        numberRow = field("label", QuestionMessages.packageValue(), number);
        optionRow = field("label", QuestionMessages.packageValue(), option);
        withinRow = field("label", QuestionMessages.packageWithin(), within);
        askRow = field("label whole", QuestionMessages.packageAsk(), ask);
        tag.on("input", event -> {
            suggestQuestion();
            changed.run();
        });
    }

    Tag tag() {
        return tag;
    }

    /** A subject whose control has been taken away stays chosen, so that the teacher is told and the goal is not lost. */
    void offer(Selection controls, EmbedLanguage chosenLanguage) {
        language = chosenLanguage;
        Subject chosen = subject();
        subjects.clear();
        menu.clear();
        menu.option("", QuestionMessages.packageNoGoal());
        Tag group = menu.optionGroup(QuestionMessages.packageControls());
        for (Parameter parameter : grown.tree().family().parameters()) {
            boolean wanted = controls.has(parameter.name()) || (chosen != null && chosen.name.equals(parameter.name()));
            if (wanted
                    && (parameter.kind() instanceof Range
                            || !parameter.kind().menu().options().isEmpty())) {
                add(group, new Subject(parameter.name(), parameter.label(), parameter, false));
            }
        }
        group = menu.optionGroup(QuestionMessages.packageFigures());
        for (Figure figure : grown.report().figures()) {
            if (!Double.isNaN(Decimals.parse(figure.json())) && named(figure.key()) == null && !isShadowed(figure)) {
                add(group, new Subject(figure.key(), figure.label(), null, isCount(figure)));
            }
        }
        menu.setValue(chosen == null ? "" : chosen.name);
        showRows();
        suggestQuestion();
    }

    /**
     * Null if there is to be none.
     *
     * @throws BadInputException if a field cannot be read
     */
    @Nullable
    Goal goal() {
        Subject subject = subject();
        return subject == null ? null : new Goal(List.of(target(subject)));
    }

    /** The teacher's own words, or else the suggested ones. */
    String question() {
        return ask.getValue().trim().isEmpty()
                ? ask.attribute("placeholder")
                : ask.getValue().trim();
    }

    /** Says so if the goal is a figure that students are not shown. */
    Message caveat(Selection controls) {
        Subject subject = subject();
        return subject != null && subject.parameter == null && !controls.has(Selection.FIGURES)
                ? QuestionMessages.packageUnseenFigure(subject.label, ShareMessages.pickerTool(Selection.FIGURES))
                : Message.EMPTY;
    }

    /** A goal means the parameter of the same name unless that is on "auto", and a V tree's two depths differ. */
    private boolean isShadowed(Figure figure) {
        for (Parameter parameter : grown.tree().family().parameters()) {
            if (parameter.name().equals(figure.key())) {
                return !(parameter.kind() instanceof Range range && range.automatic());
            }
        }
        return false;
    }

    private Target target(Subject subject) {
        if (choiceOf(subject) != null) {
            return new Target(subject.name, option.getValue(), Tolerance.NONE);
        }
        Range range = rangeOf(subject);
        String typed = number.typedValue(range);
        double value = Decimals.parse(typed.replace("°", ""));
        if (Double.isNaN(value)) {
            throw new ValidationException(QuestionMessages.packageNoValue(1.5));
        }
        String wanted = subject.parameter == null ? Decimals.format(value) : number.checkedValue(subject.name, range);
        return new Target(subject.name, wanted, Tolerance.parse(within.typedValue(range)));
    }

    /** A dimension or an angle may be whole by chance, but not so large. */
    private static boolean isCount(Figure figure) {
        return figure.json().length() > 3 && Keystrokes.isDigits(figure.json());
    }

    private static Range rangeOf(Subject subject) {
        if (subject.parameter != null) {
            return (Range) subject.parameter.kind();
        }
        return subject.count ? Range.wholeNumbers(0, Integer.MAX_VALUE) : Range.of(0, Double.MAX_VALUE);
    }

    private void suggestQuestion() {
        Subject subject = subject();
        try {
            ask.placeholder(
                    subject == null
                            ? Message.EMPTY
                            : Message.verbatim(language.text(usualQuestion(subject, target(subject)))));
        } catch (BadInputException unfinished) {
            ask.placeholder(Message.EMPTY);
        }
    }

    private static Message usualQuestion(Subject subject, Target target) {
        Message value = subject.parameter == null
                ? Message.numeral(target.wanted())
                : subject.parameter.kind().display(target.wanted());
        return target.within().amount() == 0
                ? QuestionMessages.packageUsualAsk(subject.label, value)
                : QuestionMessages.packageUsualAskWithin(
                        subject.label, Message.numeral(target.within().text()), value);
    }

    private void showSubject() {
        Choice choice = choiceOf(subject());
        option.clear();
        for (String word : choice == null ? List.<String>of() : choice.options()) {
            option.option(word, Objects.requireNonNull(choice).display(word));
        }
        showRows();
    }

    private void showRows() {
        Subject subject = subject();
        boolean numeric = subject != null && choiceOf(subject) == null;
        numberRow.visible(numeric);
        withinRow.visible(numeric);
        optionRow.visible(subject != null && !numeric);
        askRow.visible(subject != null);
    }

    private static @Nullable Choice choiceOf(@Nullable Subject subject) {
        return subject != null && subject.parameter != null && !(subject.parameter.kind() instanceof Range)
                ? subject.parameter.kind().menu()
                : null;
    }

    private @Nullable Subject subject() {
        return named(menu.getValue());
    }

    private @Nullable Subject named(String name) {
        for (Subject subject : subjects) {
            if (subject.name.equals(name)) {
                return subject;
            }
        }
        return null;
    }

    private void add(Tag group, Subject subject) {
        subjects.add(subject);
        group.option(subject.name, subject.label);
    }

    private Tag field(String nameAndClasses, Message label, Tag field) {
        return Fields.fill(tag.child(nameAndClasses), label, field.label(label));
    }
}
