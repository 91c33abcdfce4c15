package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.message.Language;
import org.arboretum.raster.Scene;
import org.arboretum.site.image.BranchPhoto;
import org.arboretum.site.image.MadePictures;
import org.arboretum.site.testing.Images;
import org.arboretum.svg.SvgDrawing;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of drawing, in the settings where it is chosen. */
class WorkersIT extends SpiedVisit {
    /** Trigonometry differs in the last bit, which moves a few samples. */
    private static final double SAME = 0.05;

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
        // The full script has workers of its own, so it must take over before they are awaited.
        Widget tree = visit.open(Visit.FOLDER + "embed.html" + (way.equals("wasm") ? "#spatial?depth=3" : ""));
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
    @CsvSource({"false, arboretum-wasm.js", "true, arboretum-full.js"})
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

    /** An empty tile travels as one pixel, and so does the corner of a picture whose sides are 257. */
    @ParameterizedTest
    @ValueSource(ints = {1, 700})
    void anExportKeepsItsTransparency(int side) {
        String text = TREE + "&background=none";
        Bitmap exported = Widget.decode(
                visit.open(Visit.FOLDER + "embed.html#" + text).host().evaluate("""
                        async (host, side) => {
                          const reader = new FileReader();
                          reader.readAsDataURL(await host.export('png', side));
                          return new Promise(done => reader.onload = () => done(reader.result));
                        }""", side));

        int[] expected = Widget.jvmPicture(Link.parse(text), side, side).pixels();
        assertThat(expected[0] >>> 24).isLessThan(200);
        assertThat(exported.pixels()[0] >>> 24).isEqualTo(expected[0] >>> 24);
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
}
