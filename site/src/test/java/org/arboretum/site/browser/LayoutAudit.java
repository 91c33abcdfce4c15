package org.arboretum.site.browser;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Finds what does not fit in a page: with its own words, and again with every word 40% longer. */
final class LayoutAudit {
    /** One script does it all, so that the page cannot write its words anew in between. */
    private static final String SCRIPT = "width => { const lengthen = (" + script("longer-words.js") + "), find = ("
            + script("layout-faults.js") + ");" + """
            const faults = find(width), restore = lengthen(0.4);
            faults.push(...find(width).map(fault => 'with longer words, ' + fault));
            restore();
            return faults;
            }""";

    private LayoutAudit() {}

    static List<String> faults(Page page) {
        List<?> faults = (List<?>) page.evaluate(SCRIPT, page.viewportSize().width);
        return faults.stream().map(String::valueOf).toList();
    }

    private static String script(String name) {
        try (InputStream bytes = Objects.requireNonNull(LayoutAudit.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
