package org.arboretum.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.arboretum.text.Words;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuestionsTest {
    /** The question that follows stands on line 6. */
    private static final String SECTION = Workspace.SAPLINGS + """
            sections:
              - tree: {angle: 60}
                controls: [b, "angle:30..120:5"]
                questions:
            """;

    private Workspace work;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        work = Workspace.in(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            How many?                                        | A question must be made of key: value pairs
            {number: 3}                                      | asks nothing
            {ask: Q}                                         | has no answer
            {predict: Q}                                     | A prediction needs choices:
            {predict: Q, goal: {b: 2}}                       | It cannot have a goal
            {predict: Q, ask: Q, number: 3}                  | has ask and predict
            {predict: Q, choices: [a, b], right: c}          | Unknown choice
            {predict: Q, number: 3, blind: perhaps}          | blind
            {ask: Q, number: 3, blind: true}                 | blind goes only with predict
            {ask: Q, number: 3, choices: [a, b]}             | has number and choices
            {ask: Q, number: 3, hints: H}                    | Did you mean "hint"?
            {ask: Q, number: 30 cm}                          | A unit goes under unit:
            {ask: Q, number: "1,5"}                          | Write decimals with a point
            {ask: Q, number: [1, 2]}                         | number must be one value
            {ask: Q, number: 1/0}                            | number must be such as
            {ask: Q, number: 3, within: -1}                  | The tolerance must be a number
            {ask: Q, number: 3, unit: "%", within: 2%}       | not clear
            {ask: Q, number: 3, right: 3}                    | right goes only with choices
            {ask: Q, choices: [a], right: a}                 | a list of 2 to 26
            {ask: Q, choices: [a, a], right: a}              | stands twice
            {ask: Q, choices: [a, ""], right: a}             | A choice is empty
            {ask: Q, choices: [a, b]}                        | Add right:
            {ask: Q, choices: [Oak, Elm], right: 2}          | Unknown choice "2"
            {ask: Q, choices: [a, b], right: a, within: 1}   | within goes only with
            {ask: Q, goal: 90}                               | as in {angle: 90}
            {ask: Q, goal: {angle: 200}}                     | angle must be
            {ask: Q, number: 2,5}                            | looks like a decimal comma
            {ask: Q, number: 2, within: 0,5%}                | looks like a decimal comma
            {ask: Q, goal: {b: 2,5}}                         | looks like a decimal comma
            {ask: Q, goal: {angle: }}                        | needs a value
            {ask: Q, goal: {angle: 90}, within: {b: 1}}      | Unknown within key "b"
            {ask: Q, goal: {flip: "off"}, within: 1}         | has no number
            {ask: Q, goal: {angel: 90}}                      | Did you mean "angle"?
            {ask: Q, goal: {e: 2}}                           | None of the controls changes e
            {ask: Q, goal: {angle: 92}, within: 1}           | The nearest value that they reach is 90.
            {ask: Q, goal: {apexAngle: 20}}                  | cannot bring apexAngle to 20
            """)
    void aMistakeIsAnErrorOnItsLine(String question, String advice) throws IOException {
        Cli check = work.write("g.yaml", SECTION + "      - " + question).check();

        assertThat(check.status()).isEqualTo(2);
        assertThat(check.err().lines().filter(line -> line.startsWith("error")))
                .singleElement()
                .asString()
                .startsWith("error: g.yaml:6: ")
                .contains(advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text: No tree", "tree: {b: 2}", "trees: [{b: 1}, {b: 2}], controls: [b]"})
    void aGoalNeedsOneLiveTree(String section) throws IOException {
        work.write("g.yaml", Workspace.SAPLINGS + "sections: [{" + section + ", questions: [{ask: Q, goal: {b: 3}}]}]");

        assertThat(work.check().err()).contains("error: g.yaml:2: A goal needs one live tree.");
    }

    @Test
    void aGoalThatIsMetAtTheStartAndAThemeThatHidesQuestionsAreWarnedOf() throws IOException {
        work.write("g.yaml", SECTION + "      - {ask: Q, goal: {apexAngle: 120°}}")
                .write("theme/gallery.html", "<p>Mine</p>");

        assertThat(work.check().succeeded().err())
                .contains("warning: g.yaml:6: The tree meets this goal before", "does not show questions");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            es    | number: 1.500                                 | Write 1500 if you mean thousands, or 1.5000 if
            de    | number: -12.345                               | Write -12345 if
            es    | number: 1.5000                                |
            es    | number: 0.125                                 |
            es-MX | number: 1.500                                 |
            en    | number: 1.500                                 |
            es    | choices: [12,5 cm², 25 cm²], right: 25 cm²    | "12,5 cm²" is read as two entries
            es    | choices: [Sube 0,5, Baja], right: Baja        | "Sube 0,5" is read as two entries
            fr    | choices: [2,25%,50%], right: 50%              | "2,25%" is read as two entries
            es    | choices: [$0,125$, Nada], right: Nada         | "$0,125$" is read as two entries
            es    | choices: [×1,5, ×2], right: ×2                | "×1,5" is read as two entries
            en    | choices: [1,4/3,2.5], right: 4/3              |
            de    | choices: [ca.1,5 m, 2 m], right: 2 m          | "ca.1,5 m" is read as two entries
            fr    | choices: [10-12,5 cm, Non], right: Non        | "10-12,5 cm" is read as two entries
            en    | choices: [30°,45°, No], right: No             |
            en    | choices: [1/2,1/3,1.618,2.5], right: 1/2      |
            es    | choices: ["12,5 cm", "25 cm"], right: 25 cm   |
            en    | choices: [1 cm,2 cm,1.5,2,2.5], right: 1 cm   |
            en    | choices: [Level 1, 2 levels], right: Level 1  |
            """)
    void aNumberThatItsAuthorMayHaveMeantOtherwiseIsWarnedOf(String language, String answer, String advice)
            throws IOException {
        work.write("g.yaml", SECTION + "      - {ask: Q, " + answer + "}\nlanguage: " + language);
        List<String> warnings = work.check().succeeded().warnings();

        if (advice == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains("g.yaml:6: ", advice);
        }
    }

    @Test
    void aLiveTreesLabelSaysThatItsValuesAreOnlyTheFirstOnes() throws IOException {
        work.write("g.yaml", Workspace.SAPLINGS + """
                sections:
                  - {tree: {e: 1, b: 2, angle: 60}, controls: [angle]}
                  - {tree: {e: 1, b: 2, angle: 60, title: Mine}, controls: [angle]}
                  - {tree: {e: 1, b: 2, angle: 70}}
                """).build().succeeded();

        assertThat(work.page("galleries/g/index.html")
                        .select(".plates figcaption a")
                        .eachText())
                .containsExactly("At the start: T(1, 2, 60°, 1)", "Mine", "T(1, 2, 70°, 1)");
    }

    @Test
    void aFieldRepeatsItsQuestionOnlyIfPlainTextKeepsItsFormulas() throws IOException {
        work.write("g.yaml", SECTION + """
                      - {ask: 'What is $x$?', number: 1}
                      - {ask: 'Double $\\frac{4}{3}$.', number: 8/3}
                      - {ask: 'What is $2^3$?', number: 8}
                """).build().succeeded();
        Document page = work.page("galleries/g/index.html");

        assertThat(page.select(".reply input").eachAttr("aria-describedby"))
                .map(id -> page.getElementById(id).text())
                .satisfiesExactly(
                        said -> assertThat(said).startsWith("What is"),
                        said -> assertThat(said).isEqualTo("Question 2"),
                        said -> assertThat(said).isEqualTo("Question 3"));
    }

    @Test
    void moreQuestionsThanAPlatformCanKeepAreRefused() throws IOException {
        work.write("g.yaml", SECTION + "      - {ask: Q, number: 1}\n".repeat(401));

        assertThat(work.check().err()).contains("error: g.yaml:406: This gallery has 401 questions.");
    }

    @Test
    void aChoiceIsShownAsItWasWrittenAndNeverAsAListOrAsHtml() throws IOException {
        List<String> choices = List.of("> 5", "+", "- 3", "1.", "2) b", "# 1", "---", "<b>x</b>", "-3", "1.5");
        String listed = choices.stream().map(Words::json).collect(Collectors.joining(", "));

        Document page = pageWith("{ask: Q, choices: [" + listed + ", '*slanted*'], right: '+'}");

        assertThat(page.select(".options label").eachText()).startsWith(choices.toArray(String[]::new));
        assertThat(page.select(".options span *")).extracting(Element::tagName).containsExactly("em");
        assertThat(page.select("input[value=" + page.select("[data-right]").attr("data-right") + "] + span")
                        .text())
                .isEqualTo("+");
    }

    @Test
    void aQuestionKeepsItsIdOnlyWhileItAsksTheSameThing() throws IOException {
        List<String> before =
                ids("{ask: A, number: 1}", "{ask: B, choices: [x, y], right: x}", "{ask: C, goal: {b: 2, angle: 90}}");

        assertThat(ids(
                        "{ask: C, goal: {angle: 90, b: 2.0}, hint: New}",
                        "{ask: B, choices: [y, x], right: x}",
                        "{ask: A, number: 2/2, explain: New}"))
                .containsExactlyInAnyOrderElementsOf(before);
        assertThat(ids(
                        "{ask: A, number: 2}",
                        "{ask: A, number: 1, within: 1}",
                        "{ask: A, number: 1, unit: m}",
                        "{ask: Z, number: 1}",
                        "{ask: Z, number: 1}",
                        "{ask: B, choices: [x, y], right: y}",
                        "{ask: B, choices: [x, y, z], right: x}",
                        "{ask: C, goal: {b: 3, angle: 90}}"))
                .hasSize(8)
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(before);
    }

    @Test
    void onlyAPageWithQuestionsLoadsThemOrOffersAPackage() throws IOException {
        work.write("plain.yaml", Workspace.SAPLINGS + "sections: [{controls: [b]}]");
        Document asking = pageWith("{ask: Q, number: 1}");

        assertThat(asking.select("script[src*=questions], link[href*=questions]"))
                .hasSize(2);
        assertThat(asking.select("a[download][href$=packages/g.zip]").text()).isEqualTo("Download for your course");
        for (String path : work.pages()) {
            assertThat(work.page(path)
                            .select("[src*=questions], [href*=questions]")
                            .isEmpty())
                    .as(path)
                    .isNotEqualTo(path.equals("galleries/g/index.html"));
        }
        assertThat(work.names())
                .filteredOn(name -> name.startsWith("packages/"))
                .containsExactly("packages/g.zip");
        work.assertWellMade();
    }

    private List<String> ids(String... questions) throws IOException {
        return pageWith(questions).select("[data-question][data-state=open]").eachAttr("data-question");
    }

    private Document pageWith(String... questions) throws IOException {
        work.write("g.yaml", SECTION + "      - " + String.join("\n      - ", questions))
                .build()
                .succeeded();
        return work.page("galleries/g/index.html");
    }
}
