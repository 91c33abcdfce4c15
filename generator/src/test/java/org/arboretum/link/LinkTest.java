package org.arboretum.link;

import static org.arboretum.testing.Fuzzer.assertReadsBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Box;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTest {
    private static final String WHOLE = "branching?e=5&b=1.5&angle=90&v=1&depth=25&seed=1&flip=random&turns=triangle"
            + "&balance=0&forks=open&palette=classic&background=ffeedd";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "branching?e=5&b=1.5&angle=90&background=fed",
                "branching?background=#FED&angle=90°&b=3/2&e=5.0",
                " Branching?E=5&B=1.5&Angle=90%C2%B0&background=%23ffeedd& ",
                "https://example.org/a/play.html?x=1#branching?e=5&amp;b=1.5&amp;angle=90&amp;background=fed",
                "embed.html#branching?e=5&b=1.5&angle=90&background=fed&controls=b,angle"
            })
    void everySpellingGivesTheWholeTextForm(String text) {
        assertThat(Link.parse(text).tree().text()).isEqualTo(WHOLE);
    }

    @Test
    void optionsTravelBesideTheTree() {
        Link link = Link.parse(WHOLE + "&controls=b,angle&view=-1,0,2,3.5");

        assertThat(link.view()).isEqualTo(new Box(-1, 0, 2, 3.5));
        assertThat(link.text()).isEqualTo(WHOLE + "&view=-1,0,2,3.5&controls=b,angle");
    }

    @Test
    void everyOptionIsReadIntoATypedValue() {
        Link link = Link.parse("branching?play=growth:0.25&show=construction&pin=vee%3Fview%3D0,0,1,2&controls=E,zoom");

        assertThat(link.playback()).isEqualTo(new Playback("growth", 0.25, false));
        assertThat(link.diagram()).isEqualTo("construction");
        assertThat(link.pin().tree().family().name()).isEqualTo("vee");
        assertThat(link.pin().view()).isEqualTo(new Box(0, 0, 1, 2));
        assertThat(link.controls().names()).containsExactly("e", "zoom");
    }

    @Test
    void anInvalidOptionCostsOnlyItself() {
        ParsedLink parsed = ParsedLink.of("branching?play=growth:2&view=0,0,1,1&show=constructoin");
        ParsedLink checked = parsed.checkedAgainst(parsed.link().tree().grow(Assets.NONE));

        assertThat(checked.invalid())
                .extracting(InvalidOption::option)
                .containsExactly(LinkOption.PLAY, LinkOption.SHOW);
        assertThat(checked.link().text()).endsWith("&view=0,0,1,1");
        assertThat(checked.warnings(LinkOption.VIEW)).hasSize(2);
        assertThat(checked.warnings()).hasSize(3);
    }

    @Test
    void pinsDoNotNest() {
        assertThat(Link.parse("vee?pin=".repeat(10_000) + "vee").pin().pin()).isNull();
    }

    @Test
    void wordsOverrideTheTextForm() {
        assertThat(Link.parse("branching?e=2&b=3", List.of("e=4")).tree().text())
                .contains("e=4&b=3&");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "brnching | Did you mean \"branching\"",
                "branching?angel=4 | Did you mean \"angle\"",
                "branching?elongation=4 | Did you mean \"e\"",
                "branching?b=0.5 | b must be a number from 1 to 100, not \"0.5\"",
                "branching?e=1,5 | Write decimals with a point",
                "branching?e=NaN | e must be a number",
                "branching?depth=2.5 | depth must be a whole number from 0 to 100",
                "branching?palette=autum | Did you mean \"autumn\"",
                "branching?background=ggg | hexadecimal colour",
                "branching?e=1&e=2 | \"e\" is given twice",
                "branching?view=1,2 | view must be four numbers",
                "branching?controls=angel | Did you mean \"angle\"",
                "branching?pin=brnching | Did you mean \"branching\"",
                "branching?play=growth:2 | a number from 0 to 1",
                "branching?e | \"e\" has no value"
            })
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> Link.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMutatedLinkGivesATreeOrOneLine() {
        Random random = new Random(1);
        String alphabet = "&=?#%,.-/e0123456789 \n°<é\ud83c";
        int trees = 0;
        int refusals = 0;
        for (Family family : Families.ALL) {
            for (int i = 0; i < 1000; i++) {
                Preset preset = family.presets().get(i % family.presets().size());
                StringBuilder text = new StringBuilder(family.name() + "?" + preset.values() + "&view=0,0,1,1");
                for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                    int at = random.nextInt(text.length());
                    text.replace(at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
                }
                try {
                    Link link = Link.parse(text.toString());
                    assertReadsBack(link.text(), written -> Link.parse(written).text(), link.text());
                    trees++;
                } catch (BadInputException refusal) {
                    assertThat(refusal.getMessage()).as(text.toString()).hasLineCount(1);
                    refusals++;
                }
            }
        }

        assertThat(trees).isGreaterThan(100);
        assertThat(refusals).isGreaterThan(100);
    }
}
