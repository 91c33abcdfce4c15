package org.arboretum.family.cantor;

import static org.arboretum.family.cantor.CantorTrees.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.arboretum.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    @ParameterizedTest
    @CsvSource({
        "'', 0.6, 2, 0.272588",
        "c=0.6, 0.6, 2, 0.272588",
        "p=2, 0.6, 2, 0.272588",
        "lock=leonardo, 0.6, 2, 0.272588",
        "lock=leonardo&p=2&c=0.5, 0.5, 2, 0",
        "gradient=0.272588&p=2, 0.6, 2, 0.272588",
        "gradient=0.272588&c=0.6, 0.6, 2, 0.272588",
        "lock=thin, 0.5, 2, 0",
        "lock=thin&p=3, 0.75, 3, 0",
        "lock=thin&c=1/3, 0.333333, 1.584963, 0",
        "lock=cantor&gradient=0, 0.333333, 1.584963, 0",
        "lock=cantor&p=1.5, 0.333333, 1.5, 0.160168"
    })
    void anyTwoConditionsDecideTheTree(String values, double c, double p, double gradient) {
        Proportions solved = Solver.solve(tree(values));
        assertThat(new double[] {solved.c(), solved.p(), solved.gradient()})
                .containsExactly(new double[] {c, p, gradient}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "c=0.07&p=1.2, The smallest c that works with this p is 0.1295.",
        "c=0.4, The smallest c that works with this p is 0.5.",
        "lock=cantor&p=2, The smallest c that works with this p is 0.5.",
        "c=0.6&p=2&gradient=0.3, Set c or gradient to auto.",
        "lock=thin&c=0.6&p=2, Set c or gradient to auto.",
        "lock=leonardo&p=1.5, lock=leonardo already sets p.",
        "lock=balanced&p=1.5, calculates p for you",
        "lock=balanced&splits=6, odd number of splits",
        "lock=balanced&c=0.9, No balanced tree has c=0.9.",
        "lock=balanced&gradient=2, No balanced tree has gradient=2.",
        "gradient=1.5&p=3, at most 1.1459",
        "c=0.9&gradient=0, No p from 1.05 to 3",
        "splits=13, from 0 to 12"
    })
    void anImpossibleTreeIsRefusedWithWhatWouldWork(String values, String advice) {
        assertThatThrownBy(() -> tree(values))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void theSmallestRatioThatIsAdvisedWorks() {
        assertThat(Solver.solve(tree("c=0.1295&p=1.2")).gradient()).isBetween(0.0, 0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gradient=0.01", "gradient=0.2", "gradient=0.394", "gradient=0.7", "c=0.36"})
    void aBalancedTreeHasItsCentroidOverTheOrigin(String value) {
        Proportions solved = Solver.solve(tree("lock=balanced&" + value));
        assertThat(new PlainTree(solved.c(), solved.p(), 7, false).centroidX()).isCloseTo(0, within(2e-4));
    }

    @Test
    void theBalancedTreesCrossTheCantorTreesWhereThePostSaw() {
        Proportions crossing = Solver.solve(tree("lock=balanced&c=1/3"));
        assertThat(crossing.gradient()).isCloseTo(0.33, within(0.01));
        assertThat(crossing.p()).isCloseTo(1.42, within(0.01));
    }

    @Test
    void theBalancedCantorTreeLeansAsFarRightAsItsNeighbourLeansLeft() {
        double p = Solver.solve(tree("lock=balanced&c=1/3")).p();
        double lean = new PlainTree(1.0 / 3, p, 7, false).centroidX();
        assertThat(lean).isCloseTo(0.002, within(1e-4));
        assertThat(new PlainTree(1.0 / 3 + 1e-6, p, 7, false).centroidX()).isCloseTo(-lean, within(1e-5));
    }

    @Test
    void theThinTreeBalancesWhereEverThinnerOnesDo() {
        double p = Solver.solve(tree("lock=balanced&gradient=0")).p();
        double c = 1 - Math.pow(2, 1 - p) + 1e-5;
        assertThat(new PlainTree(c, p, 7, false).centroidX()).isCloseTo(0, within(2e-4));
        assertThat(p).isCloseTo(1.71, within(0.005));
    }
}
