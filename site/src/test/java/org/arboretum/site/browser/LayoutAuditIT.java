package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit notices each kind of fault. Every letter of these pages is 12 px wide. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LayoutAuditIT {
    private final Visit visit = new Visit(320, 320);

    @AfterAll
    void close() {
        visit.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p style="width: 363px">Oak</p>                                      | the page is 363 px wide
            <p style="width: 100px; overflow-wrap: anywhere">Elongation</p>      | is broken in the middle
            <p style="width: 100px; overflow: hidden">Elongation</p>             | is clipped by p
            <p style="width: 30px; height: 20px; overflow: hidden">e b</p>       | is clipped by p
            <p style="width: 100px">Elongation</p>                               | spills out of its box
            <p style="height: 0; margin: 0">Oak</p><button>Elm</button>          | overlaps
            <button style="margin-left: -20px">Oak</button>                      | is off the screen
            <p style="width: 100px; overflow: auto">Elongation</p>               | p scrolls sideways
            <pre style="width: 100px; overflow: auto">Elongation</pre>           | a keyboard cannot reach it
            <input type="range" style="width: 30px">                             | is too short to drag
            <input inputmode="decimal" value="0.33333" style="width: 30px">      | hides part of 0.33333
            <select style="width: 60px"><option>Elongation</select>              | hides part of "Elongation"
            <p hidden>Oak</p>                                                    | the page shows nothing
            """)
    void aFaultIsNamed(String body, String fault) {
        assertThat(faultsOf(body)).anyMatch(found -> found.contains(fault) && !found.startsWith("with longer words"));
    }

    @Test
    void wordsGrowByFortyPercentInShadowRootsAndSlotsAndArePutBack() {
        String body = """
                <div><template shadowrootmode="open">
                  <p style="width: %1$dpx">Elongation</p><slot></slot>
                </template><p style="width: %1$dpx">Generation</p></div>""";
        assertThat(faultsOf(body.formatted(14 * 12 + 1))).isEmpty();
        assertThat(faultsOf(body.formatted(13 * 12))).hasSize(2).allMatch(found -> found.startsWith("with longer"));
        assertThat(visit.page.locator("p").allTextContents()).containsExactlyInAnyOrder("Elongation", "Generation");
    }

    private List<String> faultsOf(String body) {
        visit.page.setContent("<!DOCTYPE html><body style='margin: 0; font: 20px monospace'>" + body);
        return LayoutAudit.faults(visit.page);
    }
}
