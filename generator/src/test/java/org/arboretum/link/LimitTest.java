package org.arboretum.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashSet;
import java.util.Set;
import org.arboretum.BadInputException;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitTest {
    private static final Family BRANCHING = Families.named("branching");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b:1..3,angle:30..90:5,zoom   | b:1..3,angle:30..90:5,zoom
            B: 1 .. 3  angle : 30°..90°:5° | b:1..3,angle:30..90:5
            b,b:3/2..2.50:.25            | b:1.5..2.5:0.25
            """)
    void aLinkKeepsItsLimitsInOneSpelling(String written, String spelled) {
        Link link = Link.parse("branching?controls=" + written);

        assertThat(link.text()).endsWith("&controls=" + spelled);
        assertThat(Link.parse(link.text())).isEqualTo(link);
    }

    @Test
    void aLimitMayStandBesideAll() {
        assertThat(Selection.parse("all,b:1..3", BRANCHING).text()).startsWith("e,b:1..3,angle,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b:3..1         | not from 3 to 1
            b:2..2         | not from 2 to 2
            b:1-3          | "b:1-3" is not a range
            b:1...3        | is not a range
            b:1,5..3       | with a point in decimals
            b:1..3:        | is not a range
            b:1..3:1:1     | is not a range
            b:1..          | b must be a number
            b:one..3       | not "one"
            angle:30..900  | not "900"
            depth:auto..5  | not "auto"
            depth:1.5..5   | whole number
            depth:1..5:0.5 | whole number from 1 to 4
            b:1..3:0       | The step of b
            b:1..3:-1      | The step of b
            b:1..3:5       | to 2, not "5"
            b:1..3:x       | not "x"
            palette:1..3   | palette is not a number
            zoom:1..3      | zoom is not a number
            all,angel:1..3 | Did you mean "angle"?
            b:1..3,b:1..2  | given twice
            """)
    void aBadLimitIsRefusedWithItsCause(String controls, String cause) {
        assertThatThrownBy(() -> Selection.parse(controls, BRANCHING))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aDamagedLinkKeepsItsGoodLimits() {
        RecoveredLink read = RecoveredLink.of("branching?controls=b:3..1,angle%3A30..90", null);

        assertThat(read.problem().english()).contains("not from 3 to 1");
        assertThat(read.link().text()).endsWith("&controls=b,angle:30..90");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            angle:30..90:5,  angle=120, 90
            angle:30..90:5,  angle=10,  30
            angle:30..90:5,  angle=43,  45
            angle:30..90:7,  angle=90,  86
            angle:30..90:5,  angle=67,  67
            angle:30..60:5,  angle=67,  60
            angle:30..90,    angle=43.21, 43.21
            b:1.1..1.4:0.1,  b=9,       1.4
            b:1..3:2/3,      b=9,       3
            depth:2..9:3,    depth=4,   5
            """)
    void aTreeIsMovedToTheNearestStepUnlessItStartedBetweenTwo(String controls, String change, String expected) {
        Tree earlier = Link.parse("branching?angle=67").tree();
        Tree allowed = Selection.parse(controls, BRANCHING)
                .confine(Link.parse("branching?" + change).tree(), earlier);

        assertThat(allowed.value(change.substring(0, change.indexOf('=')))).isEqualTo(expected);
    }

    @Test
    void aPlantsOddsStillSumToOneOrTheTreeIsRefused() {
        Tree tree = Link.parse("plant?odds=constant&p1=0.8&p2=0.1&p3=0.1").tree();

        assertThat(Selection.parse("p1:0..0.6", tree.family())
                        .confine(tree, tree)
                        .text())
                .contains("p1=0.6&p2=0.2&p3=0.2");
        assertThatThrownBy(() ->
                        Selection.parse("p1:0.7..1,p2:0.5..1", tree.family()).confine(tree, tree))
                .hasMessageContaining("stays between 0.7 and 1");
    }

    @Test
    void anAnimationRunsThroughTheRangeAndNoFurther() {
        Tree tree = Link.parse("branching?depth=9").tree();
        Animation growth = tree.grow(Assets.NONE).animations().get(0);
        Selection selection = Selection.parse("depth:3..6", BRANCHING);
        Set<String> depths = new LinkedHashSet<>();

        Playback playback = selection.confine(new Playback("growth", 0.99, true), growth, true);
        while (playback.playing()) {
            depths.add(growth.frame(tree, playback.moment()).value("depth"));
            playback = selection.confine(playback.after(0.05, growth, tree), growth, false);
        }

        assertThat(depths).containsExactly("3", "4", "5", "6");
        assertThat(growth.frame(tree, playback.moment()).value("depth")).isEqualTo("6");
    }
}
