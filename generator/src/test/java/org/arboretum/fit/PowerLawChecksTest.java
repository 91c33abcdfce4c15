package org.arboretum.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.message.Message;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PowerLawChecksTest {
    static Stream<String> presets() {
        return Families.ALL.stream()
                .filter(Family::hasDiameters)
                .flatMap(family -> family.presets().stream()
                        .map(preset -> Link.treeOf(family, preset).text()))
                // A thin tree has no widths.
                .filter(text -> !text.contains("lock=thin"));
    }

    /** The forks' own widths vouch for the exponent that a family calls true. */
    @ParameterizedTest
    @MethodSource("presets")
    void everyPresetIsFittedWithinItsErrorOrWarns(String text) {
        Model model = Link.parse(text).tree().grow(Assets.NONE);
        double truth = ForkSurvey.of(model).fit().exponent();
        assertThat(model.exponent()).isCloseTo(truth, within(1e-6));

        Diameters diameters = Diameters.of(model);
        PowerLawFit fit = PowerLawFitTest.suggested(diameters);
        double miss = Math.abs(fit.exponent() - truth);
        assertThat(warnings(diameters, fit, model.exponent()).contains("misses this tree’s true exponent"))
                .isEqualTo(miss > fit.standardError());
        assertThat(miss).isLessThan(Math.max(0.1, 1.5 * fit.standardError()));
    }

    @ParameterizedTest
    @CsvSource({"b=4, 0.06", "depth=4, 0.005", "b=2&depth=9, 0.01", "b=1&depth=3, 0.005"})
    void aTreesDepthDoesNotTiltItsSample(String values, double tolerance) {
        Model model = Link.parse("branching?" + values).tree().grow(Assets.NONE);
        assertThat(PowerLawFitTest.suggested(Diameters.of(model)).exponent()).isCloseTo(2, within(tolerance));
        assertThat(model.diametersNote().english()).contains("grown further");
    }

    @ParameterizedTest
    @CsvSource({"3, 1.618", "4, 1.618", "4, 2", "4, 4", "6, 2.5", "7, 1.618", "9, 4", "12, 2.5"})
    void aTreeThatIsMeasuredLevelByLevelGetsAWarning(int depth, double b) {
        Random random = new Random(depth);
        double[] widths = new double[(2 << depth) - 1];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = i == 0 ? 1 : widths[(i - 1) / 2] * (i % 2 == 0 ? 1 : b) / Math.hypot(1, b);
        }
        Diameters diameters = new Diameters(Arrays.stream(widths)
                .map(w -> w * (1 + 0.03 * random.nextGaussian()))
                .toArray());
        assertThat(warnings(diameters, PowerLawFitTest.suggested(diameters), Double.NaN))
                .contains("A fit by forks");
    }

    @Test
    void aTruePowerLawSeldomGetsOne() {
        Random random = new Random(5);
        int warned = 0;
        for (int sample = 0; sample < 200; sample++) {
            Diameters diameters = new Diameters(PowerLawFitTest.pareto(random, 2, 600));
            PowerLawFit fit = PowerLawFit.of(diameters, sample % 2 == 0 ? 2 : 1.3, sample % 3 == 0 ? 1.5 : 1);
            warned += warnings(diameters, fit, Double.NaN).isEmpty() ? 0 : 1;
        }
        assertThat(warned).isLessThan(10);
    }

    @Test
    void aBellShapedSampleFitsBadlyAndDrifts() {
        Random random = new Random(6);
        Diameters diameters = new Diameters(random.doubles(2000)
                .map(unused -> Math.exp(random.nextGaussian()))
                .toArray());
        assertThat(warnings(diameters, PowerLawFit.of(diameters, 1.5, 0.5), Double.NaN))
                .contains("fits these diameters badly", "changes with the minimum");
    }

    @Test
    void aWeightCountsAsSoManyBranches() {
        // The bins are 0, 0, 0, 0, 1, 2, so λ^x = 1 + 6/3.
        PowerLawFit fit = PowerLawFit.of(new Diameters(new double[] {7, 1, 2}, new double[] {1, 4, 1}), 2, 1);
        assertThat(fit.n()).isEqualTo(6);
        assertThat(fit.summary().english()).isEqualTo("1.58 ± 0.68");
    }

    @Test
    void theSampledErrorIsTheScatterWhereOnlyOneTwigInTenIsMeasured() {
        Random random = new Random(7);
        int covered = 0;
        for (int sample = 0; sample < 300; sample++) {
            double[] seen = Arrays.stream(PowerLawFitTest.pareto(random, 2, 1000))
                    .filter(diameter -> diameter >= 2 || random.nextInt(10) == 0)
                    .toArray();
            Diameters diameters = new Diameters(
                    seen, Arrays.stream(seen).map(d -> d >= 2 ? 1 : 10).toArray());
            PowerLawFit fit = PowerLawFit.of(diameters, 2, 1);
            covered += Math.abs(fit.exponent() - 2) < new PowerLawChecks(diameters, fit).sampledError() ? 1 : 0;
        }
        assertThat(covered / 300.0).isCloseTo(0.683, within(0.07));
    }

    private static String warnings(Diameters diameters, PowerLawFit fit, double truth) {
        return Message.sentences(new PowerLawChecks(diameters, fit).warnings(truth))
                .english();
    }
}
