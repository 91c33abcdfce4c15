package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.util.List;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.site.testing.Packaged;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The element in the kinds of page that courses have. */
class HostPagesIT {
    private static final String TREE = "branching?e=3&b=1.5&angle=67&depth=8";
    private static final String ELEMENT = "<fractal-tree tree='" + TREE + "' controls='angle,zoom'></fractal-tree>";
    private static CourseServer server;
    private static Visit visit;

    @BeforeAll
    static void start() {
        server = new CourseServer();
        visit = new Visit(900, 700);
    }

    @AfterAll
    static void stop() {
        server.close();
        visit.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"play.html", "embed.html"})
    void itWorksFromAFolderUnderASubPathAndUnderAStrictPolicy(String page) {
        for (String site : List.of(Visit.FOLDER, server.site(), server.strictSite())) {
            Widget tree = visit.open(site + page + "#" + TREE + "&controls=angle&show=construction");
            tree.assertFollows(tree.slider("angle"));
            assertThat(tree.find(".stage").evaluate("stage => getComputedStyle(stage).display"))
                    .isEqualTo("flex");
        }
    }

    @ParameterizedTest
    @CsvSource({"embed.html, ''", "embed.html, sandbox=allow-scripts", "play.html, sandbox=allow-scripts"})
    void itWorksInAFrameOnAnotherSite(String page, String sandbox) {
        Widget tree = visit.openFrame(server.page("<iframe " + sandbox + " width=880 height=600 src='" + server.site()
                + page + "#" + TREE + "&controls=angle'></iframe>"));
        tree.assertFollows(tree.slider("angle"));
    }

    @Test
    void everyFamilysControlsFitAnyFrameWithNoScrollbar() {
        Widget tree = visit.openFrame(
                server.page("<iframe style='border: 0' src='" + server.site() + "embed.html'></iframe>"));
        for (Family family : Families.ALL) {
            tree.host().evaluate("(host, text) => host.tree = text", family.name() + "?controls=all");
            tree.settled();
            for (List<Integer> size : List.of(List.of(320, 320), List.of(700, 320), List.of(320, 640))) {
                visit.page.evaluate(
                        "([width, height]) => Object.assign(document.querySelector('iframe'), {width, height})", size);
                assertThat(tree.host().evaluate("""
                        async (host, [width, height]) => {
                          const frame = () => new Promise(requestAnimationFrame), all = selector => [...host.shadowRoot.querySelectorAll(selector)];
                          while (innerWidth !== width || innerHeight !== height) await frame();
                          for (let i = 0; i < 3; i++) await frame();
                          const faults = [], page = document.documentElement, seen = new Set();
                          for (let turn = 0; turn < 30; turn++, all('.pager button')[1].click()) {
                            if (page.scrollWidth > width || page.scrollHeight > height) faults.push('a scrollbar');
                            for (const part of all('button, input, select').filter(part => part.checkVisibility())) {
                              const box = part.getBoundingClientRect();
                              seen.add(part);
                              if (box.left < 0 || box.top < 0 || box.right > width || box.bottom > height || box.width < 20)
                                faults.push(part.outerHTML);
                            }
                          }
                          const unreached = all('[data-parameter]:not([hidden])').filter(row => ![...seen].some(part => row.contains(part)));
                          return [...new Set(faults), ...unreached.map(row => row.dataset.parameter)];
                        }""", size))
                        .as(family.name() + size)
                        .isEqualTo(List.of());
            }
        }
    }

    @Test
    void aFrameAsksForAHeightThatShowsAllItsControls() {
        Widget tree = visit.openFrame(server.page("""
                <script>addEventListener('message', ({data}) => {
                  if (data.subject === 'lti.frameResize') document.querySelector('iframe').height = data.height;
                })</script><iframe width=400 height=320 style='border: 0' src='%sembed.html#%s&controls=e,b,angle,v,depth,seed'></iframe>
                """.formatted(server.site(), TREE)));
        tree.field("seed").waitFor();

        assertThat(tree.settled().host().locator("[data-parameter]:visible").count())
                .isEqualTo(6);
        assertThat(tree.canvas().boundingBox().height).isGreaterThan(320);
    }

    @Test
    void aFrameNeverAsksForLessThanTheTeacherGaveIt() throws IOException {
        String grid = Jsoup.parse(Packaged.GALLERY.resolve("galleries/golden/index.html"))
                .selectFirst("arboretum-embed")
                .attr("grid");
        visit.page.navigate(
                server.page("""
                <script>const asked = []; addEventListener('message', ({data}) => data.height && asked.push(data.height))</script>
                <iframe id=tree width=600 height=650 src='%1$sembed.html#%2$s&controls=e,b'></iframe>
                <iframe hidden height=650 src='%1$sembed.html#%2$s&controls=e,b'></iframe>
                <iframe width=400 height=3000 src='%3$s'></iframe>
                """.formatted(server.site(), TREE, server.site() + "galleries/golden/" + grid)));
        new Widget(visit.page.frameLocator("#tree").locator("fractal-tree")).settled();

        assertThat(visit.page.evaluate("asked")).isEqualTo(List.of());
    }

    @Test
    void aDivIsAnElementInAllButNameWheneverItIsAdded() {
        visit.page.navigate(server.page(server.script() + "<div class=fractal-tree id=wrapper>Mine</div>"));
        Object answers = visit.page.evaluate("""
                async text => {
                  document.body.insertAdjacentHTML('beforeend', `<section><div class="wide fractal-tree" data-tree="${text}" data-controls="b"><p>No script</p></div></section>`);
                  const div = document.querySelector('section div'), heard = [];
                  await null;
                  document.addEventListener('change', event => heard.push(event.target === div));
                  div.tree = 'branching?depth=4';
                  const atOnce = div.tree.includes('depth=4');
                  div.dataset.controls = 'angle:30..120';
                  return [atOnce, heard, (await div.figures()).figures.branches, wrapper.shadowRoot === null];
                }""", TREE);
        assertThat(answers).isEqualTo(List.of(true, List.of(true), 31, true));

        Widget tree = new Widget(visit.page.locator("section > div")).settled();
        tree.assertFollows(tree.slider("angle"));
        assertThat(tree.slider("angle").getAttribute("max")).isEqualTo("120");
        assertThat(visit.page.getByText("No script").isVisible()).isFalse();
    }

    @Test
    void movedToAnotherDocumentItKeepsItsStylesAndGoesOnWorking() {
        visit.open(server.page(server.script() + ELEMENT + "<div class=fractal-tree data-tree='" + TREE
                + "' data-controls=angle></div>"));
        Page other = visit.page.waitForPopup(() -> visit.page.evaluate(
                "open('').document.body.append(...document.querySelectorAll('fractal-tree, .fractal-tree'))"));
        try (other) {
            for (Locator host : other.locator("body > *").all()) {
                host.scrollIntoViewIfNeeded();
                Widget tree = new Widget(host).settled();
                assertThat(tree.find(".stage").evaluate("stage => getComputedStyle(stage).display"))
                        .isEqualTo("flex");
                tree.assertFollows(tree.slider("angle"));
            }
        }
    }

    @Test
    void itLeavesRequireJsAndThePagesNamesAlone() throws Exception {
        server.serve("/requirejs/", Npm.fetch("requirejs", "2.3.7"));
        Widget tree = visit.open(server.page("<script src='/requirejs/require.js'></script>"
                + "<script>var known; known = Object.keys(window)</script>" + server.script() + server.script()
                + ELEMENT));

        // An anonymous define() would make the next require() throw.
        assertThat(visit.page.evaluate(
                        "define('sum', [], () => 5), new Promise((done, failed) => require(['sum'], done, failed))"))
                .isEqualTo(5);
        assertThat(visit.page.evaluate(
                        "Object.keys(window).filter(name => !known.includes(name) && !/playwright|^__pw/i.test(name))"))
                .isEqualTo(List.of());
        tree.assertFollows(tree.slider("angle"));
    }

    @Test
    void inAScaledSlideItIsSharpFollowsThePointerAndKeepsItsKeys() throws Exception {
        server.serve("/reveal/", Npm.fetch("reveal.js", "5.2.1"));
        Widget tree = visit.open(server.page("""
                <link rel=stylesheet href=/reveal/dist/reveal.css>
                <div class=reveal><div class=slides><section>%s</section><section>The end</section></div></div>
                <script src=/reveal/dist/reveal.js></script>
                <script>Reveal.initialize({width: 600, height: 466, margin: 0, transition: 'none'})</script>%s
                """.formatted(ELEMENT, server.script())));
        visit.page.waitForFunction("Reveal.isReady() && Reveal.getScale() === 1.5");
        tree.settled().assertFollows(tree.slider("angle"));
        assertThat(tree.picture().width()).isEqualTo(900);

        String angle = tree.value("angle");
        visit.page.keyboard().press("ArrowRight");
        assertThat(tree.value("angle")).isNotEqualTo(angle);
        assertThat(visit.page.evaluate("Reveal.getIndices().h")).isEqualTo(0);

        BoundingBox box = tree.settled().canvas().boundingBox();
        Viewport before = Viewport.showing(tree.link().tree().grow(Assets.NONE).view(), 900, (int) box.height);
        visit.page.mouse().dblclick(box.x + 600, box.y + 100);
        Box view = tree.settled().link().view();
        Viewport after = Viewport.showing(view, 900, (int) box.height);
        assertThat(after.column(before.left() + 600 / before.scale())).isCloseTo(600, within(3.0));
        assertThat(after.scale() / before.scale()).isCloseTo(2, within(1e-6));

        visit.page.keyboard().press("n");
        assertThat(visit.page.evaluate("Reveal.getIndices().h")).isEqualTo(1);
    }

    @Test
    void ofTwentyElementsOnlyThoseInViewDrawAndEachKeepsItsOwnTree() {
        String still = "<img alt='' src='" + server.site() + "assets/icon.svg'>";
        Widget first = visit.open(server.page(
                server.script() + ELEMENT.replace("></", ">" + still + "</").repeat(20)));
        Locator all = visit.page.locator("fractal-tree");
        Widget last = new Widget(all.last());
        first.assertFollows(first.slider("angle"));

        assertThat(all.locator("canvas[width]").count()).isEqualTo(2);
        assertThat(first.find("img").isVisible()).isFalse();
        assertThat(last.find("img").isVisible()).isTrue();
        Widget unseen = new Widget(all.nth(10));
        unseen.host().evaluate("host => host.resume(host.tree.replace('angle=67', 'angle=50'))");
        assertThat(unseen.slider("angle").inputValue()).isEqualTo("50");
        last.host().scrollIntoViewIfNeeded();
        last.settled().assertDrawn();
        assertThat(last.text()).isEqualTo(Link.parse(TREE).text());
    }

    @Test
    void aPhoneShowsTheTeachersPageWithNoSidewaysScrolling() {
        try (Visit phone = new Visit(320, 640)) {
            phone.page.navigate(server.site() + "teachers.html");
            for (Locator host :
                    phone.page.locator("fractal-tree, .fractal-tree").all()) {
                host.scrollIntoViewIfNeeded();
                assertThat(new Widget(host).settled().state()).isEqualTo("ready");
            }
            assertThat(phone.page.evaluate("document.documentElement.scrollWidth"))
                    .isEqualTo(320);
        }
    }

    @Test
    void stylesLeakNeitherInNorOut() {
        String rest = server.script() + ELEMENT + "<button class='round primary'>Mine</button>";
        Widget tree = visit.open(server.page(rest));
        String look =
                "part => ['font', 'color', 'letterSpacing', 'textTransform', 'width', 'height'].map(name => getComputedStyle(part)[name])";
        Object plain = tree.field("angle").evaluate(look);
        assertThat(visit.page.locator("body > button").evaluate("button => getComputedStyle(button).borderRadius"))
                .isEqualTo("0px");

        visit.open(
                server.page("<style>html { font-size: 40px } * { color: red !important; font-family: serif !important;"
                        + " letter-spacing: 5px; text-transform: uppercase; line-height: 3 } input { height: 9em }</style>"
                        + rest));
        assertThat(tree.field("angle").evaluate(look)).isEqualTo(plain);
    }

    @Test
    void theWheelScrollsThePageUnlessControlIsHeld() {
        Widget tree = visit.open(server.page(server.script() + ELEMENT + "<div style='height: 3000px'></div>"));
        tree.canvas().hover();
        visit.page.mouse().wheel(0, 60);
        visit.page.waitForFunction("scrollY === 60");
        assertThat(tree.link().view()).isNull();
        assertThat(tree.canvas().evaluate("canvas => getComputedStyle(canvas).touchAction"))
                .asString()
                .contains("pan-y");

        visit.page.keyboard().down("Control");
        visit.page.mouse().wheel(0, -200);
        visit.page.keyboard().up("Control");
        tree.button("Show the whole tree").waitFor();
        assertThat(visit.page.evaluate("scrollY")).isEqualTo(60);
    }
}
