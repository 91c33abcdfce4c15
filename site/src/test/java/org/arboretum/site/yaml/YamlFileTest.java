package org.arboretum.site.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Here ⏎ is a line break, and → a tab. */
class YamlFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            a:→⏎  - b:→1→# note⏎→⏎→# note⏎c: 'd'→             ¦ {a=[{b=1}], c=d}
            a:⏎-→b⏎-→[c,→d]→                                  ¦ {a=[b, [c, d]]}
            {⏎→"a": [⏎→→1]⏎}                                  ¦ {a=[1]}
            a: |→⏎  x→🌳⏎  →y⏎b: 'p→q'→⏎c: r→s⏎ →t            ¦ {a=x→🌳⏎→y⏎, b=p→q, c=r→s t}
            a: {<<: [{x: 1}, {x: 2, y: 3, z: 5}], y: 4}       ¦ {a={x=1, y=4, z=5}}
            &k a: &oak.big b⏎c: *k⏎*oak.big : d *e.f &g.h     ¦ {a=b, b=d *e.f &g.h, c=a}
            ---⏎# note⏎---⏎a: 1⏎...                           ¦ {a=1}
            a: "one\\ntwo\\nnu\\tto \\u00e9"                  ¦ {a=one⏎two⏎nu→to é}
            a: "$$\\ne = 2 \\\\times 3\\nu = 1\\n$$"          ¦ {a=$$⏎e = 2 \\times 3⏎u = 1⏎$$}
            a: "$x +\\⏎  \\ y$ \\xE9"                         ¦ {a=$x + y$ é}
            a: "$5\\nor $6"                                   ¦ {a=$5⏎or $6}
            """)
    void validYamlIsRead(String yaml, String expected) {
        Problems problems = new Problems();
        Node node = parse(yaml, problems);
        assertThat(problems.lines()).isEmpty();
        assertThat(plain(node).toString().replace('\n', '⏎').replace('\t', '→')).isEqualTo(expected);
    }

    @Test
    void aNoBreakSpaceInAPriceIsNoTex() {
        Problems problems = new Problems();
        assertThat(plain(parse("a: \"5\\_$ ou 6\\_$\"", problems))).hasToString("{a=5\u00a0$ ou 6\u00a0$}");
        assertThat(problems.lines()).isEmpty();
    }

    @Test
    void anEmojiIsReadWhereverItStands() {
        for (String lead : new String[] {"", "x"}) {
            String text = lead + "🌳".repeat(3_000);
            assertThat(plain(parse("a: " + text, new Problems()))).hasToString("{a=" + text + "}");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a:⏎→b: 1", "a:⏎→- b", "a: |⏎→b"})
    void aTabInAnIndentIsStillAMistake(String yaml) {
        Problems problems = new Problems();
        parse(yaml, problems);
        assertThat(problems.lines()).singleElement().asString().contains("a.yaml:2:", "tab");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$2 \\times 3$",
                "$\\theta$",
                "$a \\neq b$",
                "$a \\ne b$",
                "$\\nu$",
                "$x \\to 0$",
                "$\\frac{1}{2}$",
                "$\\beta$",
                "$\\alpha$",
                "$\\rho$",
                "$\\vec v$",
                "$\\epsilon$",
                "$a\\_b$",
                "$\\pi$",
                "$\\xi$",
                "$\\Pi$",
                "\\(x\\)",
                "\\\\(\\tan x\\\\)",
                "2 \\times 3",
                "photos\\branch.png"
            })
    void texInDoubleQuotesIsAnErrorThatAsksForSingleOnes(String text) {
        Problems problems = new Problems();
        parse("a: 1⏎b: [\"" + text + "\"]", problems);
        assertThat(problems.lines())
                .singleElement()
                .asString()
                .startsWith("error: a.yaml:2:")
                .contains("single quotes");
    }

    private static Node parse(String yaml, Problems problems) {
        return YamlFile.parse("a.yaml", yaml.replace('⏎', '\n').replace('→', '\t'), problems);
    }

    private static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            TreeMap<String, Object> fields = new TreeMap<>();
            mapping.fields().forEach((key, field) -> fields.put(key, plain(field.value())));
            return fields;
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().map(YamlFileTest::plain).toList()
                : ((Node.Scalar) node).text();
    }
}
