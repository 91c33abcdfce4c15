package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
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
            <svg width="50"><text y="20">Elongation</text></svg>                 | is clipped by svg
            <p hidden>Oak</p>                                                    | the page shows nothing
            """)
    void aFaultIsNamed(String body, String fault) {
        assertThat(faultsOf(body)).anyMatch(found -> found.contains(fault));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p>Elméñ Oak</p>                                                     | "Oak" in p
            <p hidden role="status">Oak</p>                                      | "Oak" in p
            <p><template shadowrootmode="open"><b>Oak</b></template></p>         | "Oak" in b
            <svg><text>Oak</text></svg>                                          | "Oak" in text
            <select><option>Elméñ<option>Oak</select>                            | "Oak" in option
            <select><optgroup label="Oak"></select>                              | the label of optgroup
            <title>Oak</title>                                                   | "Oak" in title
            <p title="Oak">                                                      | the title of p
            <p aria-label="Oak">                                                 | the aria-label of p
            <input aria-valuetext="Oak">                                         | the aria-valuetext of input
            <img alt="Oak">                                                      | the alt of img
            <textarea placeholder="Oak">Elm</textarea>                           | the placeholder of textarea
            <style>p::after { content: "Oak" }</style><p>                        | "Oak" in p::after
            <input class="number" value="2.5">                                   | "2.5" in the value
            <p>e = 2,5 δρυς <code>depth</code> tree.zip Oak</p>                  | "Oak" in p
            """)
    void anUnmarkedWordIsNamed(String body, String fault) {
        visit.page.setContent("<!DOCTYPE html>" + body);
        assertThat(LayoutAudit.unmarkedWords(visit.page, List.of("tree\\.zip")))
                .singleElement()
                .asString()
                .contains(fault);
    }

    private List<String> faultsOf(String body) {
        visit.page.setContent("<!DOCTYPE html><body style='margin: 0; font: 20px monospace'>" + body);
        return LayoutAudit.faults(visit.page);
    }
}
