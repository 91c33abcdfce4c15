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
import org.arboretum.web.dom.Tag;
import org.arboretum.web.dom.Timer;
import org.jspecify.annotations.Nullable;

/** All of a page's questions, with their score. In a package that a platform has opened, it saves and restores them. */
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

    private Worksheet(Tag page) {
        this.page = page;
        trees = new SavedTrees(page);
        for (Tag question : Elements.all(page, "[data-question]")) {
            questions.add(new QuestionForm(question, this::checked, this::edited));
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
        sheet.followLink();
        sheet.unfold();
        sheet.showScore();
        // A browser may look for the address's anchor only after this script has run.
        Browser.window().on("load", event -> sheet.followLink());
        Browser.window().on("hashchange", event -> sheet.followLink());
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
        for (QuestionForm question : questions) {
            SavedState.Answer saved = begun.resumed().answers().get(question.id());
            if (saved != null) {
                question.restore(saved);
            }
        }
        trees.restore(begun.resumed().trees(), () -> saveSoon.start(REST));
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
        if (attempt == null) {
            return true;
        }
        Map<String, SavedState.Answer> answers = new LinkedHashMap<>();
        for (QuestionForm question : questions) {
            if (!question.isPrediction() || question.mark() == Mark.PREDICTED) {
                answers.put(question.id(), question.answer());
            }
        }
        return attempt.save(answers, trees.changes());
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
