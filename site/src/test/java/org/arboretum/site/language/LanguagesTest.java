package org.arboretum.site.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.message.BranchingMessages;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.SiteMessages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected plurals and numbers are those that Intl gives in Node.js 20, with ICU 78. */
class LanguagesTest {
    private static Translation withFile(String tag, Map<String, String> patterns) {
        return new Languages(Map.of(tag, patterns)).of(tag);
    }

    @Test
    void eachKeyComesFromTheNearestFileThatHasIt() {
        Languages languages = new Languages(Map.of(
                "pt-BR", Map.of("site.skip", "BR"),
                "pt", Map.of("site.skip", "pt", "site.menu", "pt"),
                "en", Map.of("site.menu", "en", "site.answer", "en")));

        assertThat(Stream.of(SiteMessages.skip(), SiteMessages.menu(), SiteMessages.answer(), CommonMessages.growth())
                        .map(message -> message.in(languages.of("PT_br"))))
                .containsExactly("BR", "pt", "en", CommonMessages.growth().english());
        assertThat(languages.of("PT_br").tag()).isEqualTo("pt-BR");
        assertThat(languages.fileTag("pt-AO")).isEqualTo("pt");
        assertThat(languages.keysLeftToAuthor("pt")).contains("site.answer").doesNotContain("site.menu");
        assertThat(languages.keysLeftToAuthor("pt-BR")).isEmpty();
        assertThat(languages.keysLeftToAuthor("en")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fr    | one one one other other other other other many
            es    | other one other other other other other other many
            de    | other one other other other other other other other
            pt-BR | one one one other other other other other many
            pt-PT | other one other other other other other other many
            pl    | many one other few many many many few many
            ru    | many one other few many many one few many
            ar    | zero one other two few many many many other
            lv    | zero one other other other zero one other zero
            ja    | other other other other other other other other other
            """)
    void pluralsAreThoseOfABrowser(String tag, String categories) {
        assertThat(Stream.of(0.0, 1.0, 1.5, 2.0, 5.0, 12.0, 21.0, 122.0, 1e6)
                        .map(withFile(tag, Map.of())::pluralCategory))
                .containsExactly(categories.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de    | -0,75 1.023 1.234.567,5 1000
            es    | -0,75 1023 1.234.567,5 1000
            es-MX | -0.75 1,023 1,234,567.5 1000
            fr    | -0,75 1\u202f023 1\u202f234\u202f567,5 1000
            de-CH | -0.75 1'023 1'234'567.5 1000
            hi    | -0.75 1,023 12,34,567.5 1000
            sv    | −0,75 1\u00a0023 1\u00a0234\u00a0567,5 1000
            """)
    void numbersAreThoseOfABrowser(String tag, String numbers) {
        assertThat(Stream.of("-0.75", "1,023", "1,234,567.5", "1000").map(withFile(tag, Map.of())::numeral))
                .containsExactly(numbers.split(" "));
    }

    @Test
    void anEnglishMessageKeepsEnglishPluralsAmongOtherWords() {
        Map<String, String> reworded = Map.of("site.trees", "{count, plural, one {# plant} other {# plants}}");

        assertThat(SiteMessages.trees(21).in(withFile("ru", Map.of()))).isEqualTo("21 trees");
        Translation japanese = new Languages(Map.of("en", reworded, "ja", Map.of())).of("ja");
        assertThat(SiteMessages.trees(1).in(japanese)).isEqualTo("1 plant");
        assertThat(SiteMessages.trees(2).in(japanese)).isEqualTo("2 plants");
    }

    @Test
    void aTranslationChoosesItsOwnBlanksForPlurals() {
        Translation french = withFile(
                "fr",
                Map.of(
                        "common.point", "{x, plural, =0 {rien} one {# pas} other {# pas!}} et {y}",
                        "site.trees", "arbres : {count}"));

        assertThat(Stream.of(0.0, 1.5, 2.5).map(x -> CommonMessages.point(x, 1).in(french)))
                .containsExactly("rien et 1", "1,5 pas et 1", "2,5 pas! et 1");
        assertThat(SiteMessages.trees(3).in(french)).isEqualTo("arbres : 3");
    }

    @Test
    void aListOfDecimalsHasSemicolonsWhereTheDecimalMarkIsAComma() {
        Translation dutch = withFile("nl", Map.of());

        assertThat(CommonMessages.point(0.5, -1.2).in(dutch)).isEqualTo("(0,5; -1,2)");
        assertThat(BranchingMessages.caption(1, 1.5, 90, 1).in(dutch)).isEqualTo("T(1; 1,5; 90°; 1)");
        assertThat(Message.anyName(List.of("a", "b", "c")).in(dutch)).isEqualTo("a, b or c");
        assertThat(CommonMessages.point(0.5, 1).in(withFile("ja", Map.of()))).isEqualTo("(0.5, 1)");
    }

    @Test
    void aLanguageWithNoFileKeepsItsTagAndDirectionAndIsOtherwiseEnglish() {
        Translation pashto = Languages.shipped().of("ps");

        assertThat(List.of(pashto.tag(), pashto.direction(), pashto.numeral("1,000.5")))
                .containsExactly("ps", "rtl", "1,000.5");
    }

    @ParameterizedTest
    @CsvSource({"he,rtl", "fa-AF,rtl", "pa,ltr", "pa-PK,rtl", "az-arab,rtl", "ar-Latn,ltr", "xx,ltr"})
    void theScriptDecidesTheDirection(String tag, String direction) {
        assertThat(Languages.shipped().of(tag).direction()).isEqualTo(direction);
    }

    @ParameterizedTest
    @CsvSource({"de-AT,Winkel,Winkel", "es,Ángulo,ángulo", "tr,Işık,ışık", "fr,SVG,SVG"})
    void aLabelInASentenceHasTheCapitalsOfItsLanguage(String tag, String label, String expected) {
        assertThat(withFile(tag, Map.of()).midSentence(label)).isEqualTo(expected);
    }

    @Test
    void aLanguagesNameInPlaceOfItsTagGetsTheTagSuggested() {
        assertThatThrownBy(() -> Languages.shipped().of("Deutsch")).hasMessageEndingWith("Did you mean de?");
        assertThatThrownBy(() -> Languages.shipped().of("dutch")).hasMessageEndingWith("Did you mean nl?");
    }
}
