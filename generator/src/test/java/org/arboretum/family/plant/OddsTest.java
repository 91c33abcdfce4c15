package org.arboretum.family.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.arboretum.BadInputException;
import org.arboretum.family.plant.growth.Fate;
import org.arboretum.family.plant.growth.GrowthParameters;
import org.arboretum.family.plant.growth.Odds;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OddsTest {
    @ParameterizedTest
    @CsvSource({"1", "7", "10", "100"})
    void ageingStartsWithCertainForkingAndEndsWithCertainFlowering(int last) {
        Odds odds = new Odds(Plants.tree("odds=ageing&steps=" + last));
        assertThat(at(odds, 0)).containsExactly(1, 0, 0);
        assertThat(at(odds, last)).containsExactly(0, 1, 0);
    }

    @Test
    void ageingFollowsTheParabolasOfFigureThree() {
        Odds odds = new Odds(Plants.tree("odds=ageing&steps=10"));
        for (int t = 0; t <= 10; t++) {
            double p1 = 2.0 * t * t / 300 - 5.0 * t / 30 + 1;
            double p2 = t * t / 100.0;
            assertThat(at(odds, t)).containsExactly(new double[] {p1, p2, 1 - p1 - p2}, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0.5, 0.15, 0.35",
        "p1=1, 1, 0, 0",
        "p3=1, 0, 0, 1",
        "p1=0.8, 0.8, 0.06, 0.14",
        "p1=0.6&p2=0.3, 0.6, 0.3, 0.1",
        "p1=0.7&p2=0.2&p3=0.1, 0.7, 0.2, 0.1"
    })
    void oddsLeftAtAutoShareTheRest(String values, double p1, double p2, double p3) {
        assertThat(at(new Odds(Plants.tree(values)), 3)).containsExactly(new double[] {p1, p2, p3}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "p2=-0.1, p2 must be a number from 0 to 1",
        "p1=1.2, p1 must be a number from 0 to 1",
        "p1=0.8&p2=0.3, p1 + p2 is 1.1",
        "p2=0.5&p3=0.6, p2 + p3 is 1.1",
        "p1=0.3&p2=0.3&p3=0.3, p1 + p2 + p3 is 0.9"
    })
    void impossibleOddsAreRefusedByName(String values, String message) {
        assertThatThrownBy(() -> Plants.tree(values))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void theOddsSumToOneHoweverTheSlidersMove() {
        Random random = new Random(1);
        Tree tree = Plants.tree("");
        for (int move = 0; move < 2000; move++) {
            Parameter slider = Odds.PARAMETERS.get(random.nextInt(3));
            double value = Math.max(0, Math.min(1, (random.nextInt(14_000) - 2000) / 10_000.0));
            tree = tree.family().adjust(tree, slider, Double.toString(value));
            assertThat(tree.number(slider)).isEqualTo(value);
            assertThat(Odds.PARAMETERS.stream().mapToDouble(tree::number).sum()).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void theOtherTwoSlidersKeepTheirProportion() {
        Tree tree = Plants.tree("p1=0.2&p2=0.2&p3=0.6");
        assertThat(tree.family().adjust(tree, GrowthParameters.P1, "0.6"))
                .isEqualTo(Plants.tree("p1=0.6&p2=0.1&p3=0.3"));
    }

    private static double[] at(Odds odds, int step) {
        return new double[] {odds.of(Fate.FORKS, step), odds.of(Fate.FLOWERS, step), odds.of(Fate.SLEEPS, step)};
    }
}
