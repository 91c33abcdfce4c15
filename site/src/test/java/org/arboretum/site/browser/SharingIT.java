package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.arboretum.link.Link;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the Save and Embed dialogs hand out is used here as its recipient would use it. */
class SharingIT {
    private static final String TREE = "branching?e=3&b=1.5&angle=67&depth=8&background=001e10&palette=gold";
    private static CourseServer server;
    private static Visit visit;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        server = new CourseServer();
        visit = new Visit(1000, 700);
    }

    @AfterAll
    static void stop() {
        server.close();
        visit.close();
    }

    @Test
    void theSavedPngTheCommandAndTheYamlEntryAllGiveTheSameTree() throws IOException {
        Widget tree = play().press("Zoom in").press("Save");
        tree.find("label:text('Width') input").fill("300");
        tree.find("label:text('Height') input").fill("200");
        Path saved = download(tree.button("Save PNG"));

        String command = tree.copyable("Command");
        String text = command.substring(command.indexOf('"') + 1, command.lastIndexOf('"'));
        assertThat(command).endsWith(" render \"" + text + "\" --size 300x200 -o tree.png");
        Cli.run("render", text, "--size", "300x200", "-o", folder.resolve("tree.png"))
                .succeeded();
        assertThat(Images.meanDifference(Images.read(saved), Images.read(folder.resolve("tree.png"))))
                .isLessThan(Widget.TOLERANCE);

        Path content = Files.createDirectory(folder.resolve("content"));
        Files.writeString(
                content.resolve("mine.yaml"), "title: Mine\nsections:\n- trees:\n  " + tree.copyable("YAML entry"));
        Cli.run("build", content, "-o", folder.resolve("site")).succeeded();
        try (var files = Files.list(folder.resolve("site/galleries/mine"))) {
            Path page = files.filter(file -> file.getFileName().toString().startsWith("branching"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Jsoup.parse(page)
                            .select("a:contains(Open in the playground)")
                            .attr("href"))
                    .endsWith("#" + tree.text());
        }
    }

    @Test
    void theSavedSvgIsWellFormedAndAnAbsurdSizeIsRefused() throws Exception {
        Widget tree = play().press("Save");
        Path saved = download(tree.button("Save SVG"));
        org.w3c.dom.Element svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(saved.toFile())
                .getDocumentElement();
        assertThat(svg.getTagName() + svg.getAttribute("width")).isEqualTo("svg2048");

        tree.find("label:text('Width') input").fill("99999");
        assertThat(tree.press("Save PNG").find("dialog [data-wrong]").textContent())
                .contains("width must be", "8192");
    }

    @Test
    void aCopiedLinkHoldsTheTreeAndSaysThatTheSiteHasNoPublicAddress() {
        visit.page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        Widget tree = play().press("Copy link");

        assertThat(tree.find(".toast:not(:empty)").textContent()).contains("Link copied", "no public address");
        assertThat(visit.page.evaluate("navigator.clipboard.readText()"))
                .isEqualTo(server.site() + "play.html#" + tree.text());
    }

    @Test
    void snippetsUseThePublicAddressWhereTheSiteHasOne() {
        Widget tree = visit.open(server.page("<script defer data-site='https://trees.example/a' src='" + server.site()
                + "playground.js'></script><fractal-tree page=play style='height: 600px'></fractal-tree>"));

        assertThat(tree.press("Embed").copyable("HTML"))
                .startsWith("<iframe src=\"https://trees.example/a/embed.html#");
        assertThat(tree.find("dialog .caveat").textContent()).isEmpty();
    }

    @Test
    void theFrameAndTheScriptGiveStudentsTheTickedControlsAndNoOthers() {
        Widget tree = play().press("Embed");
        tree.press("None").find("dialog label:has-text('Angle') input").check();
        String frame = tree.copyable("HTML");
        String script = tree.press("Script").copyable("HTML");

        // What Canvas keeps of a frame. Moodle keeps more.
        Element iframe = Jsoup.parse(frame).selectFirst("iframe");
        assertThat(iframe.attributes().asList())
                .extracting(Attribute::getKey)
                .isSubsetOf("src", "width", "height", "title", "style", "allow", "sandbox", "allowfullscreen");
        assertThat(iframe.attr("style")).isEqualTo("border: 0;");
        assertThat(iframe.attr("title")).isEqualTo("Branching tree: an interactive fractal with controls for Angle");
        // What Moodle's editor keeps of the rest.
        assertThat(Jsoup.parse(script).selectFirst("div").attributes().asList())
                .extracting(Attribute::getKey)
                .containsExactly("class", "data-tree", "data-controls");
        assertThat(Jsoup.parse(script).select("div").text()).contains("should appear here");
        assertOffersOnlyTheAngle(visit.openFrame(server.page(frame)), TREE);
        // Without a language of its own, the script would follow the page.
        assertOffersOnlyTheAngle(visit.open(server.page(script)), TREE + "&lang=en");
    }

    @Test
    void thePictureOfOnesOwnTreeNeedsNoFile() {
        Widget tree = play().press("Embed").press("Picture");
        visit.page.waitForCondition(() -> tree.copyable("HTML").contains("<img"));
        assertThat(tree.copyable("Address for the link")).isEqualTo(server.site() + "play.html#" + tree.text());
        String picture = Jsoup.parse(tree.copyable("HTML")).select("a > img").attr("src");

        assertThat(picture).startsWith("data:image/png");
        assertThat(Images.meanDifference(Widget.decode(picture), Widget.jvmPicture(Link.parse(TREE), 480, 480)))
                .isLessThan(Widget.TOLERANCE);
    }

    @Test
    void theFileWorksOfflineAndShowsAStillPictureWithoutScripts() throws IOException {
        Path file = download(play().press("Embed").press("File").button("Download tree.html"));
        try (Visit offline = new Visit(
                new Browser.NewContextOptions().setViewportSize(500, 500).setOffline(true))) {
            Widget tree = offline.open(file.toUri().toString());
            assertThat(tree.find("img").isVisible()).isFalse();
            tree.assertFollows(tree.slider("angle"));
        }
        try (Visit blocked = new Visit(new Browser.NewContextOptions().setJavaScriptEnabled(false))) {
            blocked.page.navigate(file.toUri().toString());
            Locator still = blocked.page.locator("img");
            assertThat(still.isVisible()).isTrue();
            assertThat(Images.meanDifference(
                            Widget.decode(still.getAttribute("src")), Widget.jvmPicture(Link.parse(TREE), 960, 960)))
                    .isLessThan(Widget.TOLERANCE);
        }
    }

    @Test
    void aGalleryEmbedsItsGridAndATreesPageItsPublishedPicture() {
        visit.page.navigate(server.site() + "galleries/golden/index.html");
        Widget button = new Widget(visit.page.locator("arboretum-embed").first());
        button.button("Embed this grid").click();
        visit.page.navigate(server.page(button.copyable("HTML")));
        Locator first = visit.page.frameLocator("iframe").locator("a:has(img)").first();

        visit.page.navigate((String) first.evaluate("link => link.href"));
        int published = Integer.parseInt(visit.page.locator("main img").first().getAttribute("width"));
        button.button("Embed").click();
        button.button("Picture").click();
        visit.page.navigate(server.page(button.copyable("HTML")));
        assertThat(visit.page.locator("a > img").evaluate("picture => picture.naturalWidth"))
                .isEqualTo(published);
        assertThat(visit.page.locator("a").getAttribute("href")).startsWith(server.site() + "play.html#branching?");
    }

    @Test
    void aFrameThatForbidsDownloadsAndTheClipboardOffersAnotherWay() {
        Widget tree = visit.openFrame(server.page("<iframe sandbox=allow-scripts width=700 height=600 src='"
                + server.site() + "embed.html#" + TREE + "&controls=save'></iframe>"));
        tree.press("Save").press("1024×1024").press("Save PNG");
        assertThat(tree.find(".result canvas").evaluate("canvas => canvas.width"))
                .isEqualTo(1024);
        assertThat(tree.find("dialog p[role=status]").textContent()).contains("right-click");

        assertThat(tree.press("Save SVG").press("Show the text").copyable("The file's text"))
                .contains("<svg");
        tree.press("Copy: Link");
        assertThat(tree.find(".copy span:not(:empty)").textContent()).containsAnyOf("Copied.", "Selected");
        assertThat(tree.find("textarea:focus")
                        .evaluate("field => field.value.slice(field.selectionStart, field.selectionEnd)"))
                .isEqualTo(server.site() + "play.html#" + tree.text());
    }

    private static void assertOffersOnlyTheAngle(Widget tree, String text) {
        assertThat(tree.text()).isEqualTo(Link.parse(text).text());
        assertThat(tree.host().locator("[data-parameter]").count()).isEqualTo(1);
        tree.assertFollows(tree.slider("angle"));
    }

    private static Widget play() {
        visit.page.navigate("about:blank");
        return visit.open(server.site() + "play.html#" + TREE);
    }

    private Path download(Locator button) {
        var download = visit.page.waitForDownload(button::click);
        Path file = folder.resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }
}
