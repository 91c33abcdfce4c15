package org.arboretum.web.question;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.course.Attempt;
import org.arboretum.course.SavedState;
import org.arboretum.message.Message;
import org.arboretum.message.QuestionMessages;
import org.arboretum.question.Mark;
import org.arboretum.web.dom.Browser;
import org.arboretum.web.dom.LanguageScope;
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.jspecify.annotations.Nullable;

/**
 * All of a page's questions, with their score. They are saved on the platform that has opened a package. Without one, a
 * lesson that unfolds is kept in the browser's tab.
 */
public final class Worksheet {
    /** Trees and typing are saved once they have rested for so many milliseconds. */
    private static final double REST = 1500;

    private final Tag page;
    private final List<QuestionForm> questions = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final SavedTrees trees;
    private final Timer saveSoon = new Timer(this::save);
    private final double opened = Browser.now();
    private @Nullable Attempt attempt;
    private @Nullable KeptInTab tab;

    private Worksheet(Tag page) {
        this.page = page;
        trees = new SavedTrees(page);
        for (Tag question : Elements.all(page, "[data-question]")) {
            questions.add(new QuestionForm(question, this::checked, this::edited));
        }
        for (Tag score : Elements.all(page, ".tally")) {
            new LanguageScope(score.getParentElement(), score, () -> {}).prefer("");
        }
        for (Tag section : Elements.all(page, "section.part")) {
            steps.add(new Step(section, questions));
        }
    }

    /** The page's HTML must be all there. */
    public static void start(Tag page) {
        Worksheet sheet = new Worksheet(page);
        if (page.getAttribute("data-package") != null) {
            sheet.shareCarriedPictures();
            sheet.connect();
        }
        if (page.querySelector("[data-prediction], .conclusion") != null) {
            sheet.offerWholeLesson();
            if (sheet.attempt == null) {
                sheet.keepInTab();
            }
        }
        sheet.followLink();
        sheet.unfold();
        sheet.showScore();
        // A browser may look for the address's anchor only after this script has run.
        Browser.window().on("load", event -> sheet.followLink());
        Browser.window().on("hashchange", event -> sheet.followLink());
    }

    private void offerWholeLesson() {
        for (Tag button : Elements.all(page, ".whole-lesson")) {
            button.visible(true).on("click", event -> {
                steps.forEach(Step::stopWaiting);
                unfold();
                button.visible(false);
                steps.get(0).focus();
            });
        }
    }

    private void keepInTab() {
        KeptInTab kept = new KeptInTab();
        tab = kept;
        restore(kept.recall());
        Browser.window().on("pagehide", event -> save());
        for (Tag offer : Elements.all(page, ".start-again")) {
            offer.visible(true);
            Elements.all(offer, "button").forEach(button -> button.on("click", event -> kept.startAgain()));
        }
    }

    private void followLink() {
        steps.forEach(Step::openIfLinkedTo);
    }

    private void unfold() {
        boolean due = true;
        for (Step step : steps) {
            due = step.update(due);
        }
    }

    /** A package holds each photo once, and an element looks for it among its own children. */
    private void shareCarriedPictures() {
        for (Tag picture : Elements.all(page, "body > [data-picture]")) {
            for (Tag tree : Elements.all(page, "fractal-tree")) {
                tree.add(Elements.copyOf(picture));
            }
        }
    }

    private void connect() {
        ScormApi api = ScormApi.find();
        if (api == null) {
            return;
        }
        ScormSession session = new ScormSession(api);
        Attempt begun = new Attempt(session);
        attempt = begun;
        restore(begun.resumed());
        save();
        // A phone may close a hidden page without another word.
        Browser.window().on("visibilitychange", event -> {
            if (saveSoon.running()) {
                save();
            }
        });
        Browser.window().on("pagehide", event -> {
            begun.end((Browser.now() - opened) / 1000);
            save();
            session.finish();
        });
        ScormSession.reloadOnReturn();
    }

    private void restore(SavedState state) {
        for (QuestionForm question : questions) {
            SavedState.Answer saved = state.answers().get(question.id());
            if (saved != null) {
                question.restore(saved);
            }
        }
        trees.restore(state.trees(), () -> saveSoon.start(REST));
    }

    private void checked(QuestionForm question) {
        unfold();
        if (!save()) {
            question.warn(QuestionMessages.notSaved());
        }
        showScore();
    }

    private void edited() {
        saveSoon.start(REST);
        showScore();
    }

    /** False if there is a platform, and it did not store everything. */
    private boolean save() {
        saveSoon.stop();
        if (tab != null) {
            tab.keep(new SavedState(0, answers(), trees.changes()));
        }
        return attempt == null || attempt.save(answers(), trees.changes());
    }

    private Map<String, SavedState.Answer> answers() {
        Map<String, SavedState.Answer> answers = new LinkedHashMap<>();
        for (QuestionForm question : questions) {
            if (!question.isPrediction() || question.mark() == Mark.PREDICTED) {
                answers.put(question.id(), question.answer());
            }
        }
        return answers;
    }

    private void showScore() {
        int right = 0;
        int total = 0;
        for (QuestionForm question : questions) {
            right += question.mark() == Mark.RIGHT ? 1 : 0;
            total += question.isPrediction() ? 0 : 1;
        }
        Message best = attempt != null && attempt.best() > Attempt.percentage(right, total)
                ? QuestionMessages.best(attempt.best())
                : Message.EMPTY;
        for (Tag score : Elements.all(page, ".tally")) {
            score.visible(total > 0).text(Message.sentences(QuestionMessages.score(right, total), best));
        }
    }
}
