package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Trees that nobody has scrolled to are on the paper. */
class PrintIT {
    private static final String GAP = "<p style='height: 1500px'>A long lesson.</p>";

    /** A picture in a PDF, unless it is another picture's mask. */
    private static final Pattern PICTURE = Pattern.compile("/Subtype /Image[^>]*?/ColorSpace (?!/DeviceGray)");

    private static CourseServer server;

    @BeforeAll
    static void start() {
        server = new CourseServer();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void anElementADivAndAnotherSitesFrameBelowTheFoldArePrinted() {
        try (Visit visit = new Visit(800, 600)) {
            visit.open(server.page(server.script() + element("vee") + GAP
                    + element("branching?depth=7&show=construction")
                    + "<div class=fractal-tree data-tree='cantor?splits=3'></div>"
                    + "<iframe width=600 height=400 src='" + server.site() + "embed.html#vee?angle=120'></iframe>"));
            Widget below = new Widget(visit.page.locator("fractal-tree").last());
            Widget framed = new Widget(visit.page.frameLocator("iframe").locator("fractal-tree"));
            assertThat(List.of(below.state(), framed.state())).containsOnly("drawing");

            assertThat(printedPictures(visit.page)).isEqualTo(4);
            below.assertDrawn();
            framed.assertDrawn();
            new Widget(visit.page.locator("div.fractal-tree")).assertDrawn();
            assertThat(below.host().locator(".diagram svg").count()).isEqualTo(1);
        }
    }

    @Test
    void everySlideOfRevealJsIsPrintedFromItsPrintViewAndWithoutIt() throws Exception {
        server.serve("/reveal/", Npm.fetch("reveal.js", "5.2.1"));
        String slides = IntStream.rangeClosed(1, 6)
                .mapToObj(slide -> "<section>" + element("vee?depth=6&angle=" + 20 * slide) + "</section>")
                .collect(Collectors.joining());
        String show = server.page("""
                <link rel=stylesheet href=/reveal/dist/reveal.css><div class=reveal><div class=slides>%s</div></div>
                <script src=/reveal/dist/reveal.js></script><script>Reveal.initialize()</script>%s
                """.formatted(slides, server.script()));
        try (Visit visit = new Visit(800, 600)) {
            visit.open(show + "?print-pdf");
            visit.page.locator(".pdf-page").nth(5).waitFor();
            assertThat(printedPictures(visit.page)).isEqualTo(6);

            visit.open(show);
            assertThat(printedPictures(visit.page)).isEqualTo(6);
            new Widget(visit.page.locator("fractal-tree").last()).assertDrawn();
        }
    }

    private static String element(String tree) {
        return "<fractal-tree tree='" + tree + "' controls=angle></fractal-tree>";
    }

    private static long printedPictures(Page page) {
        return PICTURE.matcher(new String(page.pdf(), StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }
}
