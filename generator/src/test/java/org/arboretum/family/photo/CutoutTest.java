package org.arboretum.family.photo;

import static org.arboretum.testing.Pixels.ink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.arboretum.BadInputException;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.cutout.ColourKey;
import org.arboretum.tree.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutoutTest {
    private static final int SIDE = TestPictures.SIDE;

    /** The fork with a bar across its arms, which encloses a gap. */
    private static void subject(Graphics2D graphics) {
        graphics.setColor(TestPictures.WOOD);
        graphics.fill(TestPictures.fork());
        graphics.fill(TestPictures.stick(130, 130, 250, 115, 8));
    }

    private static Bitmap photograph(int top, int bottom, Consumer<Graphics2D> scene) {
        Bitmap picture = TestPictures.paint(SIDE, graphics -> {
            graphics.setPaint(new GradientPaint(0, 0, new Color(top), 120, SIDE, new Color(bottom)));
            graphics.fillRect(0, 0, SIDE, SIDE);
            scene.accept(graphics);
        });
        Random random = new Random(1);
        Arrays.setAll(picture.pixels(), at -> picture.pixels()[at] + 0x010101 * (random.nextInt(7) - 3));
        return picture;
    }

    private static Bitmap cut(Bitmap picture) {
        ColourKey cutout = new ColourKey(picture);
        assertThat(cutout.isPlain()).isTrue();
        return cutout.at(cutout.tolerance());
    }

    @ParameterizedTest
    @CsvSource({"0xf8f8f8, 0xf8f8f8", "0xf0e8d8, 0xb0a898", "0x4a80d0, 0xb8d4f0", "0x205020, 0x307040"})
    void aGradedBackgroundGoesFromEnclosedGapsTooAndLeavesNoFringe(int top, int bottom) {
        Bitmap cut = cut(photograph(top, bottom, CutoutTest::subject));
        assertThat(TestPictures.mismatch(cut, TestPictures.paint(SIDE, CutoutTest::subject)))
                .isLessThan(0.04);
        assertThat(cut.at(200, 150)).isZero();
        // On a dark ground, a fringe would show as the background's blue.
        assertThat(IntStream.range(0, SIDE * SIDE)
                        .filter(at -> {
                            int colour = cut.pixels()[at];
                            return Math.abs(Colours.blue(colour) - TestPictures.WOOD.getBlue())
                                            * Colours.alpha(colour)
                                            / 255
                                    >= 40;
                        })
                        .mapToObj(at -> at % SIDE + "," + at / SIDE))
                .isEmpty();
    }

    @Test
    void aSoftShadowDustAndTheRimOfAScanGoToo() {
        Bitmap cut = cut(photograph(0xf0f0f0, 0xe0e0e0, graphics -> {
            graphics.setColor(new Color(0, 0, 0, 3));
            for (int width = 10; width < 70; width += 3) {
                graphics.fill(TestPictures.stick(222, 370 + width / 2.0, 222, 240 - width / 2.0, width));
            }
            subject(graphics);
            graphics.fillRect(40, 300, 4, 4);
            graphics.fillRect(SIDE - 1, 0, 1, SIDE);
        }));
        assertThat(TestPictures.mismatch(cut, TestPictures.paint(SIDE, CutoutTest::subject)))
                .isLessThan(0.07);
        assertThat(cut.at(42, 302)).isZero();
        assertThat(cut.at(SIDE - 1, 200)).isZero();
    }

    @Test
    void aPicturesOwnTransparencyIsUsedAsItIs() {
        Bitmap picture = TestPictures.paint(SIDE, CutoutTest::subject);
        assertThat(new ColourKey(picture).at(100)).isSameAs(picture);
    }

    @Test
    void theToleranceDecidesWhatIsBackground() {
        ColourKey cutout = new ColourKey(photograph(0xf0f0f0, 0xf0f0f0, graphics -> {
            graphics.setColor(new Color(0xf0e0c0));
            graphics.fillRect(212, 250, 100, 100);
            subject(graphics);
        }));
        assertThat(Colours.alpha(cutout.at(10).at(260, 300))).isEqualTo(255);
        assertThat(cutout.at(40).at(260, 300)).isZero();
        assertThat(Colours.alpha(cutout.at(40).at(200, 300))).isEqualTo(255);
    }

    @Test
    void withoutASubjectTheMessageSaysWhatToTry() {
        Bitmap busy = new Bitmap(
                SIDE,
                SIDE,
                new Random(1)
                        .ints(SIDE * SIDE)
                        .map(bits -> bits | Colours.OPAQUE)
                        .toArray());
        for (Bitmap picture : List.of(busy, photograph(0x808080, 0xc0c0c0, graphics -> {}), new Bitmap(SIDE, SIDE))) {
            assertThatThrownBy(() -> TestPictures.tree("image=photos/wall.jpg").grow(TestPictures.holding(picture)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("wall.jpg", "no subject", "one stroke");
        }
    }

    @Test
    void anyOddPictureIsRefusedOrGrowsATree() {
        Random random = new Random(1);
        int grown = 0;
        for (int trial = 0; trial < 120; trial++) {
            Bitmap picture =
                    new Bitmap(1 + random.nextInt(1 << random.nextInt(9)), 1 + random.nextInt(1 << random.nextInt(9)));
            Arrays.fill(picture.pixels(), trial % 2 == 0 ? 0 : -1);
            int colour = random.nextInt() | Colours.OPAQUE;
            int from = random.nextInt(picture.pixels().length);
            for (int at = from; at < picture.pixels().length; at += 1 + trial % 3) {
                picture.pixels()[at] = colour;
            }
            try {
                Model model = TestPictures.tree("image=odd&tolerance=" + (trial % 5 == 0 ? "auto" : trial % 40))
                        .grow(TestPictures.holding(picture));
                assertThat(ink(TestPictures.draw(model, model.view(), 64))).isPositive();
                grown++;
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("no subject");
            }
        }
        assertThat(grown).isGreaterThan(10);
    }
}
