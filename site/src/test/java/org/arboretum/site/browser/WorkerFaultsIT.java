package org.arboretum.site.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A worker that dies, lags or does not start never leaves a wrong or frozen picture. */
class WorkerFaultsIT extends SpiedVisit {
    @ParameterizedTest
    @ValueSource(strings = {"missing", "damaged", "of another build"})
    void thePlaygroundFallsBackFromWebAssemblyThatDoesNotStart(String fault, @TempDir Path folder) throws IOException {
        for (String name : List.of("arboretum-full.js", "arboretum-worker.js", "playground.js")) {
            Files.copy(Packaged.GALLERY.resolve(name), folder.resolve(name));
        }
        spoilWebAssembly(fault, folder);
        Files.writeString(folder.resolve("lesson.html"), "<script defer src=playground.js></script>" + element(""));
        String path = fault.replace(' ', '-') + "/";
        server.serve("/maths/trees/" + path, folder);

        Widget tree = visit.open(server.site() + path + "lesson.html");

        tree.assertDrawn();
        assertThat(answered(tree)).isNotEmpty().allMatch(answer -> answer.endsWith("by script address"));
    }

    @Test
    void oneOfThePlaygroundsWorkersIsReplacedWhileTheOtherLives() {
        Widget tree = visit.open(server.site() + "play.html#" + TREE);
        visit.page.evaluate("spy.living()[0].dispatchEvent(new Event('error'))");

        visit.page.waitForFunction("""
                () => {
                  document.querySelector('fractal-tree').tree = 'branching?depth=9&seed=' + (window.seed = (window.seed ?? 0) + 1);
                  return spy.living().map(worker => worker.way).join() === 'choice address,script address';
                }""", null, new Page.WaitForFunctionOptions().setPollingInterval(300));
        tree.settled().assertDrawn();
    }

    @Test
    void thePlaygroundLoadsItsOtherScriptWhenItsWorkersDie() {
        Widget tree = visit.open(server.site() + "play.html#" + TREE);
        visit.page.evaluate("""
                () => {
                  spy.intercept = (request, worker) => {
                    if (request.kind === 'tiles' && worker.way.startsWith('choice')) request.texts = null;
                  };
                  document.querySelector('fractal-tree').tree = 'vee';
                }""");

        tree.settled().assertDrawn();
        assertThat(answered(tree)).contains("tiles by script address");
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "damaged", "of another build"})
    void theScriptCopiedAloneDoesWithoutWebAssembly(String fault, @TempDir Path folder) throws IOException {
        Files.copy(Packaged.GALLERY.resolve("arboretum.js"), folder.resolve("arboretum.js"));
        spoilWebAssembly(fault, folder);
        Path page = Files.writeString(
                folder.resolve("lesson.html"), "<script defer src=arboretum.js></script>" + element("controls=angle"));
        visit.page.addInitScript("for (const end of ['load', 'error']) document.addEventListener(end,"
                + " event => window.tried ||= /wasm/.test(event.target.src), true)");
        Widget tree = visit.open(page.toUri().toString());
        visit.page.waitForFunction("window.tried && spy.living().every(worker => worker.way === 'script blob')");

        tree.assertFollows(tree.slider("angle"));
        assertThat(answered(tree)).isNotEmpty().allMatch(answer -> answer.endsWith("by script blob"));
    }

    @Test
    void aWorkerOfANewerBuildIsRefused(@TempDir Path folder) throws IOException {
        String script = Files.readString(Packaged.GALLERY.resolve("arboretum.js"));
        Files.writeString(folder.resolve("arboretum.js"), script);
        Files.writeString(folder.resolve("lesson.html"), "<script src=arboretum.js></script><body>");
        server.serve("/maths/trees/republished/", folder);
        visit.page.navigate(server.site() + "republished/lesson.html");
        Files.writeString(folder.resolve("arboretum.js"), script.replace(".build = '", ".build = '0"));

        visit.page.evaluate("markup => document.body.innerHTML = markup", element(""));

        Widget tree = new Widget(visit.page.locator("fractal-tree")).settled();
        tree.assertDrawn();
        assertThat(visit.page.evaluate("spy.workers[0].way")).isEqualTo("script address");
        assertThat(answered(tree)).isNotEmpty().allMatch(answer -> answer.endsWith("by script blob"));
    }

    @Test
    void workThatKillsTwoWorkersFailsAndTheNextTreeStillGetsWorkers() {
        visit.page.addInitScript("delete window.WebAssembly");
        Widget tree = visit.open(Visit.FOLDER + EMBED);
        visit.page.evaluate("""
                () => { spy.intercept = (request, worker) => {
                  // With no texts, the worker's own code throws.
                  if (request.kind === 'tiles') request.texts = null;
                } }""");
        for (int depth = 5; depth < 8; depth++) {
            tree.host().evaluate("(host, text) => host.tree = text", "branching?depth=" + depth);
            assertThat(tree.settled().state()).isEqualTo("error");
            assertThat(tree.find("[role=alert]").textContent()).contains("stopped twice");
        }

        answered(tree);
        tree.host().evaluate("(host, text) => { spy.intercept = () => false; host.tree = text; }", TREE);
        tree.settled().assertDrawn();
        assertThat(answered(tree)).contains("tiles by script blob");
    }

    @Test
    void workersThatKeepDyingWhileIdleLeaveTheWorkToThePage() {
        visit.page.addInitScript("delete window.WebAssembly");
        Widget tree = visit.open(Visit.FOLDER + EMBED);
        visit.page.evaluate("""
                () => {
                  const die = () => spy.living().forEach(worker => worker.dispatchEvent(new Event('error')));
                  spy.deliver = (answer, hand) => { hand(); die(); };
                  die();
                }""");
        visit.page.waitForFunction("spy.living().length === 0");

        tree.assertFollows(tree.slider("angle"));
        assertThat(visit.page.evaluate("spy.living().length")).isEqualTo(0);
    }

    @Test
    void theTilesOfAWorkerThatDiesInSilenceAreDrawnByAnother() {
        Widget tree = visit.open(Visit.FOLDER + EMBED);
        awaitWebAssembly(tree);
        visit.page.evaluate("""
                () => {
                  spy.intercept = (request, worker) => {
                    if (request.kind === 'tiles' && !request.urgent) window.victim ??= worker;
                    return worker === window.victim;
                  };
                  // The watchdog's seconds pass five times as fast.
                  const wait = setTimeout;
                  window.setTimeout = (action, delay) => wait(action, delay === 1000 ? 200 : delay);
                  document.querySelector('fractal-tree').tree = 'garden?plants=9';
                }""");

        tree.settled().assertDrawn();
        assertThat(visit.page.evaluate("victim.ended")).isEqualTo(true);
    }

    @Test
    void answersThatComeLateAndOutOfOrderNeverReachThePicture() {
        Widget tree = visit.open(Visit.FOLDER + EMBED);
        awaitWebAssembly(tree);
        Object late = tree.host().evaluate("""
                async host => {
                  const held = [], slider = host.shadowRoot.querySelector('[type=range]');
                  // The first draft and the first tile of other trees are held back until the last tree is sharp.
                  for (const text of ['vee', 'cantor']) {
                    const count = held.length;
                    spy.deliver = (answer, hand) =>
                      answer.operation === 'tiles' && answer.kind === 'done' && held.length === count ? held.push(hand) : hand();
                    host.tree = text;
                    while (held.length === count) await new Promise(requestAnimationFrame);
                  }
                  spy.deliver = (answer, hand) => hand();
                  host.tree = 'branching?depth=9';
                  while (host.dataset.state !== 'ready') await new Promise(requestAnimationFrame);
                  for (const hand of [...held].reverse().concat(held)) hand();
                  return held.length;
                }""");

        assertThat(late).isEqualTo(2);
        assertThat(tree.settled().value("depth")).isEqualTo("9");
        tree.assertDrawn();
    }

    @Test
    void treesThatComeFasterThanTheyGrowAreStillShown() {
        Widget tree = visit.open(Visit.FOLDER + EMBED);
        tree.host().evaluate("""
                async host => {
                  const canvas = host.shadowRoot.querySelector('canvas'), first = canvas.toDataURL(), held = [];
                  const end = performance.now() + 60000;
                  spy.deliver = (answer, hand) => held.push(hand);
                  for (let step = 1; canvas.toDataURL() === first; step++) {
                    if (performance.now() > end) throw new Error('The picture is frozen.');
                    host.tree = 'branching?depth=8&angle=' + (20 + step % 60);
                    // Every answer comes after the next tree has been set.
                    held.splice(0).forEach(hand => hand());
                    await new Promise(requestAnimationFrame);
                  }
                  spy.deliver = (answer, hand) => hand();
                  held.forEach(hand => hand());
                }""");

        tree.settled().assertDrawn();
    }

    @Test
    void aPlaygroundWithoutItsOtherScriptSaysSo(@TempDir Path folder) throws IOException {
        Files.copy(Packaged.GALLERY.resolve("playground.js"), folder.resolve("playground.js"));
        Path page = Files.writeString(
                folder.resolve("play.html"), "<script defer src=playground.js></script>" + element(""));

        Widget tree = visit.open(page.toUri().toString());

        assertThat(tree.state()).isEqualTo("error");
        assertThat(tree.find("[role=alert]").textContent()).contains("arboretum-full.js did not load");
    }

    @Test
    void aFileThatIsAskedForOfflineSaysWhyAndComesWhenTheConnectionIsBack() {
        Widget tree =
                visit.open(server.site() + "play.html#" + TREE).press("Embed").press("File");
        visit.page.context().setOffline(true);

        tree.button("Download tree.html").click();

        tree.find("dialog .result:has-text('The file could not be made')").waitFor();
        visit.page.context().setOffline(false);
        Download file = visit.page.waitForDownload(tree.button("Download tree.html")::click);
        assertThat(file.path()).content(UTF_8).contains("function arboretum(");
    }

    private static void spoilWebAssembly(String fault, Path folder) throws IOException {
        String wasm = Files.readString(Packaged.GALLERY.resolve("arboretum-wasm.js"));
        if (!fault.equals("missing")) {
            Files.writeString(
                    folder.resolve("arboretum-wasm.js"),
                    fault.equals("damaged")
                            ? wasm.replace("atob('AGFz", "atob('AAAA")
                            : wasm.replace(".build = '", ".build = '0"));
        }
    }
}
