package org.arboretum.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.arboretum.BadInputException;
import org.arboretum.construction.Handle;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlayTest {
    @Test
    void oneChoiceHasOneSpelling() {
        assertThat(Link.parse("branching?hold=true&trace=Corner&unit=5/2 CM&measures=areas widths,areas")
                        .text())
                .endsWith("&measures=widths,areas&unit=2.5cm&trace=corner&hold=on");
        assertThat(Link.parse("vee?measures=none&unit=1&trace=&hold=off")).isEqualTo(Link.parse("vee"));
    }

    @ParameterizedTest
    @CsvSource({
        "branching?measures=area, areas",
        "vee?measures=areas, Unknown measure",
        "vee?trace=corner, Unknown point",
        "plant?measures=widths, does not offer measures",
        "plant?controls=all handles, does not offer handles",
        "branching?controls=handles:1..2, cannot have a range",
        "branching?unit=0cm, from 0.001 to 10000",
        "branching?unit=5km, 5km",
        "branching?hold=maybe, maybe"
    })
    void aMistakeIsNamed(String link, String words) {
        assertThatThrownBy(() -> Link.parse(link))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void allLeavesOutTheToolsThatAPublishedEmbedNeverHad() {
        Family family = Families.named("vee");

        assertThat(Selection.parse("all", family).names()).doesNotContain("handles", "measures");
        assertThat(Selection.parse("handles,all", family).names()).contains("handles", "angle", "zoom");
    }

    @Test
    void aPresetKeepsTheOverlayAndAnotherFamilyDoesNot() {
        Link link = Link.parse("branching?measures=areas");

        assertThat(link.startingFrom(link.tree().with("b", "2")).overlay()).isEqualTo(link.overlay());
        assertThat(link.startingFrom(Link.parse("vee").tree()).overlay()).isEqualTo(Overlay.NONE);
    }

    @Test
    void everyPointOfAFamilyHasAHandle() {
        for (Family family : Families.ALL) {
            Tree tree = Link.firstPreset(family);
            List<Handle> handles = family.construction(tree) == null
                    ? List.of()
                    : family.construction(tree).handles();
            assertThat(handles.stream().map(Handle::name)).containsExactlyElementsOf(family.points());
        }
    }

    @Test
    void randomOptionsAreRefusedInWordsOrComeBackTheSame() {
        String[] pieces = {
            "widths", "apex", "corner", "on", ",", " ", "5", ".", "/", "e9", "-", "cm", "m", "in", "%", "é"
        };
        Random random = new Random(7);
        int taken = 0;
        for (int round = 0; round < 1500; round++) {
            StringBuilder text = new StringBuilder(
                    "branching?" + Overlay.OPTIONS.get(round % 4).key() + "=");
            random.ints(random.nextInt(4) + 1, 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            Link link;
            try {
                link = Link.parse(text.toString());
            } catch (BadInputException e) {
                assertThat(e.getMessage()).isNotBlank();
                continue;
            }
            assertThat(Link.parse(link.text()).text()).isEqualTo(link.text());
            taken++;
        }
        assertThat(taken).isBetween(50, 1000);
    }
}
