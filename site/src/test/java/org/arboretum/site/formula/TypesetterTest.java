package org.arboretum.site.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arboretum.site.formula.TypesetFormula.Outcome;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypesetterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            \\triangle ABC                                  ¦ math          ¦ △ABC
            AB \\perp CD \\parallel EF                       ¦ math          ¦ AB⊥CD∥EF
            n \\in \\mathbb{N}                               ¦ [mathvariant=double-struck] ¦ N
            \\sqrt{v/(1+b^2)}                               ¦ msqrt         ¦ v/(1+b2)
            0.\\overline{142857}                            ¦ mover > mn    ¦ 142857
            \\mathrm{\\mu m^2}                               ¦ msup          ¦ m2
            \\text{50\\% of it}                              ¦ math          ¦ 50%ofit
            50% \\cdot x                                    ¦ math          ¦ 50%⋅x
            \\lim_{n \\to \\infty} r^n                        ¦ munder        ¦ limn→∞
            \\begin{aligned} a &= b \\\\ &= c \\end{aligned}   ¦ mtr + mtr     ¦ =c
            \\newcommand{\\R}{\\mathbf r} \\R \\label{radius}   ¦ math          ¦ r
            \\sen x                                         ¦ mi            ¦ sen
            \\newcommand\\twice[1]{#1#1} \\twice{x}           ¦ math          ¦ xx
            """)
    void texIsReadAsTexReadsIt(String tex, String part, String signs) {
        TypesetFormula typeset = typeset(tex);
        assertThat(typeset.complaint()).isEmpty();
        assertThat(signsOf(typeset, part)).isEqualTo(signs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            #A & B              ¦ math       ¦ #A&B
            \\text{R&D a_b ^}   ¦ math       ¦ R&Da_b^
            \\text{C:\\trees}   ¦ math       ¦ C:\\trees
            x^\\sqrt\\frac12    ¦ msup msqrt mfrac ¦ 12
            \\left x y \\right) ¦ math       ¦ xy)
            """)
    void whatFormatOneAllowsAndTexDoesNotIsDrawnWithAWarning(String tex, String part, String signs) {
        TypesetFormula typeset = typeset(tex);
        assertThat(typeset.complaint()).contains("is not valid TeX");
        assertThat(signsOf(typeset, part)).isEqualTo(signs);
    }

    @Test
    void aCommentInADisplayLeavesNoTraceAndAPercentageStays() {
        TypesetFormula typeset = typeset("\n% secret\na = 5 % + b % hidden\n+ p%\n");
        assertThat(typeset.html()).doesNotContain("secret", "hidden\n");
        assertThat(signsOf(typeset, "math")).isEqualTo("a=5%+b+p%");
        assertThat(typeset("\nx = 2 % the root\n").complaint()).contains("drawn as a percent sign");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\ne", "≠"})
    void aLongRowOfKatexsOwnMacrosIsNoRunaway(String sign) {
        assertThat(Jsoup.parse(typeset(sign.repeat(200)).html()).select("math mo"))
                .hasSize(200);
    }

    static Stream<String> runaways() {
        return Stream.of(
                "\\def\\a{\\a}\\a",
                "\\def\\a#1{\\a{#1#1}}\\a x",
                "\\def\\a#1{\\a{" + "#1".repeat(450) + "}}\\a x",
                "\\def\\a{xx}" + "\\edef\\a{\\a\\a}".repeat(40) + "\\a",
                "\\def\\a#1{\\mathchoice{#1}{#1}{#1}{#1}}" + "\\a{".repeat(20) + "x" + "}".repeat(20),
                "\\begin{alignedat}{999999999}a\\end{alignedat}",
                "{".repeat(2_000) + "x" + "}".repeat(2_000));
    }

    @ParameterizedTest
    @MethodSource("runaways")
    void aRunawayIsStoppedAndTheEngineGoesOn(String tex) {
        assertThat(typeset(tex).outcome()).isEqualTo(Outcome.STOPPED);
        assertThat(signsOf(typeset("y_{" + tex.length() + "}"), "msub")).isEqualTo("y" + tex.length());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\href{javascript:alert(1)}{x}",
                "\\url{https://example.org/}",
                "\\includegraphics{https://example.org/x.png}",
                "\\htmlStyle{background:url(x)}{y}",
                "\\htmlId{main}{y}",
                "\\color{red;background:url(x)}y",
                "x^2^3",
                "\\frac{1}{",
                "a & b \\\\ c"
            })
    void linksPicturesHtmlAndFaultyTexAreRefused(String tex) {
        assertThat(typeset(tex).outcome()).isEqualTo(Outcome.REFUSED);
    }

    @Test
    void aDefinitionLastsForOneFormulaAndOnlyASlipGetsAHint() {
        assertThat(typeset("\\gdef\\oak{o}\\oak").isDrawn()).isTrue();
        assertThat(typeset("\\oak").complaint()).contains("unknown command").doesNotContain("Did you mean");
        assertThat(typeset("\\alpah").complaint()).endsWith("Did you mean \\alpha?");
    }

    @Test
    void everyStyleBecomesAClassWithARuleAndTextStaysText() {
        TypesetFormula typeset =
                typeset("\\vec v \\pmb x \\fcolorbox{red}{#00f}{a} \\rule{1em}{2em} \\text{<b style=\"x\">}");
        Document html = Jsoup.parse(typeset.html());
        assertThat(html.select("[style], b")).isEmpty();
        assertThat(css(typeset))
                .contains(".k\\:border-top-width\\:2em{border-top-width:2em!important}")
                .contains("{background-color:#00f!important}");
    }

    @Test
    void aSheetNamesOnlyTheFontsThatItsFormulasUse() {
        assertThat(fonts("x^2")).containsExactly("Main-Regular", "Math-Italic");
        assertThat(fonts("\\mathbb N \\mathbf 1 \\sum"))
                .containsExactly("AMS-Regular", "Main-Bold", "Main-Regular", "Size2-Regular");
        assertThat(fonts("\\textit{\\textbf{a}}")).contains("Main-BoldItalic");
    }

    private static List<String> fonts(String tex) {
        return Pattern.compile("url\\(KaTeX_(.*?)\\.woff2\\)")
                .matcher(css(typeset(tex)))
                .results()
                .map(font -> font.group(1))
                .sorted()
                .toList();
    }

    private static String css(TypesetFormula formula) {
        FormulaStyleSheet sheet = new FormulaStyleSheet();
        sheet.add(formula);
        return sheet.css();
    }

    private static TypesetFormula typeset(String tex) {
        return Typesetter.SHARED.typeset(new Formula(tex, true));
    }

    /** The signs in one part of the MathML, without spaces and invisible operators. */
    private static String signsOf(TypesetFormula formula, String part) {
        Element math = Jsoup.parse(formula.html()).expectFirst("math");
        math.select("annotation").remove();
        return math.expectFirst(part).wholeText().replaceAll("[\\s\\p{Z}\\p{Cf}]", "");
    }
}
