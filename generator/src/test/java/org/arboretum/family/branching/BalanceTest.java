package org.arboretum.family.branching;

import static org.arboretum.family.branching.PaperGrids.tree;
import static org.arboretum.tree.Figures.figure;
import static org.arboretum.tree.Figures.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.arboretum.family.branching.MassSearch.Centre;
import org.arboretum.geometry.Vector3;
import org.arboretum.message.Language;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Figure;
import org.arboretum.tree.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalanceTest {
    /** So deep that what is left of the golden tree's mass is 1e-12 of it. */
    private static final String LIMIT = "depth=100&flip=off";

    @ParameterizedTest
    @CsvSource({
        LIMIT + ", 0, 4.181392, -2.066179, 5.645509, 0",
        LIMIT + ", 90, 4.181392, -0.848063, 6.563225, 0.508838",
        LIMIT + ", 137.5, 4.181392, -0.756834, 6.631956, 0.212696",
        LIMIT + "&balance=1, 0, 4.181392, 0, 6.594619, 0",
        LIMIT + "&balance=1, 137.5, 4.181392, 0, 6.594619, 0",
        "depth=100&balance=1&seed=9, 50, 4.181392, 0, 6.594619, 0",
        "depth=100&e=1&b=1&angle=90, 0, 3.414214, 0, 1.593836, 0",
        "depth=12&flip=off, 0, 4.061671, -1.963489, 5.595406, 0",
        "depth=12&seed=7, 0, 4.061671, 1.245057, 6.312539, 0",
        "depth=12&seed=7, 90, 4.061671, 1.385686, 6.041303, -0.715690",
        "depth=0, 0, 1, 0, 1.618034, 0"
    })
    void massAndCentreHaveTheirCheckValues(String values, double twist, double mass, double x, double y, double z) {
        List<Figure> figures =
                Statics.spatial(rule(values), Math.toRadians(twist)).figures();

        assertThat(numbers(figures, "mass")[0]).isCloseTo(mass, within(6e-7));
        assertThat(numbers(figures, "centreOfMass")).containsExactly(new double[] {x + 0.5, y, z}, within(6e-7));
    }

    @Test
    void theGoldenTreesMassRatioAndVolumeHaveTheirCheckValues() {
        assertThat(numbers(model("depth=1").figures(), "mass")[0] - 1).isCloseTo(0.760845, within(5e-7));
        assertThat(numbers(model(LIMIT).figures(), "mass")[0] * Math.PI * (1 + Math.sqrt(5)) / 4)
                .isCloseTo(10.627435, within(5e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "balance=1, 7.323075, 67",
        "balance=1&turns=golden, 7.323075, 67",
        "balance=1&e=5&b=1.5&angle=90, 11.479754, 90",
        "balance=1&e=5&b=2&angle=90, 3.611926, 90",
        "balance=0.5&e=5&b=2&angle=90, 15.088489, 90",
        "balance=1&b=1&turns=golden, 33.5, 67"
    })
    void balanceMovesTheTurnsAndKeepsTheAngle(String values, double turn, double angle) {
        assertThat(numbers(model(values).figures(), "turns"))
                .containsExactly(new double[] {turn, angle - turn}, within(1e-6));
    }

    @Test
    void aFilledForkHasNoHoleWhereTheSmallerChildRisesPastTheLarger() {
        Rule rule = rule("balance=1");
        double e = rule.elongation;

        // The smaller child's base, at 59.68°, meets the larger child's side 0.3613 from its hinge.
        assertThat(rule.straight.roof()).containsExactly(new double[] {0.8176, e + 0.3119, 0, e}, within(2e-4));
        assertThat(rule.flipped.roof()).containsExactly(new double[] {1, e, 0.1824, e + 0.3119}, within(2e-4));
    }

    @Test
    void longBranchesBalanceAtTheTurnOfThinRods() {
        double angle = Math.toRadians(80);

        assertThat(Math.tan(Balance.of(1e9, 1.5 * 0.55, 0.55, angle).turn()))
                .isCloseTo(Math.sin(angle) / (Math.pow(1.5, 4) + Math.cos(angle)), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"0, 79", "1, 0"})
    void balanceSavesTheGoldenTreesThatWouldFall(int balance, int falling) {
        assertThat(IntStream.rangeClosed(1, 100)
                        .mapToObj(seed -> figure(
                                model("depth=13&seed=" + seed + "&balance=" + balance)
                                        .figures(),
                                "stands"))
                        .map(Figure::json))
                .doesNotContain("null")
                .filteredOn("false"::equals)
                .hasSize(falling);
    }

    @Test
    void theTurnOrTheReasonIsThatOfAScanOverEveryTurn() {
        Random random = new Random(3);
        int[] seen = new int[3];
        for (int round = 0; round < 400; round++) {
            double e = round % 2 == 0 ? 0.1 : 0.05 + 5 * random.nextDouble();
            double b = 1.01 + 4 * random.nextDouble();
            double small = Math.sqrt((0.6 + 0.4 * random.nextDouble()) / (1 + b * b));
            double angle = Math.PI * random.nextDouble();
            double step = (angle / 2 + Math.PI / 6) / 500;
            double[] roots = IntStream.range(0, 500)
                    .mapToDouble(i -> i * step - Math.PI / 6)
                    .filter(turn ->
                            lean(e, b * small, small, angle, turn) * lean(e, b * small, small, angle, turn + step) < 0)
                    .toArray();
            Balance balance = Balance.of(e, b * small, small, angle);
            seen[roots.length]++;
            if (roots.length == 1) {
                assertThat(balance.turn()).isBetween(roots[0], roots[0] + step);
            } else {
                assertThat(balance.obstacles().get(0).english())
                        .contains(roots.length == 0 ? "no turn" : "two different");
            }
        }
        assertThat(seen).doesNotContain(0);
    }

    @Test
    void aTreeWhoseMassHasNoLimitKeepsItsTurnsAndSaysWhy() {
        Model asked = model("b=2&v=1.25&balance=1");
        Model usual = model("b=2&v=1.25");

        assertThat(asked.warnings())
                .singleElement()
                .asString()
                .contains("each level weighs 1.125 times as much as the one before");
        assertThat(usual.warnings()).isEmpty();
        assertThat(numbers(asked.figures(), "turns")).isEqualTo(numbers(usual.figures(), "turns"));
    }

    @Test
    void aSearchOfAnySizeIsWithinItsErrorOfTheSumOverEveryBranch() {
        Random random = new Random(5);
        for (int round = 0; round < 60; round++) {
            Rule rule = randomRule(random, 10);
            double twist = round % 2 * 360 * random.nextDouble();
            PlainMass plain = new PlainMass(rule, twist);
            MassSearch search = new MassSearch(rule, Math.toRadians(twist));
            double[] sum = plain.centre();

            assertThat(search.mass() / plain.mass).isCloseTo(1, within(1e-12));
            assertThat(search.centre(1023).error()).isZero();
            for (int forks : new int[] {0, 1, 30, 500, 1023}) {
                Centre centre = search.centre(forks);
                assertThat(centre.point()
                                .minus(new Vector3(sum[0] - 0.5, sum[1], sum[2]))
                                .length())
                        .isLessThan(centre.error() + 1e-9);
            }
        }
    }

    @Test
    void everyDigitAndVerdictOfADeepTreeIsRight() {
        Random random = new Random(8);
        for (int round = 0; round < 8; round++) {
            Rule rule = randomRule(random, 16);
            double[] sum = new PlainMass(rule, 0).centre();
            List<Figure> figures = Statics.flat(rule).figures();
            String[] shown = figure(figures, "centreOfMass")
                    .json()
                    .replaceAll("[\\[\\] ]", "")
                    .split(",");

            for (int i = 0; i < 2; i++) {
                int places = shown[i].contains(".") ? shown[i].length() - shown[i].indexOf('.') - 1 : 0;
                assertThat(Double.parseDouble(shown[i])).isCloseTo(sum[i], within(Math.pow(10, -places) + 1e-9));
            }
            assertThat(figure(figures, "stands").json()).isEqualTo(String.valueOf(sum[0] >= 0 && sum[0] <= 1));
            assertThat(numbers(Statics.flat(rule).preciseFigures(), "centreOfMass"))
                    .containsExactly(Arrays.copyOf(sum, 2), within(1e-9));
        }
    }

    @Test
    void infoGivesTheDeepestGoldenTreesCentreWithItsError() {
        Model model = model("depth=100&seed=7");
        List<Figure> precise = model.preciseFigures();

        assertThat(numbers(precise, "centreOfMassError")[0]).isStrictlyBetween(0.0, 2e-6);
        assertThat(numbers(model.figures(), "centreOfMass"))
                .containsExactly(numbers(precise, "centreOfMass"), within(0.01));
    }

    @Test
    void whatNoQuickSearchCanTellIsNotClaimed() {
        List<Figure> figures = model("v=1.3&b=2&depth=100").figures();

        assertThat(figure(figures, "stands").json()).isEqualTo("null");
        assertThat(figure(figures, "centreOfMass").json()).isEqualTo("null");
        assertThat(figure(figures, "centreOfMass").display().english()).startsWith("within ");
    }

    @ParameterizedTest
    @CsvSource({"0.9, 1.1115", "1, 1.0008", "1.1, 0.9106"})
    void windStressIsEvenOnlyAtLeonardosRule(double v, double ratio) {
        assertThat(numbers(model("depth=16&v=" + v).figures(), "windStress")[0]).isCloseTo(ratio, within(5e-5));
        assertThat(numbers(model("depth=100&v=" + v).figures(), "windStress")[0])
                .isCloseTo(1 / v, within(1e-8));
    }

    @Test
    void windStressIsTheSumOverEveryTip() {
        String values = "e=2&b=2.2&angle=100&v=0.8&balance=0.4&flip=off&depth=";
        double child = new PlainMass(rule(values + 6), 0).windMoment;
        double trunk = new PlainMass(rule(values + 7), 0).windMoment;

        assertThat(numbers(model(values + 7).figures(), "windStress")[0]).isCloseTo(child / trunk, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"seed=7, misses the foot", "seed=7&balance=1, meets the foot"})
    void thePlumbLineGivesTheVerdict(String values, String verdict) {
        assertThat(model(values).diagrams())
                .filteredOn(diagram -> diagram.name().equals("balance"))
                .singleElement()
                .satisfies(diagram -> assertThat(diagram.svg(Language.ENGLISH))
                        .contains(verdict + ", so")
                        .hasSizeLessThan(9000));
    }

    /** Without flips the larger child is on the left. Each fork multiplies the stress by about 1 / v. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "e=5&b=3&angle=90&depth=8&flip=off | balance | The line is to the left of the foot.",
                "depth=13&seed=7 | balance | The line is to the right of the foot.",
                "depth=13&seed=7&balance=1 | balance | so the tree stands.\"",
                "depth=25&v=1.2 | wind | at depth 1 is 0.833. The greatest is 1, at depth 0.",
                "depth=25&v=0.8 | wind | at depth 1 is 1.25.",
                "depth=0 | wind | without its flips.\""
            })
    void aScreenReaderIsToldWhatTheDiagramShows(String values, String name, String words) {
        assertThat(model(values).diagrams())
                .filteredOn(diagram -> diagram.name().equals(name))
                .singleElement()
                .satisfies(diagram -> assertThat(diagram.svg(Language.ENGLISH)).contains(words));
    }

    /** The limit centre's x from the axis, as (I − A)⁻¹((1 − μ)c + τ). */
    private static double lean(double e, double large, double small, double angle, double turn) {
        double[] scales = {large, small};
        double[] turns = {turn, turn - angle};
        double x = 0;
        double y = e / 2;
        double diagonal = 1;
        double skew = 0;
        for (int i = 0; i < 2; i++) {
            double side = 2 * i - 1;
            double mass = Math.pow(scales[i], 3);
            x += mass * side / 2 * (1 - scales[i] * Math.cos(turns[i]));
            y += mass * (e / 2 - side / 2 * scales[i] * Math.sin(turns[i]));
            diagonal -= mass * scales[i] * Math.cos(turns[i]);
            skew += mass * scales[i] * Math.sin(turns[i]);
        }
        return (diagonal * x - skew * y) / (diagonal * diagonal + skew * skew);
    }

    private static Rule randomRule(Random random, int depth) {
        return rule("depth=" + depth + "&e=" + random.nextDouble(0.1, 8) + "&b=" + random.nextDouble(1, 4) + "&angle="
                + random.nextDouble(180) + "&v=" + random.nextDouble(0.6, 1.3) + "&balance=" + random.nextInt(3) / 2.0
                + "&seed=" + random.nextInt(1000));
    }

    private static Rule rule(String values) {
        return new Rule(tree(values));
    }

    private static Model model(String values) {
        return tree(values).grow(Assets.NONE);
    }
}
