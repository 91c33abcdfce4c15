package org.arboretum.site.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MarkdownTest {
    static Stream<Arguments> slowTexts() {
        return Stream.of(
                Arguments.of("![[]()".repeat(16_000), "open brackets"),
                Arguments.of("![`]`[]()".repeat(10_000), "open brackets"),
                Arguments.of("a|".repeat(1_000) + "\n" + "-|".repeat(1_000) + "\n" + "a|\n".repeat(20_000), "cells"),
                Arguments.of("[a]: " + "x".repeat(50_000) + "\n\n" + "[a]\n\n".repeat(9_000), "addresses"),
                Arguments.of("> ".repeat(40_000) + "a", "nested deeper"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("slowTexts")
    void aTextThatWouldTakeQuadraticWorkIsRefused(String text, String cause) {
        Problems problems = new Problems();
        ReadText.of(text, problems);
        assertThat(problems.lines())
                .singleElement()
                .asString()
                .startsWith("error")
                .contains("limit", cause);
    }

    @Test
    void aLongListOfLinksIsRead() {
        Problems problems = new Problems();
        Prose list = ReadText.of("- [Oak](a.html)\n".repeat(3_000), problems);
        assertThat(problems.lines()).isEmpty();
        assertThat(Jsoup.parse(list.html("")).select("li > a")).hasSize(3_000);
    }

    @Test
    void aCommentWithNoEndHidesTheRestAndSaysSo() {
        Problems problems = new Problems();
        assertThat(ReadText.of("Shown.\n\n<!-- The answer\n\nis nine.", problems)
                        .html(""))
                .isEqualTo("<p>Shown.</p>\n");
        assertThat(problems.lines()).singleElement().asString().contains("a.yaml:3:", "-->");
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
                "$ $ $$ \\frac \\sqrt \\left \\right \\text \\sin \\operatorname \\ { } [ ] ( ) ^ _ x 1 . | * ` > ! \n <b onclick=x> \" & 🌳 <!-- --> \\( \\) &#xFDD0;0&#xFDD1;",
                ' ');
        Random random = new Random(11);
        int formulas = 0;
        for (int i = 0; i < 2_000; i++) {
            String text = random.ints(1 + random.nextInt(10), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String html = ReadText.of(i % 2 == 0 ? text : "$" + text + "$", new Problems())
                    .html("");
            assertThat(html).as("%s", text).doesNotContain("<b ", "\0", "\uFDD0");
            formulas += html.contains("<math") ? 1 : 0;
        }
        assertThat(formulas).isGreaterThan(100);
    }

    private static Element prose(Path directory, String markdown) throws IOException {
        Workspace work = Workspace.in(directory).write("a.yaml", "text: " + Words.json(markdown));
        work.build().succeeded();
        return work.page("galleries/a/index.html").selectFirst(".prose");
    }
}
