package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.arboretum.link.Link;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a page's own script and attributes can ask of the element, rightly and wrongly. */
class ElementApiIT {
    private static final String TREE = "branching?depth=6";
    private static CourseServer server;
    private static Visit visit;

    @BeforeAll
    static void start() {
        server = new CourseServer();
        visit = new Visit(500, 500);
    }

    @AfterAll
    static void stop() {
        server.close();
        visit.close();
    }

    @Test
    void aScriptSetsTheTreeHearsOfChangesAndExports() {
        Widget tree = element(TREE, "angle");
        tree.host().evaluate("""
                host => {
                  window.heard = [];
                  document.addEventListener('change', event => heard.push(event.detail.tree));
                  host.tree = 'branching?depth=4&angle=50';
                }""");
        tree.settled().slider("angle").press("ArrowRight");
        tree.settled().assertDrawn();

        assertThat(visit.page.evaluate("heard"))
                .isEqualTo(List.of(full("branching?depth=4&angle=50"), full("branching?depth=4&angle=51")));
        assertThat(tree.host().evaluate("host => host.export('svg', 300, 200).then(file => file.text())"))
                .asString()
                .contains("<svg", "width=\"300\"", "height=\"200\"");
        assertThat(tree.host().evaluate("host => host.export('gif').catch(error => error.message)"))
                .asString()
                .contains("\"gif\"", "png");
    }

    @Test
    void boxesAreCountedByKeyboardAndFollowTheTree() {
        Widget tree = element("vee?upright=on&ratio=0.5&shortest=0.001&show=boxes", "ratio,diagrams");
        assertThat(tree.host().locator(".sizes b").allTextContents()).startsWith("2", "4", "8", "16", "32");
        String painted = "canvas => canvas.toDataURL()";
        Object eighths = tree.find("canvas.boxes").evaluate(painted);

        tree.find(".sizes [aria-pressed=true]").press("ArrowRight");
        assertThat(tree.find(".sizes [aria-pressed=true] span").textContent()).isEqualTo("1/16");
        assertThat(tree.find("canvas.boxes").evaluate(painted)).isNotEqualTo(eighths);

        // The Cantor set meets this many halves, quarters, eighths, … of its span.
        tree.enter("ratio", "1/3").settled();
        assertThat(tree.host().locator(".sizes b").allTextContents()).startsWith("2", "4", "6", "10", "16");

        assertThat(tree.press("Whole drawing").settled().text()).contains("show=boxes-drawing");
        assertThat(tree.find(".verdict").textContent()).contains("whole drawing");
        assertThat(tree.chooseDiagram("").host().locator("canvas.boxes").count())
                .isZero();
    }

    @Test
    void anExportIsOfTheTreeAndViewOfTheMomentWhenItWasAskedFor() {
        Object exported = element(TREE, "").host().evaluate("""
                async host => {
                  host.tree = 'branching?depth=7';
                  const file = host.export('png', 128), reader = new FileReader();
                  host.tree = 'vee?view=0,0,1,1';
                  reader.readAsDataURL(await file);
                  return new Promise(done => reader.onload = () => done(reader.result));
                }""");

        assertThat(Images.meanDifference(
                        Widget.decode(exported), Widget.jvmPicture(Link.parse("branching?depth=7"), 128, 128)))
                .isLessThan(Widget.TOLERANCE);
    }

    @Test
    void theFiguresAreThoseOfInfoAndNameTheirTree() {
        Object differences = element(TREE, "")
                .host()
                .evaluate(
                        """
                async (host, info) => {
                  host.hidden = true;
                  host.tree = 'branching?e=3&b=2&depth=7';
                  const tree = host.tree, asked = host.figures();
                  host.tree = 'vee';
                  const answer = await asked, {family, bounds, tree: named, ...figures} = JSON.parse(info);
                  const round = value => JSON.stringify(value, (key, part) => part?.toPrecision?.(10) ?? part);
                  host.tree = 'vee?angle=wide';
                  return [answer.tree === tree, round(answer.figures) === round(figures), await host.figures().catch(error => error.message.slice(0, 13))];
                }""",
                        Cli.run("info", "branching?e=3&b=2&depth=7").succeeded().out());

        assertThat(differences).isEqualTo(List.of(true, true, "angle must be"));
    }

    @Test
    void anElementThatIsInNoPageHasItsApi() {
        Object answers = element(TREE, "").host().evaluate("""
                async () => {
                  const host = document.createElement('fractal-tree');
                  host.setAttribute('controls', 'ratio');
                  host.tree = 'vee?depth=3';
                  const answers = [host.tree, (await host.export('svg', 40)).type, (await host.figures()).figures.branches];
                  document.body.replaceChildren(host);
                  return answers;
                }""");

        assertThat(answers).isEqualTo(List.of(full("vee?depth=3"), "image/svg+xml", 15));
        Widget tree = new Widget(visit.page.locator("fractal-tree")).settled();
        tree.assertFollows(tree.slider("ratio"));
    }

    @Test
    void aFramingPageDoesTheSameByMessages() {
        Widget tree = visit.openFrame(server.page("""
                <script>
                  const next = subject => new Promise(done => addEventListener('message', ({data}) => data.subject === subject && done(data)));
                  const ask = (message, subject) => (frames[0].postMessage(message, '*'), next(subject));
                  const ready = next('arboretum.ready');
                </script><iframe sandbox=allow-scripts width=400 height=400 src='%sembed.html#%s'></iframe>
                """.formatted(server.site(), TREE)));

        assertThat(visit.page.evaluate("""
                async () => {
                  const first = await ready;
                  const change = await ask({subject: 'arboretum.set', tree: 'branching?depth=3'}, 'arboretum.change');
                  const got = await ask({subject: 'arboretum.get', id: 7}, 'arboretum.tree');
                  const made = await ask({subject: 'arboretum.export', format: 'png', width: 64}, 'arboretum.file');
                  const counted = await ask({subject: 'arboretum.figures', id: 8}, 'arboretum.figures');
                  return [first.tree, change.tree, got.tree, got.id, (await createImageBitmap(made.file)).height,
                    counted.tree === got.tree && counted.id, counted.figures.branches];
                }"""))
                .isEqualTo(List.of(full(TREE), full("branching?depth=3"), full("branching?depth=3"), 7, 64, 8, 15));
        tree.settled().assertDrawn();
        assertThat(
                        visit.page.evaluate(
                                "ask({subject: 'arboretum.set', tree: 'branching?e=0'}, 'arboretum.error').then(error => error.message)"))
                .asString()
                .startsWith("e must be");
    }

    @Test
    void drawingGoesOnAfterThePageHasBeenHeldUp() {
        Widget tree = element(TREE, "");
        tree.host().evaluate("""
                host => {
                  const now = performance.now.bind(performance);
                  let lost = 0;
                  // The first slices of work each lose 20 ms between any two looks at the clock.
                  performance.now = () => now() + (lost += window.event instanceof MessageEvent && lost < 100 ? 20 : 0);
                  host.tree = 'branching?depth=12';
                }""");

        tree.settled().assertDrawn();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            branching?depth=1000           | b     | depth must be
            branchng?e=2                   |       | "branching"
            branching?depth=5&e=%E0%A4%A   |       | "e"
            branching?depth=5&view=1,1,1,1 |       | view
            branching?depth=5&pin=oak      |       | In pin
            branching?depth=5&show=roots   |       | In show
            branching?depth=5&play=dance   |       | In play
            branching?depth=5              | b,agl | In controls
            branching?depth=5              | b:3..1 | not from 3 to 1
            branching?depth=5              | controls | editor has overwritten
            branching?depth=5&e=<img src=x>|       | "<img src=x>"
            """)
    void aMangledAttributeIsNamedAsTextWithAWayOn(String text, String controls, String message) {
        Widget tree = element(text, controls == null ? "" : controls);

        assertThat(tree.state()).isEqualTo("error");
        assertThat(tree.find("[role=alert]").textContent()).contains(message);
        assertThat(tree.host().locator("img").count()).isZero();
        tree.press("Go on without it").assertDrawn();
    }

    private static Widget element(String text, String controls) {
        if (!visit.page.url().startsWith("http") || visit.page.frames().size() > 1) {
            visit.page.navigate(server.page(server.script()));
        }
        visit.page.evaluate("""
                ([text, controls]) => {
                  const host = document.createElement('fractal-tree');
                  host.setAttribute('tree', text);
                  host.setAttribute('controls', controls);
                  document.body.replaceChildren(host);
                }""", List.of(text, controls));
        return new Widget(visit.page.locator("fractal-tree")).settled();
    }

    private static String full(String text) {
        return Link.parse(text).text();
    }
}
