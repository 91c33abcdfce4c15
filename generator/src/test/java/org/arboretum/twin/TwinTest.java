package org.arboretum.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.arboretum.FractalTree;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.outline.Point;
import org.arboretum.twin.Gauge.Source;
import org.junit.jupiter.api.Test;

class TwinTest {
    private static final List<String> STYLES = List.of(
            "forks=filled&palette=summer&background=paper",
            "forks=open",
            "forks=filled&palette=frost&background=2050b0",
            "forks=filled&palette=autumn&background=none");

    /** {@code -Dtrees=300} gives the figures in docs/contributing/accuracy.md. */
    @Test
    void roughTapsOnThreeForksGiveTheFourNumbersBackOrAreQueried() {
        int trees = Integer.getInteger("trees", 12);
        Random random = new Random(18);
        int queried = 0;
        for (int i = 0; i < trees; i++) {
            KnownTree known = new KnownTree(
                    random.nextDouble(2, 8),
                    random.nextDouble(1, 2.5),
                    random.nextDouble(35, 110),
                    random.nextDouble(0.8, 1.15),
                    random.nextInt(1000));
            Bitmap picture = known.draw("depth=5&" + STYLES.get(i % STYLES.size()));
            Marks marks = KnownTree.mark(picture, 1.5, known.taps(3, 6, random));
            if (marks.limbs().stream().anyMatch(limb -> marks.gauge(limb).needsALook())) {
                queried++;
            } else {
                assertTwinOf(known, Twin.of(marks));
            }
        }
        assertThat(queried).isLessThanOrEqualTo(trees / 20);
    }

    @Test
    void theTwinOfALeaningTreeLiesOnItsSevenMarkedForks() {
        KnownTree known = new KnownTree(5, 1.4, 60, 1, 77);
        Bitmap upright = known.draw("depth=4&forks=filled");
        Affine lean = Affine.turning(400, 400, 1, 20, false).after(Affine.scaling(-400, -400, 1));
        List<Point> taps = known.taps(7, 3, new Random(1));
        taps.replaceAll(tap -> tap.mapped(lean));
        Twin twin = Twin.of(KnownTree.mark(turned(upright, lean), 1, taps));

        assertTwinOf(known, twin);
        assertThat(twin.seed().matched()).isEqualTo(7);
        for (Point place : List.of(new Point(0.5, 0), new Point(-4, 12), new Point(5, 12))) {
            assertThat(place.mapped(twin.placement())
                            .distance(known.pixelOf(place).mapped(lean)))
                    .isLessThan(5);
        }
        // Three levels are all that seven forks decide.
        assertThat(FractalTree.parse(twin.tree(3).text()).bounds())
                .containsExactly(
                        FractalTree.parse("branching?e=5&b=1.4&angle=60&depth=3&seed=77")
                                .bounds(),
                        within(0.2));
    }

    /** Here the lines between the forks make an angle that is over 6° from that of the limbs. */
    @Test
    void theAngleOfAWideUnevenForkIsThatOfItsLimbsAxes() {
        KnownTree known = new KnownTree(3.5, 1.8, 132, 0.75, 1);
        Twin twin = Twin.of(KnownTree.mark(known.draw("depth=3&forks=filled"), 1, known.taps(3, 0, new Random(1))));
        assertThat(twin.forks().get(0).angle()).isCloseTo(132, within(0.5));
    }

    @Test
    void theExampleGivesItsOwnNumbers() {
        Box view = Example.VIEW;
        int[] pixels = FractalTree.parse(Example.tree().text())
                .withView(view.x0(), view.y0(), view.x1(), view.y1())
                .draw(700, 700)
                .pixels();
        assertTwinOf(new KnownTree(5, 1.3, 56, 0.95, 0), Twin.of(Example.firstFork(new Bitmap(700, 700, pixels))));
    }

    @Test
    void aForkOfThreeFourAndFiveIsPythagorasAndOneForkHasNoSpread() {
        // In a Pythagorean fork, the children's axes meet in the middle of the parent's top.
        Twin twin = Twin.of(fork(new Point(-60, -80), new Point(80, -60), 50, 40, 30));
        assertThat(twin.b().mean()).isCloseTo(4.0 / 3, within(1e-9));
        assertThat(twin.v().mean()).isCloseTo(1, within(1e-9));
        assertThat(twin.angle().mean()).isCloseTo(90, within(1e-9));
        assertThat(twin.e().mean()).isCloseTo(4, within(1e-9));
        assertThat(twin.e().hasSpread()).isFalse();
        assertThat(cautions(twin)).startsWith("One fork shows no spread");
    }

    @Test
    void whatNoTreeCanHaveIsSaidAloud() {
        Twin twin = Twin.of(fork(new Point(-100, 100), new Point(100, 100), 10, 20, 3));
        assertThat(twin.tree(Twin.MOST_LEVELS).text()).contains("angle=180&v=2&");
        assertThat(cautions(twin))
                .contains("Angle came out as 270", "grown with 180", "factor came out as 4.09", "never thinner")
                .contains("At fork 1, a limb is thicker than its parent", "under 4 pixels");
        assertThat(cautions(Twin.of(fork(new Point(-60, -80), new Point(80, -60), 50, 20, 20))))
                .contains("less than half of their parent’s cross-section")
                .doesNotContain("times its width");
        assertThat(cautions(Twin.of(fork(new Point(-45, -60), new Point(80, -60), 50, 40, 30))))
                .contains("At fork 1, the marked part of a limb is shorter than 2 times its width");
    }

    @Test
    void theIntervalHoldsTheTruthNineteenTimesInTwentyFromTwoForksUp() {
        Random random = new Random(5);
        for (int forks : new int[] {2, 3, 7}) {
            int held = 0;
            for (int trial = 0; trial < 1000; trial++) {
                Estimate estimate = Estimate.geometric(random.doubles(forks)
                        .map(unused -> 4 * Math.exp(0.3 * random.nextGaussian()))
                        .toArray());
                held += estimate.low() < 4 && 4 < estimate.high() ? 1 : 0;
            }
            assertThat(held).as(forks + " forks").isBetween(925, 975);
        }
    }

    @Test
    void anIntervalIsRoundedOutward() {
        assertThat(Twin.roundedOutward(4.998, -1)).isEqualTo(4.99);
        assertThat(Twin.roundedOutward(5.001, 1)).isEqualTo(5.01);
        assertThat(Twin.roundedOutward(0.9999, -1)).isEqualTo(0.999);
        assertThat(Twin.roundedOutward(55.76, 1)).isEqualTo(55.8);
        assertThat(Twin.roundedOutward(1, -1)).isEqualTo(1);
    }

    private static void assertTwinOf(KnownTree known, Twin twin) {
        assertThat(twin.e().mean()).as("e of " + known).isCloseTo(known.e(), withinPercentage(5));
        assertThat(twin.b().mean()).as("b of " + known).isCloseTo(known.b(), withinPercentage(5));
        assertThat(twin.v().mean()).as("v of " + known).isCloseTo(known.v(), withinPercentage(5));
        assertThat(twin.angle().mean()).as("α of " + known).isCloseTo(known.angle(), within(2.0));
    }

    /** At the origin, on a trunk 200 long. */
    private static Marks fork(Point left, Point right, double parent, double leftWidth, double rightWidth) {
        Point origin = new Point(0, 0);
        Point up = new Point(0, -1);
        return new Marks(
                List.of(
                        Mark.at(new Point(0, 200)),
                        new Mark(origin, 0, Gauge.across(origin, up, parent, Source.MANUAL), true),
                        new Mark(left, 1, Gauge.across(left, up, leftWidth, Source.MANUAL), true),
                        new Mark(right, 1, Gauge.across(right, up, rightWidth, Source.MANUAL), true)),
                Marks.NONE);
    }

    private static String cautions(Twin twin) {
        return Message.sentences(twin.cautions()).english();
    }

    private static Bitmap turned(Bitmap picture, Affine turn) {
        Affine back = turn.inverse();
        int side = picture.width();
        Bitmap turned = new Bitmap(side, side);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int x = (int) back.xOf(column + 0.5, row + 0.5);
                int y = (int) back.yOf(column + 0.5, row + 0.5);
                turned.pixels()[row * side + column] =
                        Math.min(x, y) < 0 || Math.max(x, y) >= side ? -1 : picture.at(x, y);
            }
        }
        return turned;
    }
}
