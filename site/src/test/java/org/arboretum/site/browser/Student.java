package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Locale;
import java.util.function.Consumer;

/** Works down a lesson's page, one question after another, and touches only what is on the screen. */
final class Student {
    /** A script for all of a page's inputs. Check then opens every section, and marks most answers wrong. */
    static final String ANSWER_ANYTHING =
            "all => all.forEach(input => input.type === 'radio' ? input.checked = true : input.value = '3')";

    private final Page page;
    private int next;
    private int marked;
    private int foreseen;

    Student(Page page) {
        this.page = page;
    }

    /** The live tree beside the next question. */
    Widget tree() {
        return trees(0);
    }

    Widget trees(int index) {
        Locator host =
                question().locator("xpath=ancestor::section//fractal-tree").nth(index);
        host.scrollIntoViewIfNeeded();
        return new Widget(host).settled();
    }

    /** Predicts what will really happen. */
    void predict(String choice) {
        foreseen++;
        guess(choice);
    }

    void predict(double number) {
        foreseen++;
        question().locator("input").fill(typed(number, 0));
        finish("predicted");
    }

    /** For a prediction that has no outcome. */
    void guess(String choice) {
        pick(choice);
        finish("predicted");
    }

    void choose(String choice) {
        pick(choice);
        finish("right");
    }

    void type(double number, int places) {
        question().locator("input").fill(typed(number, places));
        finish("right");
    }

    /** The goal must not be met by what the earlier questions have left. */
    void reach(Consumer<Widget> moves) {
        assertThat(press()).as(question()::innerText).isEqualTo("wrong");
        moves.accept(tree());
        finish("right");
    }

    void assertFinished() {
        assertThat(page.locator("[data-question]").count()).isEqualTo(next);
        assertThat(page.locator(".tally").textContent()).isEqualTo(marked + " of " + marked + " questions right.");
        assertThat(page.getByText("Your prediction came true.").count()).isEqualTo(foreseen);
        assertThat(page.locator(":is(.conclusion, .explanation)[hidden], [data-waiting], [data-covered]")
                        .count())
                .isZero();
    }

    private Locator question() {
        return page.locator("[data-question]").nth(next);
    }

    private void pick(String choice) {
        question()
                .locator("label", new Locator.LocatorOptions().setHasText(choice))
                .click();
    }

    private void finish(String state) {
        assertThat(
                        question()
                                .evaluate(
                                        "question => question.closest('section').querySelector('.conclusion')?.hidden !== false"))
                .as("the explanation waits for the last question")
                .isEqualTo(true);
        assertThat(press()).as(question()::innerText).isEqualTo(state);
        marked += state.equals("right") ? 1 : 0;
        next++;
    }

    private Object press() {
        question().locator(".reply > button").click();
        return question().evaluate("""
                async question => {
                  while (question.textContent.includes('Checking…')) await new Promise(requestAnimationFrame);
                  return question.dataset.state;
                }""");
    }

    static String typed(double number, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", number);
    }
}
