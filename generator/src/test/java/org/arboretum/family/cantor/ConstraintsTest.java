package org.arboretum.family.cantor;

import static org.arboretum.family.cantor.CantorTrees.FAMILY;
import static org.arboretum.family.cantor.CantorTrees.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.arboretum.param.Choice;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
    @ParameterizedTest
    @CsvSource({
        "c=0.6&p=2, c, 0.2, c=0.5&p=2",
        "c=0.6&p=2, gradient, 0.4, gradient=0.4&p=2",
        "gradient=0.4&p=2, c, 0.7, c=0.7&p=2",
        "c=0.6&p=2, p, 1.4, c=0.6&p=1.4",
        "c=0.6&p=2, p, 3, c=0.75&p=3",
        "gradient=0.4&p=2, p, 1.3, gradient=0.4&p=1.3",
        "c=0.6&p=2, lock, thin, lock=thin&p=2",
        "c=0.6&p=2, lock, cantor, lock=cantor&gradient=0.2726",
        "lock=thin&p=1.5, lock, none, gradient=0&p=1.5",
        "lock=leonardo&c=0.7, gradient, 0.1, lock=leonardo&gradient=0.1",
        "lock=leonardo&gradient=0.1, p, 1.5, gradient=0.1&p=1.5",
        "gradient=0.2&p=2&splits=6, lock, balanced, lock=balanced&gradient=0.2&splits=7",
        "lock=balanced&gradient=0.2, splits, 12, lock=balanced&gradient=0.2&splits=11"
    })
    void aControlMovesTheOtherValuesAsLittleAsItCan(String before, String name, String value, String after) {
        assertThat(FAMILY.adjust(tree(before), Tree.parameter(FAMILY, name), value))
                .isEqualTo(tree(after));
    }

    @Test
    void theExponentOfACantorTreeStopsAtTheThinOne() {
        Tree stopped = FAMILY.adjust(tree("lock=cantor&p=1.3"), CantorFamily.P, "2.5");
        assertThat(stopped.number(CantorFamily.P)).isCloseTo(Math.log(3) / Math.log(2), within(0.001));
    }

    @Test
    void noRunOfMovesReachesAnImpossibleTree() {
        Random random = new Random(7);
        Tree tree = tree("splits=3");
        for (int move = 0; move < 1500; move++) {
            Parameter parameter = FAMILY.parameters().get(random.nextInt(6));
            tree = FAMILY.adjust(tree, parameter, anyValue(parameter, random));
            Proportions reached = Solver.solve(tree);
            assertThat(reached.gradient()).as(tree.text()).isBetween(0.0, 2.0);
            assertThat(reached.c()).as(tree.text()).isBetween(1 - Math.pow(2, 1 - reached.p()) - 1e-9, 0.98 + 1e-9);
        }
    }

    private static String anyValue(Parameter parameter, Random random) {
        Choice choice = parameter.kind().menu();
        if (!choice.options().isEmpty()) {
            return choice.options().get(random.nextInt(choice.options().size()));
        }
        Range range = (Range) parameter.kind();
        double share = Math.max(0, Math.min(1, random.nextDouble() * 1.4 - 0.2));
        return range.whole()
                ? Integer.toString(random.nextInt(6))
                : Decimals.fixed(range.min() + share * (range.max() - range.min()), 3);
    }
}
