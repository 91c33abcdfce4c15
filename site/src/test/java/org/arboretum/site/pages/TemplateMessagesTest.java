package org.arboretum.site.pages;

import static org.arboretum.site.testing.Workspace.SAPLINGS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.language.Languages;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateMessagesTest {
    private Workspace work;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        work = Workspace.in(directory).write("a.yaml", SAPLINGS + "sections: [{trees: [{title: Oak}]}]");
    }

    private String filled(String template, String rewording) throws IOException {
        return PlannedSite.of(work.write("theme/pages/own.html", template).write("languages/en.properties", rewording))
                .text("own.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0    | 0 trees
            1    | 1 tree
            1234 | 1,234 trees
            """)
    void aBlankTakesTheVariableOfItsName(int count, String expected) throws IOException {
        assertThat(filled("<p th:with='count=%d' th:text='#{site.trees}'></p>".formatted(count), ""))
                .isEqualTo("<p>" + expected + "</p>");
    }

    @Test
    void markupMovesToWhereALanguagePutsItsBlank() throws IOException {
        String template = """
                <p msg:key="site.pageTitle" th:with="n=2">
                  <a msg:blank="title" th:href="${n}"><i>x</i></a>
                  <br msg:blank="siteTitle">
                </p>""";

        assertThat(filled(template, "site.pageTitle = {siteTitle} before {title}."))
                .isEqualTo("<p><br> before <a href=\"2\"><i>x</i></a>.</p>");
    }

    @Test
    void aPatternAndItsValuesStayText() throws IOException {
        String text = "\"></title><u>[[${7*7}]] [(${7*7})] __${7*7}__ &amp;";
        Map<String, String> patterns = new HashMap<>(MessageCatalogue.patterns());
        patterns.replaceAll((key, english) -> english + text);
        PlannedSite site = PlannedSite.of(work, new Languages(Map.of("en", patterns)));

        for (String path : site.paths()) {
            Document page = site.page(path);
            assertThat(page.select("u")).as(path).isEmpty();
            assertThat(page.text()).as(path).contains(text).doesNotContain("]] 49", ">49", " 49 &");
        }
        assertThat(site.page("teachers.html")
                        .select("li:contains(Paste the)")
                        .first()
                        .text())
                .isEqualTo("Paste the Frame" + text + " snippet and save." + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pages/own.html | <p th:text="#{site.tres}"></p>                       | There is no message "site.tres"
            pages/own.html | <p th:text="#{site.trees}"></p>                      | site.trees needs a value for "count"
            pages/own.html | <p th:text="#{site.trees(3)}"></p>                   | give their values in th:with
            pages/own.html | <p msg:key="site.trees"><b msg:blank="n"></b></p>    | site.trees, which has [count]
            pages/own.html | <!--/* nav: 1 #{site.tres} */-->                     | There is no message "site.tres"
            assets/own.js  | messageText("site.tres")                             | There is no message "site.tres"
            """)
    void aMistakeIsNamedWithItsFile(String file, String text, String reason) throws IOException {
        Cli check = work.write("theme/" + file, text).check();

        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err()).contains("theme/" + file, reason);
    }

    /** These were strings in the first release, so a theme may compare them and call their methods. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            plate.title == 'Oak'                                  | true
            plate.title().length()                                | 3
            plate.specimen.displayTitle.toUpperCase()             | OAK
            plate.subtitle.isEmpty()                              | true
            plate.figures.{? #this.label == 'Branches'}[0].display | 7
            plate.diagrams[0].title.length() > 0                  | true
            plate.diagrams[0].svg.startsWith('<svg')              | true
            plate.diagrams[0].svg().startsWith('<svg')            | true
            plate.values[0].label.toLowerCase()                   | elongation
            plate.tree.family.title.startsWith('Branching')       | true
            plate.tree.family.parameters[0].label.length()        | 10
            site.menu[0].label == 'All trees'                     | true
            site.trees(2).replace(' ', '-')                       | 2-trees
            """)
    void aThemeReadsWordsAsStrings(String expression, String expected) throws IOException {
        work.write("theme/tree.html", "<p th:text=\"${" + expression + "}\"></p>");
        PlannedSite site = PlannedSite.of(work);

        assertThat(site.page(site.paths().get(0)).text()).isEqualTo(expected);
    }
}
