package org.arboretum.web.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.arboretum.course.SavedState;
import org.arboretum.message.Message;
import org.arboretum.message.QuestionMessages;
import org.arboretum.param.TypedValue;
import org.arboretum.question.AnswerKey;
import org.arboretum.question.ChoiceKey;
import org.arboretum.question.Goal;
import org.arboretum.question.Mark;
import org.arboretum.question.NumberKey;
import org.arboretum.question.Tolerance;
import org.arboretum.question.TreeText;
import org.arboretum.question.Verdict;
import org.arboretum.text.Decimals;
import org.arboretum.web.dom.LanguageScope;
import org.arboretum.web.dom.Localiser;
import org.arboretum.web.dom.Tag;

/** One question on its page. The attributes of its element say what is right. */
final class QuestionForm {
    private final Tag root;
    private final Consumer<QuestionForm> checked;
    private final Tag button;
    private final Tag remark;
    private final List<Tag> inputs;
    private final AnswerKey key;
    private Mark mark = Mark.OPEN;

    /** Counts the checks, so that a late answer to an earlier one is passed over. */
    private int checks;

    /** @param edited told when the answer changes, which takes its mark away */
    QuestionForm(Tag root, Consumer<QuestionForm> checked, Runnable edited) {
        this.root = root;
        this.checked = checked;
        key = keyOf(root);
        inputs = Elements.all(root, "input");
        remark = Objects.requireNonNull(root.querySelector(".remark"));
        new LanguageScope(root, remark, () -> {}).prefer("");
        button = Objects.requireNonNull(root.querySelector(".reply > button"));
        button.visible(true).on("click", event -> check());
        for (Tag input : inputs) {
            input.on("input", event -> {
                show(Verdict.of(Mark.OPEN));
                edited.run();
            });
            // There is no form to submit, since a sandboxed frame would allow none.
            input.on("keydown", event -> {
                if ("Enter".equals(event.getKey())) {
                    judge();
                }
            });
        }
    }

    String id() {
        return root.attribute("data-question");
    }

    Tag root() {
        return root;
    }

    boolean isPrediction() {
        return root.getAttribute("data-prediction") != null;
    }

    boolean hidesPictures() {
        return mark == Mark.OPEN && root.getAttribute("data-blind") != null;
    }

    Mark mark() {
        return mark;
    }

    /** Opens a prediction's explanation, and tells how it turned out if it has been made. */
    void resolve() {
        boolean hasOutcome = !(key instanceof ChoiceKey choice && choice.right().isEmpty());
        Message outcome =
                judgeGiven().mark() == Mark.RIGHT ? QuestionMessages.cameTrue() : QuestionMessages.cameOtherwise();
        // An answer that found no room in the saved state cannot be compared.
        tell(hasOutcome && mark == Mark.PREDICTED && !given().isEmpty() ? outcome : Message.EMPTY);
        showExplanation(true);
    }

    SavedState.Answer answer() {
        return new SavedState.Answer(mark, given());
    }

    /** A right answer whose text found no room in the saved state comes back as the teacher wrote it. */
    void restore(SavedState.Answer saved) {
        String text = saved.text().isEmpty() && saved.mark() == Mark.RIGHT
                ? root.attribute(key instanceof ChoiceKey ? "data-right" : "data-number")
                : saved.text();
        if (key instanceof NumberKey && saved.text().isEmpty()) {
            text = Localiser.text(Message.numeral(text), root);
        }
        for (Tag input : inputs) {
            if (key instanceof ChoiceKey) {
                input.setChecked(input.getValue().equals(text));
            } else {
                input.setValue(text);
            }
        }
        show(Verdict.of(saved.mark()));
    }

    void warn(Message warning) {
        remark.child("p warning").text(warning);
    }

    private static AnswerKey keyOf(Tag root) {
        if (root.getAttribute("data-goal") != null) {
            return Goal.parse(root.attribute("data-goal"));
        }
        return root.getAttribute("data-number") == null
                ? new ChoiceKey(root.attribute("data-right"))
                : new NumberKey(
                        Decimals.parse(root.attribute("data-number")),
                        Tolerance.parse(root.attribute("data-within")),
                        root.attribute("data-unit"));
    }

    private String given() {
        for (Tag input : inputs) {
            if (key instanceof NumberKey || input.isChecked()) {
                return input.getValue();
            }
        }
        return "";
    }

    private void check() {
        // Safari gives a button no focus, and a value typed beside a slider counts only once its field is left.
        button.focus();
        judge();
    }

    private void judge() {
        if (key instanceof Goal goal) {
            judge(goal, ++checks);
        } else if (!isPrediction()) {
            finish(judgeGiven());
        } else if (mark != Mark.PREDICTED) {
            predict();
        }
    }

    private Verdict judgeGiven() {
        return key instanceof NumberKey number
                ? number.judge(given(), TypedValue.decimalMark(Localiser.languageOf(root)))
                : ((ChoiceKey) key).judge(given());
    }

    private void predict() {
        Verdict verdict = judgeGiven();
        if (verdict.mark() == Mark.OPEN) {
            finish(verdict);
        } else {
            // The button is about to go, and would take the keyboard's place with it.
            root.with("tabindex", "-1").focus();
            finish(Verdict.of(Mark.PREDICTED));
        }
    }

    private void judge(Goal goal, int check) {
        Tag section = root.closest("section");
        LiveTree tree = section == null ? null : (LiveTree) section.querySelector("fractal-tree");
        if (tree == null || tree.presentText().isEmpty()) {
            tell(QuestionMessages.noTree());
            return;
        }
        TreeText present = TreeText.of(tree.presentText());
        if (!goal.needsFigures(present)) {
            finish(goal.judge(present, Map.of()));
            return;
        }
        tell(QuestionMessages.checking());
        tree.askFigures(
                (text, pairs) -> {
                    Map<String, String> figures = new HashMap<>();
                    for (int i = 0; i < pairs.length; i += 2) {
                        figures.put(pairs[i], pairs[i + 1]);
                    }
                    if (check == checks) {
                        finish(goal.judge(TreeText.of(text), figures));
                    }
                },
                () -> {
                    if (check == checks) {
                        tell(QuestionMessages.noTree());
                    }
                });
    }

    private void finish(Verdict verdict) {
        show(verdict);
        checked.accept(this);
    }

    private void show(Verdict verdict) {
        mark = verdict.mark();
        root.with("data-state", mark.word());
        tell(verdict.remark());
        for (Tag input : inputs) {
            input.with("aria-invalid", mark == Mark.WRONG && key instanceof NumberKey ? "true" : "false");
            input.flag("disabled", mark == Mark.PREDICTED);
        }
        button.visible(mark != Mark.PREDICTED);
        showExplanation(mark == Mark.RIGHT);
        for (Tag hint : mark == Mark.OPEN ? List.<Tag>of() : Elements.all(root, ".hint")) {
            hint.flag("open", mark == Mark.WRONG);
        }
    }

    private void showExplanation(boolean shown) {
        for (Tag explanation : Elements.all(root, ".explanation")) {
            explanation.visible(shown);
        }
    }

    /** In a new element, so that a screen reader speaks even the same words again. */
    private void tell(Message message) {
        remark.clear();
        if (!message.isEmpty()) {
            remark.child("p").text(message);
        }
    }
}
