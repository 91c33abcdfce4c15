package org.arboretum.site.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.arboretum.message.Language;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownTest {
    private static final Origin START = new Origin("a.yaml", 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2          | <msup><mi>x</mi><mn>2</mn></msup>
            \\frac12     | <mfrac><mn>1</mn><mn>2</mn></mfrac>
            a_i^2        | <msubsup><mi>a</mi><mi>i</mi><mn>2</mn></msubsup>
            \\sqrt[3]x   | <mroot><mi>x</mi><mrow><mn>3</mn></mrow></mroot>
            \\alpha<1.5  | <mi>α</mi><mo>&lt;</mo><mn>1.5</mn>
            """)
    void formulasBecomeMathMl(String tex, String mathMl) {
        assertThat(Tex.toMathMl(tex, false)).isEqualTo("<math><mrow>" + mathMl + "</mrow></math>");
    }

    @Test
    void pricesAreNoFormula(@TempDir Path directory) throws IOException {
        assertThat(prose(directory, "From $5 to $10.").text()).isEqualTo("From $5 to $10.");
    }

    @Test
    void aMistakeInAFormulaIsPlacedOnItsLine() {
        Problems problems = new Problems();
        Markdown.read("One\n\n$\\alpah$", START, new NoTargets(), Language.ENGLISH, problems);
        assertThat(problems.lines()).singleElement().asString().contains("a.yaml:3:", "\\alpha");
    }

    @Test
    void noScriptGetsThrough(@TempDir Path directory) throws IOException {
        Element prose = prose(directory, """
                <script>alert(1)</script> <img src=x onerror=alert(1)>

                [a](javascript:alert(1)) [b](JaVa&#83;cript&colon;alert(1)) <javascript:alert(1)> [c](data:text/html,x)
                [d](<java\tscript:alert(1)>) [e](//example.org) ![f](https://example.org/x.png) $\\text{<script>}$
                [g](https://example.org/"onclick="x "\\" onclick=\\"x")
                """);
        assertThat(prose.select("script, img, [^on]")).isEmpty();
        assertThat(prose.select("a").eachAttr("href"))
                .singleElement()
                .asString()
                .startsWith("https://example.org/");
        assertThat(prose.text()).contains("<script>alert(1)</script>");
    }

    @Test
    void randomTextGivesHarmlessMarkupOrAnError() {
        List<String> pieces = Words.split(
                "$ $ $$ \\frac \\sqrt \\left \\right \\text \\sin \\operatorname \\ { } [ ] ( ) ^ _ x 1 . | * ` > ! \n <b onclick=x> \" & 🌳",
                ' ');
        Random random = new Random(11);
        int formulas = 0;
        for (int i = 0; i < 4_000; i++) {
            String text = random.ints(1 + random.nextInt(10), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Prose prose = Markdown.read(
                    i % 2 == 0 ? text : "$" + text + "$", START, new NoTargets(), Language.ENGLISH, new Problems());
            assertThat(prose.markup()).as("%s", text).doesNotContain("<b ");
            formulas += prose.markup().contains("<math") ? 1 : 0;
        }
        assertThat(formulas).isGreaterThan(100);
    }

    private static Element prose(Path directory, String markdown) throws IOException {
        Workspace work = Workspace.in(directory).write("a.yaml", "text: " + Words.json(markdown));
        work.build().succeeded();
        return work.page("galleries/a/index.html").selectFirst(".prose");
    }

    private static final class NoTargets implements Markdown.Targets {
        @Override
        public @Nullable String page(String target, Origin origin) {
            return null;
        }

        @Override
        public @Nullable String picture(String target, Origin origin) {
            return null;
        }
    }
}
