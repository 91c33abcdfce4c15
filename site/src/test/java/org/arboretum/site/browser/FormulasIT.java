package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Axe;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests' browser has no font for mathematics. */
class FormulasIT {
    private static final String PAGE = "galleries/a/index.html";
    private static final String SUM = "a + b + c + d + e + f + g + h + i + j + k + l + m + n + o + p";

    @Test
    void formulasAreRightOnAPhoneFromAFolderAndUnderAStrictPolicy(@TempDir Path folder) throws IOException {
        Workspace work = Workspace.in(folder).write("a.yaml", """
                text: |
                  The ratio is $\\sqrt{v/(1+b^2)}$, the sum $SUM$, and the mean $\\frac{\\displaystyle SUM}{16}$.

                  $$SUM$$

                  $$\\left(SUM\\right)^2 \\tag{1}$$
                """.replace("SUM", SUM));
        work.build().succeeded();
        try (CourseServer server = new CourseServer();
                Visit visit = new Visit(320, 640)) {
            Page page = visit.page;
            String strict = server.under("default-src 'self'", work.site());
            for (String address :
                    List.of(strict + PAGE, work.site().resolve(PAGE).toUri().toString())) {
                page.navigate(address);
                assertThat((List<?>) page.evaluate("document.fonts.ready.then(fonts => [...fonts]"
                                + ".filter(font => font.status === 'loaded').map(font => font.family))"))
                        .map(String::valueOf)
                        .contains("KaTeX_Main", "KaTeX_Math");
                BoundingBox sign = page.locator(".sqrt .hide-tail").boundingBox();
                BoundingBox last = page.locator(".sqrt .mclose").boundingBox();
                assertThat(sign.x + sign.width).isGreaterThanOrEqualTo(last.x + last.width - 0.5);
                assertThat(last.y + last.height / 2).isBetween(sign.y, sign.y + sign.height);
                assertThat(LayoutAudit.faults(page)).isEmpty();
            }
            assertThat(page.locator(".katex-display")
                            .evaluateAll("all => all.map(display => display.scrollWidth > display.clientWidth)"))
                    .as("a sum breaks over lines, and a bracket scrolls")
                    .isEqualTo(List.of(false, true));
            assertThat(page.locator(".katex-mathml math").count()).isEqualTo(5);
            assertThat(Axe.of(page).include(".prose").analyze().getViolations())
                    .map(Rule::getId)
                    .isEmpty();
        }
    }
}
