package org.arboretum.site.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arboretum.message.Message;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class LanguageFileTest {
    static final List<String> SHIPPED = Languages.SHIPPED;

    private final Problems problems = new Problems();

    private Map<String, String> read(String tag, String text) {
        return LanguageFile.read("x", tag, text, problems);
    }

    @ParameterizedTest
    @FieldSource("SHIPPED")
    void eachOfOurFilesIsWholeAndHasNoMistake(String tag) {
        Map<String, String> patterns = read(tag, Languages.shippedText(tag));

        assertThat(problems.lines()).isEmpty();
        assertThat(MessageCatalogue.patterns().keySet().stream().filter(key -> !patterns.containsKey(key)))
                .as("keys that %s lacks", tag)
                .isEmpty();
    }

    @Test
    void theEnglishCatalogueItselfPassesTheCheck() {
        PatternCheck check = new PatternCheck(PluralForms.of("en"));

        MessageCatalogue.patterns()
                .forEach((key, english) ->
                        assertThat(check.doubts(english, english)).as(key).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `site.skip=a`                         | a
            `  site.skip :  a b  `                | a b
            `site.skip a`                         | a
            `\u200fsite.skip\u00a0=\u00a0a`          | a
            `site.skip = l'a = "b" # $1 </b>`     | l'a = "b" # $1 </b>
            `site.skip = \\u00e9\\\\\\:`          | é\\:
            `site.skip = e\u0301`                 | é
            `site.skip = \\ a\\ `                 | ` a `
            `site.skip = a \\¶   b`               | a b
            `site.skip = a¶site.skip =¶!x¶# y \\` | a
            """)
    void entriesAreReadAsPeopleTypeThem(String text, String expected) {
        assertThat(read("nl", text.replace('¶', '\n'))).isEqualTo(Map.of("site.skip", expected));
        assertThat(problems.lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            site.skip = C:\\users                | 1 | C:\\users | write \\\\
            site.skip = a\\¶site.menu = b        | 1 | a         | joins nothing
            site.skip = a¶¶site.skip = b         | 3 | b         | on line 1 too
            site.skip = a¶and the rest           | 2 | a         | join the two
            site.skip = "a"                      | 1 | "a"       | Remove them
            site.skip = l''a                     | 1 | l''a      | Write just one
            site.skip = a # check this          | 1 | a # check this | a line of its own
            site.skip == a                      | 1 | = a       | The second =
            site.skip = a;;                     | 1 | a;;       | a spreadsheet
            site.skip = a¶site.skpi = b          | 2 | a         | Did you mean site.skip?
            site.skip = a¶seed.label = b         | 2 | a         | Did you mean common.seed.label?
            site.skip = a¶Seed = b               | 2 | a         | Did you mean common.seed.label?
            """)
    void aDoubtfulLineIsWarnedOfAndNothingIsLost(String text, int line, String kept, String advice) {
        assertThat(read("nl", text.replace('¶', '\n'))).containsEntry("site.skip", kept);
        assertThat(problems.lines())
                .singleElement()
                .asString()
                .startsWith("warning: x:" + line + ": ")
                .contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            common.point = ({x, number})                                 | {y, number} is lost
            site.pageTitle = {titel} {siteTitle}                         | Did you mean {title}?
            site.pageTitle = {title {siteTitle}                          | is not closed
            site.pageTitle = title} {siteTitle}                          | closes nothing
            site.pageTitle = {} {title} {siteTitle}                      | name of a blank
            site.pageTitle = {title, number} {siteTitle}                 | Write {title}.
            site.pageTitle = {title, plural, other {#}} {siteTitle}      | not a plural blank
            common.point = {x, nombre} {y}                               | Did you mean "number"?
            common.point = {x, number, integer} {y}                      | a third part
            common.point = {{x}} {y}                                     | one brace at each end
            site.skip = {0}                                              | has none
            site.skip = a\\u0000b                                        | U+0000
            site.skip = a\\ud83cb                                        | U+D83C
            site.trees = {count, plural, one {boom} other {bomen}}       | with # where
            site.trees = {count, plural, one {# boom}}                   | needs the form other
            site.trees = {count, plural, een {# boom} other {#}}         | plural form "een"
            site.trees = {count, plural, one {#}, other {#}}             | no comma
            site.trees = {count, plural one {#} other {#}}               | both commas
            site.trees = {count, plural, one {#} one {#} other {#}}      | twice
            site.trees = {count, plural, one {# boom} other {# bomen}    | is not closed
            """)
    void aBrokenMessageIsAnErrorAndIsLeftOut(String entry, String advice) {
        assertThat(read("nl", "site.menu = Menu\n" + entry)).containsOnlyKeys("site.menu");
        assertThat(problems.lines())
                .singleElement()
                .asString()
                .startsWith("error: x:2: " + entry.substring(0, entry.indexOf(' ')) + ": ")
                .contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pl | one {#} many {#} other {#}               | lacks the form few, which this language uses for 2, 3, 4, 22, …
            de | one {#} few {#} other {#}                | never uses the form few
            ja | one {#} other {#}                        | never uses the form one
            ru | one {одно} few {#} many {#} other {#}    | is used for 1, 21, 31, 41, …, but does not show the number
            fr | one {un} other {#}                       | is used for 0, 1, but does not show the number
            fr | =0 {aucun} one {un} other {#}            |
            es | one {#} many {# de} other {#}            |
            ar | zero {لا} one {واحدة} two {اثنتان} few {#} many {#} other {#} |
            tr | other {#}                                |
            """)
    void pluralFormsAreHeldAgainstTheLanguage(String tag, String forms, String warning) {
        assertThat(read(tag, "site.trees = {count, plural, " + forms + "}")).hasSize(1);
        if (warning == null) {
            assertThat(problems.lines()).isEmpty();
        } else {
            assertThat(problems.lines()).singleElement().asString().contains("warning", warning);
        }
    }

    @Test
    void whateverIsKeptOfADamagedEntryFillsInWithNoBraceLeft() {
        List<String> keys = MessageCatalogue.patterns().keySet().stream()
                .filter(key -> !MessageCatalogue.blanks(key).isEmpty())
                .toList();
        List<String> pieces = Words.split("{|}|,|#|\\|\\u|\n|=|=1 {|one {|, plural,| |\u00a0|'|$1|\0|\ud83c|{x}", '|');
        Random random = new Random(22);
        int kept = 0;
        for (int round = 0; round < 2_000; round++) {
            String key = keys.get(random.nextInt(keys.size()));
            StringBuilder text = new StringBuilder(MessageCatalogue.patterns().get(key));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            Problems found = new Problems();
            Map<String, String> patterns = LanguageFile.read("x", "en", key + " = " + text, found);
            Map<String, Message> values = new HashMap<>();
            MessageCatalogue.blanks(key).forEach(blank -> values.put(blank, Message.number(random.nextInt(3))));
            Translation polish = new Languages(Map.of("en", patterns, "pl", Map.of())).of("pl");

            assertThat(MessageCatalogue.message(key, values).in(polish))
                    .as("%s", text)
                    .doesNotContain("{", "}", "\0");
            kept += patterns.size();
        }
        assertThat(kept).isBetween(300, 1_700);
    }
}
