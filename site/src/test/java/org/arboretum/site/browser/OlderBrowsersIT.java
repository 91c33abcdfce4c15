package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Chromium stands in for older iPads, with features taken out. */
class OlderBrowsersIT {
    private static final String TREE = "branching?depth=6&controls=angle";
    private static final String ACCENT = "slider => getComputedStyle(slider).backgroundImage";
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
    void safari15GetsItsStylesInLightAndDarkEvenUnderAStrictPolicy() throws IOException {
        try (Visit visit = new Visit(900, 600)) {
            visit.runFirst("safari-15.js");
            Widget tree = visit.open(server.site() + "play.html#" + TREE);
            assertThat(tree.slider("angle").evaluate(ACCENT)).asString().contains("rgb(44, 97, 65)");
            visit.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
            visit.page.waitForCondition(
                    () -> tree.slider("angle").evaluate(ACCENT).toString().contains("rgb(151, 203, 162)"));

            // The refusal of the style element is how the script learns of the policy.
            visit.expectPolicyReports();
            Widget strict = visit.open(server.strictSite() + "embed.html#" + TREE);
            visit.page.waitForCondition(
                    () -> strict.slider("angle").evaluate(ACCENT).toString().contains("rgb(44, 97, 65)"));
            strict.settled().assertFollows(strict.slider("angle"));
            assertThat(visit.page.evaluate("getComputedStyle(document.body).margin"))
                    .as("the page keeps the sheet that the element borrowed")
                    .isEqualTo("0px");
        }
    }

    @Test
    void anOlderBrowserAndAMissingScriptEachLeaveOneSentence() {
        try (Visit visit = new Visit(900, 600)) {
            visit.page.addInitScript("delete window.HTMLDialogElement; delete window.BigInt64Array");
            visit.page.navigate(server.page(server.script()
                    + "<fractal-tree tree=vee></fractal-tree><div class=fractal-tree data-tree=vee></div>"));
            assertThat(visit.page.getByText("Safari 15.4 or later").count()).isEqualTo(2);
            assertSentenceOnTheSitesPages(visit.page);
        }
        try (Visit visit = new Visit(900, 600)) {
            visit.page.route(Pattern.compile("\\.js"), Route::abort);
            assertSentenceOnTheSitesPages(visit.page);
        }
    }

    private static void assertSentenceOnTheSitesPages(Page page) {
        for (String name : List.of("play.html", "embed.html")) {
            page.navigate(server.site() + name);
            assertThat(page.locator("fractal-tree").innerText())
                    .containsOnlyOnce("A live fractal tree should appear here.");
        }
    }
}
