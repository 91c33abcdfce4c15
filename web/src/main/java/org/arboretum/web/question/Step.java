package org.arboretum.web.question;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.question.Mark;
import org.arboretum.web.dom.Tag;

/**
 * One section of a lesson, which unfolds in the order predict, try, explain. What has once been shown stays. Only a
 * style for screens hides what waits, so paper has every question.
 */
final class Step {
    private static final String WAITING = "data-waiting";

    private final Tag section;
    private final List<QuestionForm> questions = new ArrayList<>();
    private boolean opened;
    private boolean explained;
    private boolean waits = true;

    Step(Tag section, List<QuestionForm> all) {
        this.section = section;
        for (QuestionForm question : all) {
            if (Elements.contains(section, question.root())) {
                questions.add(question);
            }
        }
        onPress(".waiting>button", this::open, section);
        for (Tag conclusion : Elements.all(section, ".conclusion")) {
            onPress(".explain-anyway", this::explain, conclusion);
        }
    }

    /** A link to a section, or to anything in it, does not wait. */
    void openIfLinkedTo() {
        if (section.matches(":target") || section.querySelector(":target") != null) {
            open();
        }
    }

    /** From the next update on, it shows all its questions and pictures, and offers its explanation. */
    void stopWaiting() {
        waits = false;
        opened = true;
    }

    void focus() {
        section.with("tabindex", "-1").focus();
    }

    /**
     * Shows what the answers so far allow, and says whether the next section may open.
     *
     * @param due whether the sections before it let it open
     */
    boolean update(boolean due) {
        boolean predicting = false;
        boolean covered = false;
        boolean tried = true;
        boolean solved = true;
        boolean paced = section.querySelector(".conclusion") != null;
        for (QuestionForm question : questions) {
            Mark mark = question.mark();
            question.root().flag(WAITING, waits && predicting && mark == Mark.OPEN);
            predicting |= question.isPrediction() && mark == Mark.OPEN;
            covered |= question.hidesPictures();
            paced |= question.isPrediction();
            opened |= mark != Mark.OPEN;
            tried &= mark != Mark.OPEN;
            solved &= mark == Mark.RIGHT || mark == Mark.PREDICTED;
        }
        opened |= due;
        section.flag(WAITING, !opened).flag("data-covered", waits && covered);
        if (solved && !explained) {
            explain();
        }
        for (Tag button : Elements.all(section, ".explain-anyway")) {
            button.visible((tried || !waits) && !explained);
        }
        return paced ? tried || explained : opened;
    }

    private void open() {
        opened = true;
        section.flag(WAITING, false);
    }

    private void explain() {
        explained = true;
        for (QuestionForm question : questions) {
            if (question.isPrediction()) {
                question.resolve();
            }
        }
        for (Tag conclusion : Elements.all(section, ".conclusion")) {
            conclusion.visible(true);
        }
        for (Tag button : Elements.all(section, ".explain-anyway")) {
            button.visible(false);
        }
    }

    /** Such a button goes once it is pressed, so the keyboard moves on to what it has shown. */
    private void onPress(String selector, Runnable action, Tag shown) {
        for (Tag button : Elements.all(section, selector)) {
            button.on("click", event -> {
                action.run();
                shown.with("tabindex", "-1").focus();
            });
        }
    }
}
