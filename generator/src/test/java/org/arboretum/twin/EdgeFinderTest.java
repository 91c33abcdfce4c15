package org.arboretum.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.arboretum.draw.Bitmap;
import org.arboretum.outline.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeFinderTest {
    /** {@code -Dlimbs=300} gives the figures in docs/contributing/accuracy.md. */
    @Test
    void bentAndShadedLimbsAreMeasuredAmongTwigs() {
        int limbs = Integer.getInteger("limbs", 30);
        Random random = new Random(7);
        int right = 0;
        int silentlyWrong = 0;
        for (int i = 0; i < limbs; i++) {
            PaintedLimb limb = PaintedLimb.random(random, 30);
            Gauge gauge = limb.measured(random);
            double error = Math.abs(gauge.width() / limb.width() - 1);
            right += gauge.measures() && error < 0.05 ? 1 : 0;
            silentlyWrong += !gauge.needsALook() && error > 0.15 ? 1 : 0;
        }
        assertThat(right).isGreaterThanOrEqualTo(limbs * 9 / 10);
        assertThat(silentlyWrong).isLessThanOrEqualTo(limbs / 30);
    }

    @Test
    void skyNoiseAndALoneHorizonHaveNoEdgesAndGiveNoTwin() {
        Random random = new Random(1);
        Bitmap noise = new Bitmap(200, 200);
        Arrays.setAll(noise.pixels(), i -> 0xff000000 | random.nextInt(256) * 0x010101);
        for (Bitmap photo : List.of(new Bitmap(200, 200), stripes(), stripes(100, 200), noise)) {
            Marks marks = KnownTree.mark(
                    photo, 1, List.of(new Point(100, 100), new Point(100, 190), new Point(50, 20), new Point(150, 20)));
            assertThat(marks.limbs())
                    .hasSize(3)
                    .noneMatch(limb -> marks.gauge(limb).measures());
            assertThat(Twin.of(marks)).isNull();
        }
    }

    @Test
    void theGapBetweenTwoLimbsIsNotTakenForOne() {
        // One tap falls a pixel into a gap of 14, beside a limb of 8.
        Marks marks = KnownTree.mark(stripes(90, 98, 112, 124), 1, List.of(new Point(99, 20), new Point(94, 180)));
        assertThat(marks.gauge(0).width()).isCloseTo(8, within(0.1));
        assertThat(marks.gauge(0).centre().x()).isCloseTo(94, within(0.1));
    }

    @Test
    void tapsMidwayBetweenTwoLimbsAreQueried() {
        Marks marks = KnownTree.mark(stripes(88, 98, 102, 112), 1, List.of(new Point(100, 20), new Point(100, 180)));
        assertThat(marks.gauge(0).needsALook()).isTrue();
    }

    @Test
    void aLimbWithATwigAlongMostOfItIsQueried() {
        Bitmap photo = stripes(95, 105);
        for (int row = 0; row < 130; row++) {
            Arrays.fill(photo.pixels(), 200 * row + 105, 200 * row + 108, 0xff000000);
        }
        Marks marks = KnownTree.mark(photo, 1, List.of(new Point(100, 20), new Point(100, 180)));
        assertThat(marks.gauge(0).needsALook()).isTrue();
    }

    /** Dark bark runs from column 90 to 102. Beside it lie ten columns of this grey, mottled by so much. */
    @ParameterizedTest
    @CsvSource({
        "a lit side, 165, 45, true",
        "a hard shadow, 70, 0, true",
        "more bark, 60, 45, false",
        "paper, 220, 0, false"
    })
    void anEdgeThatMayBeOnlyAChangeOfLightIsQueried(String beside, int grey, int mottling, boolean queried) {
        Random random = new Random(3);
        Bitmap photo = new Bitmap(200, 200);
        for (int row = 0; row < 200; row++) {
            int grain = random.nextInt(-1, 2);
            for (int column = 0; column < 200; column++) {
                int level =
                        column < 90 || column >= 112 ? 220 : column < 102 ? 60 + 45 * grain : grey + mottling * grain;
                photo.pixels()[200 * row + column] = 0xff000000 | level * 0x010101;
            }
        }
        Marks marks = KnownTree.mark(photo, 1, List.of(new Point(97, 20), new Point(97, 180)));
        assertThat(marks.gauge(0).needsALook()).as(beside).isEqualTo(queried);
    }

    /** White, and changing between white and black at each of these columns. */
    private static Bitmap stripes(int... edges) {
        Bitmap photo = new Bitmap(200, 200);
        Arrays.setAll(
                photo.pixels(),
                i -> Arrays.stream(edges).filter(edge -> edge <= i % 200).count() % 2 == 1 ? 0xff000000 : -1);
        return photo;
    }
}
