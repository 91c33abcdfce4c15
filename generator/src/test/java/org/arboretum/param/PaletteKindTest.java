package org.arboretum.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.arboretum.BadInputException;
import org.arboretum.FractalTree;
import org.arboretum.link.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteKindTest {
    private static final Pattern FILL = Pattern.compile("<path [^>]*fill=\"#(\\w{6})\"");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "branching?palette=553311-22aa44-ffdd55",
                "branching?palette=531-2A4-FD5",
                "branching?palette=#531-#2a4-#fd5",
                "branching?palette=531-#2a4-#fd5",
                "branching?palette=531, #2a4, #fd5",
                "branching?palette=%23531,%232a4,%23fd5",
                "https://example.org/play.html#branching?palette=#531,#2a4,#fd5",
                "https://example.org/play.html?from=a-#branching?palette=531-2a4-fd5"
            })
    void everySpellingGivesTheSameColours(String link) {
        assertThat(Link.parse(link).text()).contains("&palette=553311-22aa44-ffdd55&");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5b3a1e                              | takes 2 to 8 colours, and "5b3a1e" has 1
            111-222-333-444-555-666-777-888-999 | has 9
            111-222-                            | is missing a colour
            111,,222                            | is missing a colour
            111-green                           | holds "green", which is not a hexadecimal colour
            120,200,100                         | looks like red, green and blue
            139, 69, 19                         | looks like red, green and blue
            120,200,100-255,255,000             | looks like red, green and blue
            111 222                             | Unknown palette
            autum                               | Did you mean "autumn"?
            """)
    void aMistakeIsNamed(String value, String reason) {
        assertThatThrownBy(() -> new PaletteKind().canonical("palette", value))
                .hasMessageContaining(reason)
                .hasMessageContaining("5b3a1e-2f7d32-ffd54f");
    }

    @ParameterizedTest
    @ValueSource(strings = {"120-200-100", "#120,#200,#100", "112200,220000,110000"})
    void digitsThatCannotBeChannelsAreColours(String value) {
        assertThat(new PaletteKind().canonical("palette", value)).isEqualTo("112200-220000-110000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"branching?b=1", "vee?angle=60"})
    void theLevelsRunEvenlyFromTheFirstColourToTheLast(String tree) {
        String svg = FractalTree.parse(tree + "&depth=4&palette=000000-c80000-c86400")
                .svg(500, 500);

        assertThat(FILL.matcher(svg).results().map(fill -> fill.group(1)))
                .hasSameElementsAs(List.of("000000", "640000", "c80000", "c83200", "c86400"));
    }

    @Test
    void anyTextIsRefusedOrGivesAPaletteThatReadsBack() {
        Random random = new Random(3);
        List<String> pieces = List.of("a1f", "00FF00", "#", "-", "-", ",", " ", "ink", "g", "12", "é");
        int accepted = 0;
        for (int round = 0; round < 20_000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(7), 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            String value;
            try {
                value = new PaletteKind().canonical("palette", text.toString());
            } catch (BadInputException refused) {
                continue;
            }
            accepted++;
            assertThat(value).matches("ink|[0-9a-f]{6}(-[0-9a-f]{6})+");
            assertThat(new PaletteKind().canonical("palette", value)).isEqualTo(value);
        }
        assertThat(accepted).isGreaterThan(100);
    }
}
