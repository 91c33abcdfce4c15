package org.arboretum.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForkFitTest {
    private static final List<Fork> FIVE = List.of(
            new Fork(31, 24, 21),
            new Fork(24, 19, 14),
            new Fork(21, 15, 15),
            new Fork(19, 16, 10),
            new Fork(50, 40, 30));

    private static final int TRIALS = 800;

    @Test
    void fiveForksGiveTheKnownValues() {
        ForkFit fit = ForkFit.of(FIVE);
        assertThat(fit.exponent()).isCloseTo(2.0181, within(5e-5));
        assertThat(fit.standardError()).isCloseTo(0.0477, within(5e-5));
        // So little scatter leaves g nearly straight, and the interval near to ± 2.776 errors.
        assertThat(fit.low()).isCloseTo(2.0181 - 2.776 * 0.0477, within(0.015));
        assertThat(fit.high()).isCloseTo(2.0181 + 2.776 * 0.0477, within(0.015));
        assertThat(fit.verdict().english()).contains("agree with Leonardo");
        assertThat(survey(FIVE).spread().english()).contains("median v is 1.00", "from 0.99 to 1.02");
    }

    @ParameterizedTest
    @CsvSource({"7, 4, 3, 0, 1", "5, 4, 3, 0, 2", "6, 5, 4, 3, 3", "7, 6, 3, 2, 2", "5e29, 4e29, 3e29, 0, 2"})
    void oneExactForkHasItsExponentAndNoInterval(double parent, double a, double b, double c, double exponent) {
        ForkFit fit = ForkFit.of(List.of(c > 0 ? new Fork(parent, a, b, c) : new Fork(parent, a, b)));
        assertThat(fit.exponent()).isCloseTo(exponent, within(1e-9));
        assertThat(fit.standardError()).isNaN();
        assertThat(fit.interval().isEmpty()).isTrue();
        assertThat(fit.cautions()).singleElement().asString().contains("One fork");
    }

    @Test
    void aChildAsThickAsItsParentStaysInAndMayLeaveNoRoot() {
        List<Fork> forks = new ArrayList<>(FIVE);
        forks.add(new Fork(20, 20, 8));
        assertThat(ForkFit.of(forks).n()).isEqualTo(6);
        assertThat(ForkFit.of(forks).exponent()).isGreaterThan(2.05);
        assertThat(survey(forks).doubts()).singleElement().asString().contains("as thick as the parent", "line 6");
        for (Fork thick : List.of(new Fork(10, 10, 5), new Fork(10, 10, 1e-9), new Fork(10, 12, 11))) {
            assertThatThrownBy(() -> ForkFit.of(List.of(thick, thick))).hasMessageContaining("No exponent fits");
        }
    }

    @Test
    void forksThatCannotSupportAVerdictSaySo() {
        ForkFit alike = ForkFit.of(List.of(new Fork(5, 4, 3), new Fork(10, 8, 6)));
        assertThat(alike.cautions()).singleElement().asString().contains("exactly the same exponent");
        assertThat(alike.verdict().isEmpty()).isTrue();

        ForkFit lopsided = ForkFit.of(List.of(new Fork(50, 51, 9), new Fork(40, 37, 8), new Fork(30, 29, 7)));
        assertThat(lopsided.high()).isInfinite();
        assertThat(lopsided.interval().english()).endsWith("and above.");
        assertThat(lopsided.verdict().english()).contains("too wide");
        assertThat(ForkPlots.interval(lopsided, Language.ENGLISH)).doesNotContain("NaN", "Infinity");
    }

    @Test
    void aSlipOfThePenAndATablePastedTwiceArePointedOut() {
        List<Fork> forks = new ArrayList<>(FIVE);
        forks.add(new Fork(310, 24, 21));
        forks.addAll(FIVE);
        assertThat(survey(forks).doubts())
                .map(Message::english)
                .satisfiesExactly(
                        odd -> assertThat(odd).contains("v under 0.4", "See line 6."),
                        twice -> assertThat(twice).contains("pasted twice", "See line 7."));
    }

    /** Each fork has its own b from the range, and each width its own relative error. */
    @ParameterizedTest
    @CsvSource({
        "7, 2, 1, 1, 0.02",
        "7, 2, 1, 2.5, 0.05",
        "7, 2, 2, 2, 0.1",
        "7, 1, 1, 4, 0.1",
        "7, 3, 1, 2, 0.05",
        "8, 2, 4, 4, 0.02",
        "10, 1.5, 1.6, 1.6, 0.15",
        "15, 2, 1, 2.5, 0.05",
        "15, 2.5, 1, 3, 0.1",
        "30, 3, 1, 1.5, 0.1",
        "30, 2, 3, 3, 0.05",
        "120, 3, 1, 1, 0.15"
    })
    void theIntervalHoldsTheTruth92To98TimesIn100(int n, double truth, double leastB, double mostB, double noise) {
        Random random = new Random(n);
        assertCoverage(n, truth, () -> {
            double b = leastB + (mostB - leastB) * random.nextDouble();
            double small = Math.pow(1 + Math.pow(b, truth), -1 / truth);
            return new Fork(noisy(1, noise, random), noisy(b * small, noise, random), noisy(small, noise, random));
        });
    }

    @ParameterizedTest
    @CsvSource({"0, 0.05", "0, 0.15", "0.05, 0"})
    void soItDoesWhereOnlyTheChildrenOrOnlyTheParentIsNoisy(double ofParent, double ofChild) {
        Random random = new Random(4);
        assertCoverage(
                7, 2, () -> new Fork(noisy(5, ofParent, random), noisy(4, ofChild, random), noisy(3, ofChild, random)));
    }

    @Test
    void soItDoesWithATapeThatReadsWholeCentimetresAndForksOfThree() {
        Random random = new Random(2);
        assertCoverage(7, 2, () -> {
            double parent = 20 + 60 * random.nextDouble();
            double share = 0.3 + 0.3 * random.nextDouble();
            double rest = Math.rint(parent * Math.sqrt((1 - share) / 2));
            return new Fork(Math.rint(parent), Math.rint(parent * Math.sqrt(share)), rest, rest);
        });
    }

    @Test
    void soItDoesWhereTheForksThemselvesDiffer() {
        Random random = new Random(3);
        assertCoverage(12, 2, () -> {
            double scale = noisy(1, 0.08, random);
            return new Fork(5, 4 * scale, 3 * scale);
        });
    }

    /** A trial with no root gives no interval, and counts as a miss. */
    private static void assertCoverage(int n, double truth, Supplier<Fork> forks) {
        int held = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            try {
                held += ForkFit.of(Stream.generate(forks).limit(n).toList()).holds(truth) ? 1 : 0;
            } catch (BadInputException noRoot) {
                assertThat(noRoot).hasMessageContaining("No exponent fits");
            }
        }
        assertThat(100.0 * held / TRIALS).isBetween(92.0, 98.0);
    }

    private static double noisy(double width, double noise, Random random) {
        return width * Math.exp(noise * random.nextGaussian());
    }

    private static ForkSurvey survey(List<Fork> forks) {
        List<MeasuredFork> numbered = new ArrayList<>();
        forks.forEach(fork -> numbered.add(new MeasuredFork(numbered.size() + 1, fork, List.of())));
        return new ForkSurvey(numbered);
    }
}
