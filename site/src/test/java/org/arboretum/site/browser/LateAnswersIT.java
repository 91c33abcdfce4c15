package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import org.arboretum.site.image.BranchPhoto;
import org.arboretum.site.image.MadePictures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user did last wins over an answer to something earlier. */
class LateAnswersIT {
    private Visit visit;

    @BeforeEach
    void open() throws IOException {
        visit = new Visit(900, 600);
        visit.spyOnWorkers();
    }

    @AfterEach
    void close() {
        visit.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"decode", "photo.cutOut"})
    void theLastPhotoChosenWins(String slowStep) throws IOException {
        Widget tree = visit.play("photo");
        holdFirst("answer.operation === '" + slowStep + "'");
        choosePhoto(tree, "first");
        awaitHeld();
        choosePhoto(tree, "second");
        visit.page.waitForFunction("document.querySelector('fractal-tree').tree.includes('second-photo')");

        assertThat(release(tree).value("image")).isEqualTo("photos/second-photo.png");
    }

    @ParameterizedTest
    @ValueSource(strings = {".presets button", "[aria-label=Undo]"})
    void aTreeChosenDuringACutOutWins(String button) throws IOException {
        Widget tree = visit.play("photo?generations=3");
        tree.enter("generations", "4");
        holdFirst("answer.operation === 'photo.cutOut'");
        choosePhoto(tree, "first");
        awaitHeld();
        tree.find(button).click();
        String chosen = tree.text();

        assertThat(release(tree).text()).isEqualTo(chosen);
    }

    @Test
    void aValueChangedDuringACutOutKeepsThePhoto() throws IOException {
        Widget tree = visit.play("photo?generations=3");
        holdFirst("answer.operation === 'photo.cutOut'");
        choosePhoto(tree, "first");
        awaitHeld();
        tree.field("generations").fill("4");
        tree.field("generations").press("Enter");

        assertThat(release(tree).value("image")).isEqualTo("photos/first-photo.png");
        assertThat(tree.value("generations")).isEqualTo("4");
    }

    @Test
    void aCutOutThatFailsGivesItsCause() throws IOException {
        keepToScriptWorkers();
        Widget tree = visit.play("photo?generations=3");
        visit.page.evaluate(
                "() => { spy.intercept = request => { if (request.kind === 'photo.cutOut') request.texts = null; }; }");
        choosePhoto(tree, "first");

        tree.find(".toast:has-text('stopped twice')").waitFor();
        assertThat(tree.value("image")).isEqualTo("photos/first-photo.png");
    }

    @Test
    void theFailureOfAPinThatHasGoneIsNotShown() {
        keepToScriptWorkers();
        Widget tree = visit.open(Visit.FOLDER + "embed.html#vee");
        holdFirst("answer.kind === 'failed'");
        tree.host().evaluate("host => host.tree = 'vee?pin=photo%3fimage%3dgone.png'");
        awaitHeld();
        // With the clock stopped, the element does not run out of patience and cancel its question.
        tree.host().evaluate("""
                host => {
                  performance.now = () => 0;
                  host.tree = 'vee';
                  delete performance.now;
                }""");

        release(tree).assertDrawn();
    }

    @Test
    void theFailureOfADraftThatHasGoneIsNotShown() {
        keepToScriptWorkers();
        Widget tree = visit.open(Visit.FOLDER + "embed.html#branching?depth=6");
        tree.host().evaluate("""
                async host => {
                  const refusal = {kind: 'failed', texts: null};
                  // A real refusal is borrowed from a tree that names a missing picture.
                  spy.deliver = (answer, hand) => {
                    if (answer.kind === 'failed') refusal.texts = answer.texts;
                    hand();
                  };
                  host.tree = 'photo?image=gone.png';
                  while (!refusal.texts) await new Promise(requestAnimationFrame);
                  let fail;
                  spy.deliver = (answer, hand) => {
                    if (fail || answer.operation !== 'tiles' || answer.kind !== 'done') return hand();
                    fail = () => hand(refusal);
                  };
                  host.tree = 'branching?depth=7';
                  while (!fail) await new Promise(requestAnimationFrame);
                  host.tree = 'branching?depth=8';
                  fail();
                }""");

        tree.settled().assertDrawn();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pin", "Undo"})
    void aPinThatWaitsForItsTreeCanBeTakenBack(String button) {
        Widget tree = visit.play("vee");
        visit.page.evaluate("() => { window.held = []; spy.deliver = (answer, hand) => held.push(hand); }");
        tree.host().evaluate("host => host.tree = 'garden?seed=6&plants=3'");
        tree.button("Pin").dispatchEvent("click");
        tree.button(button).dispatchEvent("click");

        assertThat(release(tree).link().pin()).isNull();
        assertThat(tree.press("Pin").link().pin()).isNotNull();
    }

    /** Workers of the other kind would take over in the middle of the test. */
    private void keepToScriptWorkers() {
        visit.page.addInitScript("delete window.WebAssembly");
    }

    private static void choosePhoto(Widget tree, String name) throws IOException {
        tree.find("[type=file]")
                .setInputFiles(new FilePayload(
                        name + ".png", "image/png", MadePictures.encode(BranchPhoto.of(200, 200), "png")));
    }

    /** Keeps from the page the first answer that meets the condition. */
    private void holdFirst(String condition) {
        visit.page.evaluate("() => { window.held = []; spy.deliver = (answer, hand) => !held.length && " + condition
                + " ? held.push(hand) : hand(); }");
    }

    private void awaitHeld() {
        visit.page.waitForFunction("held.length > 0");
    }

    private Widget release(Widget tree) {
        visit.page.evaluate("() => { spy.deliver = (answer, hand) => hand(); held.forEach(hand => hand()); }");
        return tree.settled();
    }
}
