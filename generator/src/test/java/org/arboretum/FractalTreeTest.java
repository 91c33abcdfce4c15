package org.arboretum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FractalTreeTest {
    private static final int BLACK = 0xff000000;
    private static final int WHITE = 0xffffffff;
    private static final FractalTree TRUNK = FractalTree.parse("branching?e=2&depth=0");

    @Test
    void aViewPlacesTheTrunkOnKnownPixels() {
        TreePicture picture = TRUNK.withView(-1, 0, 1, 1).draw(4, 2);

        assertThat(picture.pixels()).containsExactly(WHITE, WHITE, BLACK, BLACK, WHITE, WHITE, BLACK, BLACK);
        assertThat(picture.warnings()).isEmpty();
    }

    @Test
    void aLinkBringsItsView() {
        FractalTree inside = FractalTree.parse("https://example.org/play.html#branching?depth=0&view=0.2,0.2,0.4,0.4");

        assertThat(inside.draw(3, 3).pixels()).containsOnly(BLACK);
    }

    @Test
    void aLinkThatHoldsAnAnimationGivesThatFrameInTheWholeTreesView() {
        // Depths 0 to 9 each take a tenth of the time. The whole tree's view is its bounds and a margin of 5%.
        FractalTree held = FractalTree.parse("branching?depth=9&play=growth:0.25");
        double[] whole = FractalTree.parse("branching?depth=9").bounds();
        double margin = 0.05 * Math.max(whole[2] - whole[0], whole[3] - whole[1]);
        FractalTree frame = FractalTree.parse("branching?depth=2")
                .withView(whole[0] - margin, whole[1] - margin, whole[2] + margin, whole[3] + margin);

        assertThat(held.draw(60, 60).pixels()).isEqualTo(frame.draw(60, 60).pixels());
        assertThat(held.draw(60, 60).warnings()).isEmpty();
        assertThat(held.svg(60, 60)).isEqualTo(frame.svg(60, 60));
        assertThat(held.info()).contains("\"branches\": 7,");
    }

    @Test
    void aPictureNamesTheOptionsThatItCannotShow() {
        TreePicture picture =
                FractalTree.parse("branching?depth=0&pin=vee&play=growth:later").draw(4, 4);

        assertThat(picture.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("play is not valid", "\"later\""),
                        warning -> assertThat(warning).contains("pin has no effect"));
    }

    @Test
    void aTreeGivesItsWarningsWithoutBeingDrawn() {
        assertThat(FractalTree.parse("window?style=carved&area=0.0015&pin=vee").warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("pin has no effect"),
                        warning -> assertThat(warning).contains("area bound cannot go below"));
        assertThat(TRUNK.warnings()).isEmpty();
    }

    @Test
    void changingAValueLeavesTheOldTreeAsItWas() {
        FractalTree taller = TRUNK.with("e", "7");

        assertThat(taller.bounds()).containsExactly(new double[] {0, 0, 1, 7}, within(1e-12));
        assertThat(TRUNK.bounds()).containsExactly(new double[] {0, 0, 1, 2}, within(1e-12));
        assertThat(FractalTree.parse(taller.text()).info()).contains("\"bounds\": [0, 0, 1, 7]", "\"branches\": 1,");
    }

    @Test
    void anSvgHasOnePathForEachBranch() {
        String svg = TRUNK.with("depth", "4").svg(300, 300);

        assertThat(Arrays.stream(svg.split("\n")).filter(line -> line.startsWith("<path")))
                .hasSize(31);
    }

    @Test
    void badValuesAreRefusedByName() {
        assertThatThrownBy(() -> TRUNK.with("b", "0.5"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("b must be");
        assertThatThrownBy(() -> TRUNK.withView(0, 0, Double.NaN, 1)).hasMessageContaining("view must be");
        assertThatThrownBy(() -> TRUNK.draw(0, 10)).hasMessageContaining("size 0x10");
    }
}
