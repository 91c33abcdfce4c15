package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.arboretum.site.testing.Workspace;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An English site with a teacher's Polish and Arabic, so that no test rests on the words of our own translations. */
class LanguagesIT {
    private static final String TREE = "branching?b=1.5&depth=3";
    private static final String HOSTILE = "</script><b>\u2028__proto__ $& \\";
    private static final String POLISH = """
            branching.b.label = Nierówność
            branching.title = Drzewo
            branching.caption = Drzewo {e} {b} {angle} {v}
            branching.diagram.large = Duża {width}
            branching.describe.build[slender] = {depth, plural, one {# raz} few {# razy} many {# rozwidleń} other {#}}.
            controls.reset = Od nowa
            element.unloaded = Tu ma być drzewo.
            question.check = Sprawdź
            question.right = Dobrze.
            question.package.usualAsk = Ustaw {label} na {value}.
            site.embed.title = Fraktal
            site.play.title = Plac zabaw
            value.notNumber = {name}: od {min} do {max}, nie {given}.
            """;

    @TempDir
    static Path folder;

    private static Workspace work;
    private static CourseServer server;
    private static Visit visit;
    private static Page page;
    private static String site;

    @BeforeAll
    static void start() throws IOException {
        work = Workspace.in(folder)
                .write("languages/pl.properties", POLISH)
                .write("languages/es.properties", "controls.reset = Otra vez\n")
                .write("languages/de.properties", "controls.reset = Von vorn\n")
                .write("languages/fr.properties", "controls.reset = Encore\n")
                .write(
                        "languages/ar.properties",
                        "branching.b.label = اختلال\nbranching.title = " + HOSTILE.replace("\\", "\\\\") + "\n")
                .write("lesson.yaml", Workspace.SAPLINGS + """
                        title: Drzewa
                        language: pl
                        sections: [{tree: {b: 2}, controls: b, questions: [{ask: "Ile?", number: 1.5}]}]
                        """);
        work.build().succeeded();
        server = new CourseServer();
        server.serve("/site/", work.site());
        site = server.site().replace("/maths/trees/", "/site/");
        visit = new Visit(1000, 1600);
        page = visit.page;
    }

    @AfterAll
    static void stop() {
        server.close();
        visit.close();
    }

    @Test
    void eachElementFollowsItsNearestLanguageAndOnlyThoseAreFetched() {
        server.takeScriptsServed();
        visit.open(server.page("""
                <script>define = () => { throw 'RequireJS was called' }; define.amd = {}</script>
                <script defer src='%1$sarboretum.js'></script><style>fractal-tree, .fractal-tree {height: 250px}</style>
                <main lang=PL-pl><div id=div class=fractal-tree data-tree='%2$s&show=construction' data-controls=b></div>
                <p lang=''><fractal-tree id=unknown tree='%2$s' controls=b></fractal-tree></p>
                <p lang=he dir=rtl><fractal-tree id=lacking tree='%2$s' controls=b></fractal-tree></p>
                <fractal-tree id=linked tree='%2$s&lang=ar' controls=b></fractal-tree>
                <div id=shadow></div></main><script>shadow.attachShadow({mode: 'open'}).innerHTML =
                  '<fractal-tree id=inner style=height:250px tree="%2$s" controls=b></fractal-tree>'</script>
                """.formatted(site, TREE)));

        assertThat(speech("#div")).isEqualTo("pl ltr Nierówność 1,5");
        assertThat(speech("#inner")).isEqualTo("pl ltr Nierówność 1,5");
        assertThat(speech("#unknown")).isEqualTo("en ltr Imbalance 1.5");
        assertThat(speech("#lacking")).isEqualTo("en ltr Imbalance 1.5");
        assertThat(speech("#linked")).isEqualTo("ar rtl اختلال 1.5");
        assertThat(server.takeScriptsServed()).contains("pl.js", "ar.js").doesNotContain("en.js", "he.js", "es.js");
        Widget tree = widget("#div");
        assertThat(tree.find(".diagram svg").textContent()).containsPattern("Duża 0,\\d+");
        assertThat(tree.canvas().getAttribute("aria-label")).contains("3 razy.");
        assertThat(tree.host().evaluate("async host => (await host.export('svg', 99, 99)).text()"))
                .asString()
                .containsPattern("<title>Drzewo 3,236 1,5 67 1<");
        assertThat(tree.host().evaluate("host => host.export('png', 0).catch(error => error.message)"))
                .asString()
                .startsWith("width must be");

        assertThat(tree.enter("b", "٢٫٥").value("b")).isEqualTo("2.5");
        assertThat(tree.slider("b").getAttribute("aria-valuetext")).isEqualTo("2,5");
        page.evaluate("document.querySelector('main').lang = 'es-MX'");
        assertThat(speech("#div")).startsWith("es ltr").endsWith(" 2.5");
        assertThat(tree.find(".diagram svg").textContent()).doesNotContain("Duża");
        page.evaluate("document.querySelector('main').lang = 'es'");
        assertThat(speech("#inner")).endsWith(" 1,5");

        widget("#linked").host().evaluate("host => host.tree = 'branching?depth=3&b=2.5&hold=on&lang=pl'");
        assertThat(speech("#linked")).isEqualTo("pl ltr Nierówność 2,5");
        assertThat(server.takeScriptsServed()).contains("arboretum-full.js").doesNotContain("pl.js");
    }

    @Test
    void aLinksLanguageRulesTheFrameUnderAStrictPolicyAndOutlastsEdits() {
        String strict = server.under("default-src 'self'", work.site());
        Widget tree = visit.open(strict + "embed.html#" + TREE + "&controls=b&lang=pl");

        assertThat(page.title()).startsWith("Fraktal");
        assertThat(page.getAttribute("html", "lang")).isEqualTo("pl");
        assertThat(tree.enter("b", "−0,5")
                        .find("[data-parameter=b] [role=alert]")
                        .textContent())
                .startsWith("b: od 1 do")
                .contains("−0,5");
        assertThat(tree.enter("b", "2.25").press("Od nowa").text()).contains("b=1.5", "&lang=pl");
        tree.host().evaluate("host => host.tree = 'branching?depth=2&b=1.25'");
        assertThat(speech("fractal-tree")).isEqualTo("pl ltr Nierówność 1,25");

        assertThat(visit.follow(TREE + "&lang=polski").find(".problem p").textContent())
                .startsWith("In lang: \"polski\"");
        assertThat(page.title()).startsWith("A fractal tree");
        assertThat(page.getAttribute("html", "lang")).isEqualTo("en");
    }

    @Test
    void thePictureDoesNotWaitForAFileThatHangsAndEnglishStandsInForOneThatFails() throws IOException {
        List<Route> held = new ArrayList<>();
        String stale = Files.readString(work.site().resolve("languages/fr.js"))
                .replace("\"catalogue\":\"", "\"catalogue\":\"0");
        page.route("**/pl.js*", held::add);
        page.route("**/de.js*", route -> route.fulfill(new Route.FulfillOptions().setStatus(404)));
        page.route("**/fr.js*", route -> route.fulfill(new Route.FulfillOptions().setBody(stale)));
        // The test decides when the element's patience ends.
        String course = server.page("""
                <script>const later = setTimeout; setTimeout = (run, wait) => wait === 2500 ? self.giveUp ??= run : later(run, wait)</script>
                <script defer src='%1$sarboretum.js'></script>
                <fractal-tree lang=pl tree='%2$s' controls=b></fractal-tree><fractal-tree lang=de tree='%2$s' controls=b>
                </fractal-tree><fractal-tree lang=fr tree='%2$s' controls=b></fractal-tree>
                """.formatted(site, TREE));
        page.evaluate("address => { location = address }", course);
        Widget hung = new Widget(page.locator("fractal-tree[lang=pl]"));
        hung.find(".main > canvas[width]").waitFor();

        assertThat(hung.slider("b").isVisible()).isFalse();
        page.evaluate("giveUp()");
        for (String tag : List.of("pl", "de", "fr")) {
            assertThat(speech("fractal-tree[lang=" + tag + "]")).isEqualTo("en ltr Imbalance 1.5");
        }
        assertThat(hung.slider("b").isVisible()).isTrue();
        held.get(0).resume();
        hung.button("Od nowa").waitFor();
        page.unrouteAll();
    }

    @Test
    void everyWayToEmbedTakesTheChosenLanguage() throws IOException {
        Widget tree = visit.open(work.site().toUri() + "play.html#" + TREE + "&lang=pl");
        assertThat(page.title()).startsWith("Plac zabaw");
        Locator menu = tree.press("Embed").find("dialog .language select");
        assertThat(menu.locator("option:enabled").allTextContents()).contains("English", "Español", "Polski");
        assertThat(snippet(tree).select("iframe").attr("src")).containsOnlyOnce("&lang=pl");
        assertThat(snippet(tree.press("Picture")).select("a").attr("href")).endsWith("&lang=pl");
        assertThat(snippet(tree.press("Script"))
                        .select("div[data-tree$=lang=pl] > p[lang=pl]")
                        .text())
                .startsWith("Tu ma być drzewo.");
        menu.selectOption("");
        assertThat(snippet(tree).select("div").attr("data-tree")).doesNotContain("lang");

        tree.press("Package").find(".goal select").selectOption("b");
        tree.find(".goal input").fill("2,5");
        Path zip = download(tree.button("Download tree.zip"), "tree.zip");
        menu.selectOption("ar");
        Path file = download(tree.press("File").button("Download tree.html"), "tree.html");

        visit.open(file.toUri().toString());
        assertThat(speech("fractal-tree")).isEqualTo("ar rtl اختلال 1.5");
        assertThat(page.getAttribute("html", "dir")).isEqualTo("rtl");
        assertThat(page.title()).contains(HOSTILE);
        assertThat(file).content().doesNotContain("Nier");

        visit.open(unpacked(zip));
        assertThat(speech("fractal-tree")).isEqualTo("pl ltr Nierówność 1,5");
        assertThat(page.textContent("#ask")).isEqualTo("Ustaw Nierówność na 2,5.");
        widget("fractal-tree").enter("b", "2,5");
        page.getByText("Sprawdź").click();
        assertThat(page.textContent(".remark")).isEqualTo("Dobrze.");
        assertThat(folder.resolve("unpacked/imsmanifest.xml")).content().contains("<title>Drzewo");
    }

    @Test
    void aLessonInASandboxReadsAnswersInItsLanguageAndAnOldBrowserIsToldInIt() {
        visit.openFrame(server.page("<iframe sandbox=allow-scripts width=900 height=1500 src='" + site
                + "galleries/lesson/index.html'></iframe>"));
        Locator question = page.frameLocator("iframe").locator(".question");
        question.locator("input").fill("1,500");
        question.locator("input").press("Enter");
        question.locator(".remark[lang=pl]").waitFor();
        assertThat(question.locator(".remark").textContent()).isEqualTo("Dobrze.");

        page.navigate(server.page("<script>delete window.BigInt64Array</script><script defer src='" + site
                + "arboretum.js'></script><fractal-tree lang=ar tree=vee&lang=pl></fractal-tree>"));
        assertThat(page.textContent("fractal-tree p[lang=pl]")).isEqualTo("Tu ma być drzewo.");
    }

    private static Widget widget(String selector) {
        return new Widget(page.locator(selector)).settled();
    }

    /** How the element is marked, its label for b, and that value. */
    private static String speech(String selector) {
        Widget tree = widget(selector);
        Locator frame = tree.find(".frame");
        String spoken = String.join(
                " ",
                frame.getAttribute("lang"),
                frame.getAttribute("dir"),
                tree.slider("b").getAttribute("aria-label"),
                tree.field("b").inputValue());
        return spoken.replaceAll("\\p{Cf}", "");
    }

    private static Document snippet(Widget tree) {
        return Jsoup.parse(tree.copyable("HTML"));
    }

    private static Path download(Locator button, String name) {
        page.waitForDownload(button::click).saveAs(folder.resolve(name));
        return folder.resolve(name);
    }

    private static String unpacked(Path zip) throws IOException {
        Path place = folder.resolve("unpacked");
        try (ZipFile files = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : files.stream().toList()) {
                Files.createDirectories(place.resolve(entry.getName()).getParent());
                Files.copy(files.getInputStream(entry), place.resolve(entry.getName()));
            }
        }
        return place.resolve("index.html").toUri().toString();
    }
}
