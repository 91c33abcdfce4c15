package org.arboretum.family.branching;

import static org.arboretum.family.branching.PaperGrids.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
    private static final double G = (1 + Math.sqrt(5)) / 2;

    @Test
    void theDefaultIsThePapersBestTree() {
        assertThat(numbers("", "scales")).containsExactly(new double[] {0.850651, 0.525731}, within(5e-7));
        assertThat(numbers("", "turns")).containsExactly(new double[] {24.6193, 42.3807}, within(5e-5));
        assertThat(json("", "angle")).isEqualTo("67");
        assertThat(json("", "apexAngle")).isEqualTo("113");
        assertThat(tree("").number(BranchingFamily.E)).isCloseTo(2 * G, within(1e-13));
    }

    @Test
    void withoutTheFactorTheChildrensBasesCloseTheForksTriangle() {
        double v = 0.732265 * 0.732265 + 0.452564 * 0.452564;
        Fork fork = new Rule(tree("v=" + v)).straight;

        assertThat(numbers("v=" + v, "scales")).containsExactly(new double[] {0.732265, 0.452564}, within(1e-6));
        assertThat(fork.left().frame().xOf(1, 0)).isCloseTo(fork.right().x(), within(2e-6));
        assertThat(fork.left().frame().yOf(1, 0)).isCloseTo(fork.right().y(), within(2e-6));
    }

    @Test
    void goldenTurnsShareTheAngleInTheGoldenRatio() {
        assertThat(numbers("turns=golden", "turns")).containsExactly(new double[] {67 / G / G, 67 / G}, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 25, 31, 53, 63, 100})
    void branchesAreCountedExactly(int depth) {
        assertThat(json("depth=" + depth, "branches"))
                .isEqualTo(
                        BigInteger.TWO.pow(depth + 1).subtract(BigInteger.ONE).toString());
    }

    @Test
    void theDimensionSolvesMoransEquation() {
        assertThat(numbers("b=3", "dimension")[0]).isCloseTo(2, within(1e-12));
        assertThat(numbers("b=1&v=0.5", "dimension")[0]).isCloseTo(1, within(1e-12));
        assertThat(numbers("b=1&v=2/9", "dimension")[0]).isCloseTo(Math.log(2) / Math.log(3), within(1e-12));
    }

    @Test
    void aTreeThatDoesNotContractHasNoDimension() {
        assertThat(numbers("e=5&b=2&v=1.25", "scales")).containsExactly(new double[] {1, 0.5}, within(1e-14));
        assertThat(json("e=5&b=2&v=1.25", "dimension")).isEqualTo("null");
    }

    @Test
    void aVeryLopsidedTreeIsNotSaidToHaveACrown() {
        assertThat(tree("b=1.5").grow(Assets.NONE).description().english()).contains("spreading crown");
        assertThat(tree("b=10").grow(Assets.NONE).description().english()).contains("one long stem");
    }

    private static String json(String values, String key) {
        return Figures.figure(tree(values).grow(Assets.NONE), key);
    }

    private static double[] numbers(String values, String key) {
        return Figures.numbers(tree(values).grow(Assets.NONE).figures(), key);
    }
}
