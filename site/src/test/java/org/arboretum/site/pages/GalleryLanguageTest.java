package org.arboretum.site.pages;

import static org.arboretum.site.testing.Workspace.SAPLINGS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.arboretum.site.formula.Formula;
import org.arboretum.site.testing.Workspace;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An English site with one gallery in Moroccan Arabic, which runs from right to left and has decimal commas. */
class GalleryLanguageTest {
    private static final String OWN_PAGES = "galleries/b/.*|guides/b.html";

    private static PlannedSite site;

    @BeforeAll
    static void plan(@TempDir Path directory) throws IOException {
        site = PlannedSite.of(Workspace.in(directory)
                .write("languages/ar.properties", """
                        site.skip = تخطَّ
                        site.answer = الجواب
                        branching.angle.label = الزاوية
                        scores.ranking.sortBy = </script>رتِّب
                        """)
                .write("scores.csv", "family,depth,p_oak\nbranching,2,0.25\n")
                .write("a.yaml", SAPLINGS + "sections: [{trees: [{}]}]")
                .write("b.yaml", SAPLINGS + """
                        language: ar_ma
                        text: "> [!ANSWER] [x](play.html) [y](play.html#vee) [z](play.html#vee?lang=en)"
                        scores: scores.csv
                        guide: {aims: x}
                        sections:
                          - rows: {e: [1.5]}
                            columns: {angle: [22.5]}
                            questions: [{ask: x, number: 2.5}]
                        """));
    }

    @Test
    void everyPageOfTheGallerySpeaksItsLanguageAndNoOtherPageDoes() {
        assertThat(site.paths()).filteredOn(path -> path.matches(OWN_PAGES)).hasSize(5);
        for (String path : site.paths()) {
            String expected = path.matches(OWN_PAGES) ? "[lang=ar-MA][dir=rtl]" : "[lang=en][dir=ltr]";
            assertThat(site.page(path).select("html" + expected)).as(path).hasSize(1);
        }
        Document page = site.page("galleries/b/index.html");
        assertThat(page.select(".skip, .answer summary").eachText()).containsExactly("تخطَّ", "الجواب");
        assertThat(page.select("th").eachText()).contains("الزاوية", "22,5°", "1,5");
        assertThat(page.select(".question").attr("data-number")).isEqualTo("2.5");
        assertThat(site.page("guides/b.html").select(".right b").text()).startsWith("2,5");
    }

    @Test
    void aTitleAmongOtherWordsCarriesItsLanguage() {
        assertThat(site.page("index.html")
                        .select(".card[lang=ar-MA][dir=rtl] h3")
                        .eachText())
                .containsExactly("b");
        assertThat(site.page("galleries/b/index.html")
                        .select(".card[lang=en][dir=ltr] h3")
                        .eachText())
                .containsExactly("a");
    }

    @Test
    void itsLinksOpenThePlaygroundInItsLanguage() {
        assertThat(site.page("galleries/b/index.html")
                        .select("a[href*=play.html]")
                        .eachAttr("href"))
                .contains("../../play.html#lang=ar-MA", "../../play.html#vee?lang=ar-MA", "../../play.html#vee?lang=en")
                .anyMatch(address -> address.contains("e=1.5&") && address.endsWith("&lang=ar-MA"));
        assertThat(site.text("galleries/a/index.html")).doesNotContain("lang=ar-MA");
    }

    @Test
    void itHasItsOwnCopyOfAScriptWithMessages() {
        assertThat(site.page("galleries/b/index.html")
                        .select("script[src*=scores.js]")
                        .attr("src"))
                .startsWith("../../assets/ar-MA/scores.js");
        assertThat(site.text("assets/ar-MA/scores.js")).contains("رتِّب").doesNotContain("</script>");
        assertThat(site.text("assets/scores.js")).doesNotContain("رتِّب");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5 + 12,25  | 0{,}5 + 12{,}25
            (0,5, 1,2)   | (0{,}5, 1{,}2)
            1,2,3        | 1,2,3
            (1, 2) 0{,}5 | (1, 2) 0{,}5
            """)
    void aCommaBetweenDigitsIsSetAsADecimalMark(String typed, String set) {
        assertThat(new Formula(typed, false).withDecimalCommas().tex()).isEqualTo(set);
    }
}
