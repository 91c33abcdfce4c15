package org.arboretum.site.browser;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Finds what does not fit in a page, and the words that have escaped translation. */
final class LayoutAudit {
    private static final String LAYOUT = script("layout-faults.js");
    private static final String WORDS = script("unmarked-words.js");

    private LayoutAudit() {}

    /** Opens all that is folded away first. */
    static List<String> faults(Page page) {
        page.locator("details").evaluateAll("all => all.forEach(details => details.open = true)");
        return sentences(page.evaluate(LAYOUT, page.viewportSize().width));
    }

    /** For a page in the {@link MadeUpSite}'s language. What matches one of the regular expressions is let pass. */
    static List<String> unmarkedWords(Page page, List<String> allowed) {
        return sentences(page.evaluate(WORDS, allowed));
    }

    /** A lesson shows its later parts only once the earlier ones have been answered. */
    static void revealLesson(Page page) {
        page.locator("[data-prediction] input").evaluateAll(Student.ANSWER_ANYTHING);
        page.locator("[data-prediction] button, .waiting button")
                .evaluateAll("all => all.forEach(button => button.click())");
    }

    private static List<String> sentences(Object found) {
        return ((List<?>) found).stream().map(String::valueOf).toList();
    }

    private static String script(String name) {
        try (InputStream bytes = Objects.requireNonNull(LayoutAudit.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
