package org.arboretum.site.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.arboretum.site.yaml.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables ⏎ is a line break, ‹› marks a formula in the line, and «» one that is set apart. */
class FormulaDelimitersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            \\(a^2\\) and \\(b\\)                       ¦ <p>‹a^2› and ‹b›</p>
            \\[ D = 2 \\]                               ¦ <p>«D = 2»</p>
            \\[1\\]                                     ¦ <p>«1»</p>
            So $ r = \\frac{1}{2} $ and $ x $ too       ¦ <p>So ‹r = \\frac{1}{2}› and ‹x› too</p>
            Fork 2 $ a_1$ and $\\times$3                ¦ <p>Fork 2 ‹a_1› and ‹\\times›3</p>
            $c = \\$5$ and $\\text{if $x$}$ so          ¦ <p>‹c = \\$5› and ‹\\text{if $x$}› so</p>
            It is $5 and $x$ more                       ¦ <p>It is $5 and ‹x› more</p>
            $a*b*c$ *and $a_1$* $a$$b$                  ¦ <p>‹a*b*c› <em>and ‹a_1›</em> ‹a›‹b›</p>
            $$⏎A⏎+ r⏎- s⏎=⏎# 1⏎> t⏎1. u⏎$$              ¦ <p>«A + r - s = # 1 > t 1. u»</p>
            So $$a⏎+ b$$ holds                          ¦ <p>So «a + b» holds</p>
            So $a^2⏎+ b$ holds                          ¦ <p>So ‹a^2 + b› holds</p>
            \\[⏎a \\\\[2pt]⏎⏎- b⏎\\]                    ¦ <p>«a \\\\[2pt] - b»</p>
            > $$⏎> a⏎> > b⏎> $$                         ¦ <blockquote><p>«a > b»</p></blockquote>
            - $$⏎  a⏎  - b⏎  $$⏎- c                     ¦ <ul><li>«a - b»</li><li>c</li></ul>
            \\begin{align}⏎a⏎+ b⏎\\end{align}           ¦ <p>«\\begin{align} a + b \\end{align}»</p>
            ```math⏎a⏎- b⏎```⏎c                         ¦ <p>«a - b»c</p>
            a|b⏎-|-⏎$|x|$|$y$                           ¦ <td>‹|x|›</td><td>‹y›</td>
            a|b⏎-|-⏎$\\|x\\|$|2                         ¦ <td>‹|x|›</td><td>2</td>
            a|b⏎-|-⏎5$|x$                               ¦ <td>5$</td><td>x$</td>
            `$` and `$x$` and $y$ so                    ¦ <p><code>$</code> and <code>$x$</code> and ‹y› so</p>
            ```⏎$$⏎<!-- a -->⏎```⏎$y$                   ¦ <pre><code>$$<!-- a --></code></pre><p>‹y›</p>
            a⏎⏎    $x$ <!-- b -->                       ¦ <pre><code>$x$ <!-- b --></code></pre>
            [a](https://example.org/?$b=1&$c) $y$       ¦ <a href="https://example.org/?$b=1&$c">a</a> ‹y›
            ![$x$ leaf](leaf.png)                       ¦ alt="$x$ leaf"
            <b>⏎$x$ so                                  ¦ <p><b>‹x› so</p>
            a <!-- $x$⏎⏎- secret --> b                  ¦ <p>a  b</p>
            - a⏎<!-- secret -->⏎- b                     ¦ <ul><li>a</li><li>b</li></ul>
            - a⏎  - b⏎⏎    <!-- secret⏎⏎    too -->     ¦ <li><p>b</p></li>
            $$a <!-- secret --> b$$                     ¦ <p>«a b»</p>
            """)
    void formulasAndCommentsAreFoundBeforeAnythingElse(String markdown, String outline) {
        Problems problems = new Problems();
        assertThat(outlineOf(ReadText.of(markdown.replace('⏎', '\n'), problems)))
                .contains(outline)
                .doesNotContain("secret");
        assertThat(problems.lines()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From $5 to $10.",
                "It costs $ 5 here and $ 6 there.",
                "It costs 5 $ here and 6 $ there.",
                "5 $ + 3 $ = 8 $",
                "$5 + $3 = $8",
                "$ 5 + $ 3 = $ 8",
                "5$/kg or 6$/kg",
                "Between $5 and 10$.",
                "US$ 5, or CA$ 7",
                "Price ($) and tax ($)",
                "- $5.\n- 6$",
                "- cheap: $$\n- dear: $$$",
                "\\$x\\$",
                "As Gao \\[1\\] and others \\[2, 3\\] say \\[sic\\] \\(see below\\).",
                "In C:\\Users\\trees"
            })
    void pricesAndEscapedBracketsStayText(String markdown) {
        Problems problems = new Problems();
        assertThat(ReadText.of(markdown, problems).formulas()).isEmpty();
        assertThat(problems.lines()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"So $x^2 holds", "$$\na\n", "So \\(\\alpha holds", "Take \\frac{1}{2}", "The $ speed $ is"})
    void texThatStaysTextGetsAWarningOnItsLine(String markdown) {
        Problems problems = new Problems();
        ReadText.of("\\[\na\n\\]\n<!-- b\n-->\n\n" + markdown, problems);
        assertThat(problems.lines())
                .singleElement()
                .asString()
                .startsWith("warning: a.yaml:7:")
                .contains("as typed");
    }

    private static String outlineOf(Prose prose) {
        String outline = prose.markup().replace("\n", "");
        for (WrittenFormula written : prose.formulas()) {
            String tex = written.formula().tex().strip().replaceAll("\\s+", " ");
            int slot = outline.indexOf(Prose.FORMULA);
            outline = outline.substring(0, slot)
                    + (written.formula().display() ? "«" + tex + "»" : "‹" + tex + "›")
                    + outline.substring(slot + Prose.FORMULA.length());
        }
        return outline.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    }
}
