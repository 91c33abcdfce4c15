package org.arboretum.site.scores;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import java.util.Comparator;
import java.util.List;
import org.arboretum.site.testing.Axe;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.api.Test;

/** The paper's ranking in a browser. The expected counts are from its Table 1. */
class RankingIT {
    private static final String ROWS = ".score-ranking tbody tr:visible";

    private static Page open(BrowserContext window) {
        Page page = window.newPage();
        page.navigate(
                Packaged.GALLERY.resolve("galleries/realism/index.html").toUri().toString());
        return page;
    }

    private static Locator button(Page page, String name) {
        return page.locator("#the-ranking")
                .getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true));
    }

    private static List<String> column(Page page, String selector) {
        return page.locator(ROWS + " " + selector).allTextContents();
    }

    private static List<String> violations(Page page) {
        return Axe.of(page).include(".score-results").include(".score-mark").analyze().getViolations().stream()
                .map(Rule::getId)
                .toList();
    }

    @Test
    void aReaderUnfoldsItAndSortsItByKeyboard() {
        try (BrowserContext window = Chromium.window(1280, 800)) {
            Page page = open(window);
            assertThat(page.locator(ROWS).count()).isEqualTo(10);
            assertThat(violations(page)).isEmpty();

            button(page, "Show all 79").press("Enter");
            assertThat(page.locator("tr:has(a:focus) .rank").textContent()).isEqualTo("11");
            button(page, "Elongation").press("Enter");
            assertThat(column(page, "[data-heading=Elongation]").stream()
                            .map(Double::valueOf)
                            .toList())
                    .hasSize(79)
                    .isSorted();
            button(page, "Elongation").press("Space");
            assertThat(column(page, "[data-heading=Elongation]").stream()
                            .map(Double::valueOf)
                            .toList())
                    .isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(column(page, ".score b")).startsWith("0.1436", "0.0444", "0.0075");
            assertThat(page.locator(".score-ranking [aria-sort=descending]").textContent())
                    .isEqualTo("Elongation");
        }
    }

    @Test
    void onAPhoneItFitsAndOneClassCanBePickedOut() {
        try (BrowserContext window = Chromium.window(
                new Browser.NewContextOptions().setViewportSize(320, 640).setColorScheme(ColorScheme.DARK))) {
            Page page = open(window);
            assertThat(page.locator(ROWS).count()).isEqualTo(10);

            button(page, "broccoli 5").click();
            button(page, "the paper’s p(tree)").click();
            button(page, "the paper’s p(tree)").click();
            assertThat(column(page, ".score b")).containsExactly("0.0025", "0.0400", "0.0570", "0.0646", "0.3207");
            assertThat(page.locator(".score-more").innerText()).isEqualTo("Showing 5 of 79");
            assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(320);
            assertThat(violations(page)).isEmpty();

            button(page, "any class 79").click();
            page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
            assertThat(page.locator(ROWS).count()).isEqualTo(79);
        }
    }

    @Test
    void withoutScriptsEveryRowShows() {
        try (BrowserContext window = Chromium.window(new Browser.NewContextOptions().setJavaScriptEnabled(false))) {
            assertThat(column(open(window), ".score b"))
                    .hasSize(79)
                    .startsWith("0.9897")
                    .endsWith("0.0001");
        }
    }
}
