package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.raster.Scene;
import org.arboretum.site.image.BranchPhoto;
import org.arboretum.site.image.MadePictures;
import org.arboretum.site.testing.Images;
import org.arboretum.site.testing.Packaged;
import org.arboretum.svg.SvgDrawing;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of drawing, in the settings where it is chosen, and what happens when a worker lets the page down. */
class WorkersIT {
    private static final String TREE = "branching?e=3&b=1.5&angle=67&depth=8";
    private static final String EMBED = "embed.html#" + TREE + "&controls=angle";

    /** Trigonometry differs in the last bit, which moves a few samples. */
    private static final double SAME = 0.05;

    private static CourseServer server;
    private Visit visit;

    @BeforeAll
    static void serve() {
        server = new CourseServer();
    }

    @AfterAll
    static void stopServing() {
        server.close();
    }

    @BeforeEach
    void open() throws IOException {
        visit = new Visit(600, 500);
        visit.spyOnWorkers();
    }

    @AfterEach
    void close() {
        visit.close();
    }

    @ParameterizedTest
    @CsvSource({"folder, blob", "sandbox, blob", "another site, blob", "own site, address"})
    void scriptWorkersDrawTheFirstPictureAndWebAssemblyTakesOver(String setting, String route) {
        Widget tree = switch (setting) {
            case "folder" -> visit.open(Visit.FOLDER + EMBED);
            case "sandbox" ->
                visit.openFrame(server.page("<iframe sandbox=allow-scripts width=560 height=460 src='" + server.site()
                        + EMBED + "'></iframe>"));
            case "another site" -> visit.open(server.page(server.script() + element("controls=angle")));
            default -> visit.open(server.site() + EMBED);
        };
        assertThat(answered(tree).stream().filter(answer -> answer.startsWith("tiles")))
                .first()
                .isEqualTo("tiles by script " + route);
        tree.assertDrawn();

        awaitWebAssembly(tree);
        tree.assertFollows(tree.slider("angle"));
        assertThat(answered(tree)).contains("tiles by wasm " + route).allMatch(answer -> answer.contains("wasm"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wasm", "script", "slices"})
    void everyFamilyLooksAsOnTheJvm(String way) {
        if (!way.equals("wasm")) {
            visit.page.addInitScript(way.equals("script") ? "delete window.WebAssembly" : "delete window.Worker");
        }
        Widget tree = visit.open(Visit.FOLDER + "embed.html");
        if (way.equals("wasm")) {
            awaitWebAssembly(tree);
        }
        for (Family family : Families.ALL) {
            Link link = Link.of(Link.firstPreset(family));
            tree.host().evaluate("(host, text) => host.tree = text", link.text());
            Bitmap shown = tree.settled().picture();
            assertThat(Images.meanDifference(shown, Widget.jvmPicture(link, shown.width(), shown.height())))
                    .as(family.name())
                    .isLessThan(SAME);
            assertThat(tree.canvas().getAttribute("aria-label"))
                    .isEqualTo(link.tree().grow(Assets.NONE).description().english());
        }
        assertThat(answered(tree).stream()
                        .map(answer -> answer.split(" ", -1)[2])
                        .distinct())
                .isEqualTo(way.equals("slices") ? List.of() : List.of(way));
    }

    @Test
    void aStrictPolicyGetsWorkersFromTheScriptsAddress() {
        Widget tree = visit.open(server.strictSite() + EMBED);
        tree.assertFollows(tree.slider("angle"));

        assertThat(answered(tree)).isNotEmpty().allMatch(answer -> answer.endsWith("by script address"));
    }

    @ParameterizedTest
    @CsvSource({"false, arboretum-wasm.js", "true, arboretum.js"})
    void thePlaygroundDownloadsOnlyTheServiceThatItsWorkersCanRun(boolean strict, String service) {
        server.takeScriptsServed();
        Widget tree = visit.open((strict ? server.strictSite() : server.site()) + "play.html#" + TREE);
        tree.assertFollows(tree.slider("angle"));

        assertThat(answered(tree)).isNotEmpty().allMatch(answer -> answer.endsWith("by choice address"));
        assertThat(server.takeScriptsServed())
                .filteredOn(name -> name.startsWith("arboretum"))
                .containsExactlyInAnyOrder("arboretum-worker.js", service);
        assertThat(visit.page.evaluate("spy.workers.length")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"true, wasm", "false, script"})
    void fromAFolderThePlaygroundsFirstPictureHasWebAssemblyIfTheBrowserHas(boolean recent, String way) {
        visit.page.addInitScript(recent ? "" : "WebAssembly.validate = () => false");
        Widget tree = visit.play(TREE);

        tree.assertDrawn();
        assertThat(answered(tree)).isNotEmpty().allMatch(answer -> answer.endsWith("by " + way + " blob"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "damaged", "of another build"})
    void thePlaygroundFallsBackFromWebAssemblyThatDoesNotStart(String fault, @TempDir Path folder) throws IOException {
        for (String name : List.of("arboretum.js", "arboretum-worker.js", "playground.js")) {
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
    @CsvSource({"embed.html, 'none', ''", "play.html, 'none', ''", "embed.html, blob:, script blob"})
    void aPolicyThatRefusesAWayGetsTheNext(String page, String allowed, String way) {
        String sources = allowed.equals("none") ? "'none'" : allowed;
        visit.expectPolicyReports();
        Widget tree = visit.open(
                server.siteUnder("default-src 'self'; worker-src " + sources) + page + "#" + TREE + "&controls=angle");
        tree.assertFollows(tree.slider("angle"));

        assertThat(answered(tree).stream()
                        .map(answer -> answer.split(" by ", -1)[1])
                        .distinct())
                .isEqualTo(way.isEmpty() ? List.of() : List.of(way));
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

    @ParameterizedTest
    @ValueSource(strings = {"address", "blob"})
    void aStrictPolicyRefusesWebAssemblyWithNoEventOnThePage(String route) {
        // Without an origin of its own, a page starts its workers from blobs, which inherit its policy.
        visit.page.addInitScript(route.equals("blob") ? "self.origin = 'null'" : "");
        Widget tree = visit.open(server.siteUnder("default-src 'self'; worker-src 'self' blob:") + EMBED);
        tree.host().evaluate("""
                () => new Promise(resolve => {
                  const probed = worker => Object.values(worker.operations).includes('probe');
                  const look = () => spy.workers.some(probed) ? resolve() : requestAnimationFrame(look);
                  look();
                })""");

        tree.assertFollows(tree.slider("angle"));
        assertThat(answered(tree))
                .allMatch(answer -> answer.endsWith("by script " + route))
                .noneMatch(answer -> answer.startsWith("probe"));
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
    void manyElementsAndASecondCopyOfTheScriptShareTheWorkers() {
        visit.page.addInitScript("delete window.WebAssembly");
        visit.open(server.page(server.script()
                + server.script()
                + element("style='display: inline-block; width: 180px; height: 180px'")
                        .repeat(6)));

        for (Locator host : visit.page.locator("fractal-tree").all()) {
            new Widget(host).settled().assertDrawn();
        }
        assertThat(visit.page.evaluate("spy.workers.length")).isEqualTo(2);
    }

    @Test
    void photosAreReadAndCutOutAndFilesAreMadeByWorkers() throws IOException {
        Widget tree = visit.play("photo");
        awaitWebAssembly(tree);
        tree.find("[type=file]")
                .setInputFiles(
                        new FilePayload("twig.png", "image/png", MadePictures.encode(BranchPhoto.of(300, 300), "png")));
        visit.page.waitForFunction("document.querySelector('fractal-tree').tree.includes('twig-photo')");
        assertThat(tree.settled().state()).isEqualTo("ready");
        assertThat(answered(tree)).contains("decode by wasm blob", "photo.cutOut by wasm blob");

        String svg = (String) tree.host().evaluate("""
                async (host, text) => {
                  host.tree = text;
                  host.hidden = true;
                  await host.export('png', 600);
                  return (await host.export('svg', 300)).text();
                }""", TREE);
        Tree drawn = Link.parse(TREE).tree();
        assertThat(svg)
                .isEqualTo(new SvgDrawing(Scene.of(drawn, drawn.grow(Assets.NONE), null, 300, 300))
                        .finish()
                        .text(drawn.family().caption(drawn).english(), Language.ENGLISH));
        assertThat(answered(tree))
                .contains("svg by wasm blob")
                .filteredOn("tiles by wasm blob"::equals)
                .hasSizeGreaterThanOrEqualTo(9);
    }

    @Test
    void aPlaygroundWithoutItsOtherScriptSaysSo(@TempDir Path folder) throws IOException {
        Files.copy(Packaged.GALLERY.resolve("playground.js"), folder.resolve("playground.js"));
        Path page = Files.writeString(
                folder.resolve("play.html"), "<script defer src=playground.js></script>" + element(""));

        Widget tree = visit.open(page.toUri().toString());

        assertThat(tree.state()).isEqualTo("error");
        assertThat(tree.find("[role=alert]").textContent()).contains("arboretum.js did not load");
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

    private static String element(String attributes) {
        return "<fractal-tree tree='" + TREE + "' " + attributes + "></fractal-tree>";
    }

    /** The requests that workers have answered since the last call. */
    private static List<String> answered(Widget tree) {
        return ((List<?>) tree.host().evaluate("() => spy.answered.splice(0)"))
                .stream().map(String::valueOf).toList();
    }

    private static void awaitWebAssembly(Widget tree) {
        tree.host().evaluate("""
                async () => {
                  const end = performance.now() + 60000;
                  while (!spy.living().every(worker => worker.way.startsWith('wasm'))) {
                    if (performance.now() > end) throw new Error('Still ' + spy.living().map(worker => worker.way));
                    await new Promise(requestAnimationFrame);
                  }
                }""");
        answered(tree);
    }
}
