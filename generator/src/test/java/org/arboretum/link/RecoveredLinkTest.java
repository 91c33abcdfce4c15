package org.arboretum.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Test;

class RecoveredLinkTest {
    private static final String OPTIONS =
            "&view=0,0,2,1&pin=branching%3Fe%3D2&show=construction&play=growth:0.5&controls=zoom,save";

    @Test
    void aDamagedLinkKeepsEveryValueAndControlThatCanBeRead() {
        RecoveredLink reading = RecoveredLink.of(
                "https://a.example/embed.html#branching?e=2&amp;b=wide&amp;depth=4&amp;controls=e,x,zoom", null);

        assertThat(reading.problem().english()).startsWith("b must be");
        assertThat(reading.link().tree())
                .isEqualTo(Link.parse("branching?e=2&depth=4").tree());
        assertThat(reading.link().controls().names()).containsExactly("e", "zoom");
    }

    @Test
    void theAttributeOverridesTheLinksOwnControls() {
        assertThat(RecoveredLink.of("branching?controls=e", " B, angle ")
                        .link()
                        .controls()
                        .names())
                .containsExactly("b", "angle");
        assertThat(RecoveredLink.of("branching?controls=e", "none")
                        .link()
                        .controls()
                        .names())
                .isEmpty();
    }

    @Test
    void anyMutatedLinkGivesAStateThatReadsBackUnchanged() {
        Random random = new Random(4);
        String letters = "&=?#%,:/-.e09x <é\0";
        int faults = 0;
        for (int round = 0; round < 400; round++) {
            Family family = Families.ALL.get(round % Families.ALL.size());
            StringBuilder text = new StringBuilder(Link.firstPreset(family).text() + OPTIONS);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at =
                        text.length() - 1 - random.nextInt(random.nextBoolean() ? OPTIONS.length() / 2 : text.length());
                text.replace(at, at + random.nextInt(3), "" + letters.charAt(random.nextInt(letters.length())));
            }
            RecoveredLink reading = RecoveredLink.of(text.toString(), null);
            RecoveredLink again = RecoveredLink.of(reading.link().text(), null);
            faults += reading.problem().isEmpty() ? 0 : 1;

            assertThat(again.problem().english()).as(text.toString()).isEmpty();
            assertThat(again.link().text()).isEqualTo(reading.link().text());
        }
        assertThat(faults).isBetween(100, 399);
    }

    @Test
    void noParameterHidesATool() {
        for (Family family : Families.ALL) {
            assertThat(family.parameters()).extracting(Parameter::name).noneMatch(Selection::isTool);
        }
    }
}
