package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arboretum.link.Link;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** arboretum.js gives an element that needs more to arboretum-full.js, and a page notices nothing. */
class HandoverIT {
    private static final String PLAIN = "branching?depth=5";
    private static final String NEEDY = "spatial?depth=4";

    private final CourseServer server = new CourseServer();
    private final Visit visit = new Visit(600, 900);

    @AfterEach
    void close() {
        try (server) {
            visit.close();
        }
    }

    @Test
    void callsThatComeWhileTheScriptLoadsAreAnsweredInTheirOrder() {
        Widget tree =
                visit.open(server.page(server.script() + "<div class=fractal-tree data-tree=" + PLAIN + "></div>"));
        assertThat(server.takeScriptsServed()).doesNotContain("arboretum-full.js");
        List<Route> held = new ArrayList<>();
        visit.page.route("**/arboretum-full.js*", held::add);

        Object meanwhile = tree.host().evaluate("""
                (host, text) => {
                  window.changes = [];
                  host.addEventListener('change', event => changes.push(event.detail.tree));
                  host.tree = text.replace('depth=4', 'depth=3') + '&controls=angle';
                  window.answer = host.figures();
                  host.tree = text;
                  return host.tree;
                }""", NEEDY);
        visit.page.waitForCondition(() -> !held.isEmpty());
        assertThat((String) meanwhile).startsWith(NEEDY);
        assertThat(tree.state()).isEqualTo("drawing");
        held.get(0).resume();

        String text = Link.parse(NEEDY).text();
        String earlier = Link.parse("spatial?depth=3").text();
        assertThat(visit.page.evaluate("answer.then(figures => figures.tree)")).isEqualTo(earlier);
        assertThat(visit.page.evaluate("changes")).isEqualTo(List.of(earlier, text));
        tree.settled().assertFollows(tree.slider("angle"));
        tree.host().evaluate("(host, text) => host.tree = text", PLAIN);
        assertThat(tree.settled().text()).isEqualTo(Link.parse(PLAIN).text());
        assertThat(tree.host().locator(".frame").count()).isOne();
        tree.assertDrawn();
    }

    @Test
    void aTreeThatIsSetBeforeTheScriptRunsWinsOverTheAttribute() {
        for (String early : List.of(PLAIN, NEEDY)) {
            Widget tree = visit.open(server.page("<fractal-tree tree=vee></fractal-tree><script>"
                    + "document.querySelector('fractal-tree').tree = '" + early + "'</script>" + server.script()));
            assertThat(tree.settled().text()).isEqualTo(Link.parse(early).text());
        }
    }

    @Test
    void aTreeKeepsItsControlsAndLimitsWhenItIsHandedOver() {
        Widget tree = visit.open(
                server.page(server.script() + "<fractal-tree tree='" + PLAIN + "&controls=b:1..2'></fractal-tree>"));

        Object meanwhile = tree.host().evaluate("(host, text) => (host.tree = text, host.tree)", PLAIN + "&hold=on");
        tree.host().evaluate("(host, text) => host.tree = text", PLAIN + "&b=3&pin=spatial%3Fdepth%3D2");

        assertThat(meanwhile).isEqualTo(Link.parse(PLAIN + "&hold=on").text());
        assertThat(tree.settled().text()).contains("&b=2&", "&pin=spatial");
        assertThat(tree.slider("b").isVisible()).isTrue();
    }

    @Test
    void aFrameIsReadyOnceAndAnswersEachMessageOnce() {
        Widget tree = visit.openFrame(server.page(
                "<script>heard = []; onmessage = event => heard.push(event.data.subject)</script><iframe height=500 src='"
                        + server.site() + "embed.html#" + NEEDY + "'></iframe>"));
        tree.assertDrawn();

        visit.page.evaluate("""
                () => ['get', 'figures'].forEach(ask => frames[0].postMessage({subject: 'arboretum.' + ask}, '*'))""");

        visit.page.waitForFunction("heard.includes('arboretum.figures')");
        assertThat(visit.page.evaluate("heard"))
                .isEqualTo(List.of("arboretum.ready", "arboretum.tree", "arboretum.figures"));
    }

    @Test
    void copiedAloneTheSmallScriptDoesWhatItCan(@TempDir Path folder) throws IOException {
        Files.copy(Packaged.GALLERY.resolve("arboretum.js"), folder.resolve("arboretum.js"));
        Path page = Files.writeString(
                folder.resolve("lesson.html"),
                "<script defer src=arboretum.js></script><fractal-tree controls=all tree=" + PLAIN
                        + "></fractal-tree>");

        Widget tree = visit.open(page.toUri().toString());

        tree.assertFollows(tree.slider("angle"));
        assertThat(tree.press("Save").button("Save SVG").isVisible()).isTrue();
        visit.page.keyboard().press("Escape");
        for (String text : List.of(
                "branching?balance=1&palette=5b3a1e-ffd54f",
                "cantor",
                "plant",
                "garden?plants=2",
                "window?depth=4",
                "vee",
                "photo?generations=3")) {
            tree.host().evaluate("(host, text) => host.tree = text", text);
            tree.settled().assertDrawn();
        }
        for (String text : List.of(
                NEEDY,
                PLAIN + "&pin=spatial%3Fdepth%3D2",
                PLAIN + "&measures=areas",
                PLAIN + "&show=boxes",
                PLAIN + "&play=angle:0..90")) {
            tree.host().evaluate("(host, text) => host.tree = text", text);
            assertThat(tree.settled().find("[role=alert]").textContent())
                    .as(text)
                    .contains("needs the script arboretum-full.js");
        }
    }

    @Test
    void aMeasurePageThatNamesThePlaygroundsScriptStillMeasures(@TempDir Path folder) throws IOException {
        String page = Files.readString(Packaged.GALLERY.resolve("measure.html"));
        assertThat(page).contains("measure.js");
        Path older = Files.writeString(
                folder.resolve("measure.html"),
                page.replace("<head>", "<head><base href='" + Visit.FOLDER + "'>")
                        .replace("measure.js", "playground.js"));

        visit.page.navigate(older.toUri().toString());

        visit.page.waitForFunction("document.querySelector('arboretum-measure').shadowRoot");
    }
}
