package org.arboretum.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.arboretum.tree.Assets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerLawFitTest {
    @Test
    void aSmallFitIsTheOneWorkedOnPaper() {
        // The bins are 0, 0, 0, 0, 1, 2, so λ^x = 1 + 6/3.
        PowerLawFit fit = PowerLawFit.of(new Diameters(0.9, 1, 1.2, 1.5, 1.99, 2, 7.9), 2, 1);
        assertThat(fit.n()).isEqualTo(6);
        assertThat(fit.exponent()).isCloseTo(1.584963, within(1e-6));
        assertThat(fit.standardError()).isCloseTo(2 / (Math.sqrt(18) * Math.log(2)), within(1e-12));
        assertThat(fit.summary().english()).isEqualTo("1.58 ± 0.68");
        assertThat(fit.caution().english()).contains("fewer than 30");
    }

    @ParameterizedTest
    @CsvSource({"3, 0.1, 0.3, 0.9, 2.7", "10, 1, 10, 100, 1000", "1.1, 1, 1.1, 1.21, 1.331", "2, 0.7, 1.4, 2.8, 5.6"})
    void aDiameterOnAnEdgeIsInTheBinAbove(double lambda, double first, double second, double third, double fourth) {
        PowerLawFit fit = PowerLawFit.of(new Diameters(first, second, third, fourth), lambda, first);
        assertThat(Math.pow(lambda, fit.exponent())).isCloseTo(1 + 4.0 / 6, within(1e-12));
    }

    @Test
    void theErrorIsTheScatterOfRepeatedSamples() {
        Random random = new Random(3);
        int covered = 0;
        for (int sample = 0; sample < 400; sample++) {
            PowerLawFit fit = PowerLawFit.of(new Diameters(pareto(random, 2.5, 500)), 1.5, 1);
            covered += Math.abs(fit.exponent() - 2.5) < fit.standardError() ? 1 : 0;
        }
        assertThat(covered / 400.0).isCloseTo(0.683, within(0.06));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "window?outline=rectangle&area=0.0005&exponent=",
                "window?outline=star&area=0.0005&exponent=",
                "vee?shortest=0.0001&exponent="
            })
    void theExponentOfATreeIsRecovered(String tree) {
        for (int exponent = 1; exponent <= 3; exponent++) {
            Diameters diameters = diametersOf(tree + exponent);
            assertThat(suggested(diameters).exponent()).isCloseTo(exponent, within(0.02));
            assertThat(PowerLawFit.of(diameters, 2, 1.5 * diameters.thinnest()).exponent())
                    .isCloseTo(exponent, within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cantor?c=0.6&p=2, 2",
        "cantor?c=1/3&p=1.4&splits=9, 1.4",
        "branching?v=1&depth=25, 2",
        "window?outline=star&area=0.0005&exponent=2.5, 2.5"
    })
    void theSuggestedBinsFollowATreesOwnSteps(String tree, double exponent) {
        assertThat(suggested(diametersOf(tree)).exponent()).isCloseTo(exponent, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"cantor?c=0.8&p=3, 3", "cantor?gradient=0.3&p=2.5&splits=9, 2.5"})
    void aTreeWithUnevenStepsIsFittedWithinFivePerCent(String tree, double exponent) {
        PowerLawFit fit = suggested(diametersOf(tree));
        assertThat(fit.lambda()).isEqualTo(2);
        assertThat(fit.exponent()).isCloseTo(exponent, within(0.05 * exponent));
    }

    @Test
    void theSuggestedMinimumPassesOverTwigsThatWereMissed() {
        Random random = new Random(4);
        double[] seen = Arrays.stream(pareto(random, 2, 100_000))
                .filter(diameter -> random.nextDouble() < Math.pow(diameter / 4, 3))
                .toArray();
        PowerLawFit fit = suggested(new Diameters(seen));
        assertThat(fit.lambda()).isEqualTo(2);
        assertThat(fit.minimum()).isBetween(3.0, 6.0);
        assertThat(fit.exponent()).isCloseTo(2, within(0.12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|2|1|there are none",
                "5|2|1|there is one",
                "1 2 3|2|4|No diameter reaches the minimum of 4; the thickest is 3.",
                "1 2 3|2|3|Only one diameter",
                "2 2 3|2|2|All 3 diameters fall in one bin",
                "1 2 3|1|1|Lambda must be",
                "1 2 3|2|0|minimum above 0",
                "1 2 3|NaN|1|Lambda must be"
            })
    void tooLittleDataGetsAReason(String values, double lambda, double minimum, String reason) {
        Diameters diameters = new Diameters(Arrays.stream(values.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray());
        assertThatThrownBy(() -> PowerLawFit.of(diameters, lambda, minimum))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aThinTreeHasNothingToMeasure() {
        assertThatThrownBy(() -> diametersOf("cantor?lock=thin")).hasMessageContaining("no branch widths");
    }

    static double[] pareto(Random random, double exponent, int count) {
        return DoubleStream.generate(() -> Math.pow(1 - random.nextDouble(), -1 / exponent))
                .limit(count)
                .toArray();
    }

    static PowerLawFit suggested(Diameters diameters) {
        Suggestions suggestions = new Suggestions(diameters);
        return PowerLawFit.of(diameters, suggestions.lambda(), suggestions.minimum(suggestions.lambda()));
    }

    private static Diameters diametersOf(String tree) {
        return Diameters.of(Link.parse(tree).tree().grow(Assets.NONE));
    }
}
