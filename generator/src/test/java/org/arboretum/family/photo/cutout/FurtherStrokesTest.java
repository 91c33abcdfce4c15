package org.arboretum.family.photo.cutout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import org.arboretum.draw.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The subject is a stem with an arm to each side. A pebble of its colour lies apart. */
class FurtherStrokesTest {
    private static final String STEM = "0.5,0.85,0.5,0.2";

    private static Bitmap picture(boolean transparent) {
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = Scene.graphics(image);
        graphics.setColor(new Color(transparent ? 0 : 0xffb0d0f0, true));
        graphics.fillRect(0, 0, 200, 200);
        graphics.setColor(new Color(0x604020));
        graphics.fillRect(92, 30, 16, 150);
        graphics.fillRect(30, 76, 140, 8);
        graphics.fillOval(140, 140, 20, 20);
        return Scene.bitmap(image);
    }

    /** Which of the stem, the left arm, the right arm and the pebble are left. */
    private static String parts(boolean transparent, String keep, String drop, String crop) {
        Bitmap cut = Cutout.of(picture(transparent), CutoutHints.parse(keep, drop, crop, "auto"))
                .picture();
        assertThat(new int[] {cut.width(), cut.height(), cut.at(50, 150)}).containsExactly(200, 200, 0);
        return ((cut.at(100, 150) < 0 ? "stem " : "")
                        + (cut.at(40, 80) < 0 ? "left " : "")
                        + (cut.at(160, 80) < 0 ? "right " : "")
                        + (cut.at(150, 150) < 0 ? "pebble" : ""))
                .trim();
    }

    @Test
    void strokesMayCrossThePictureFiftyTimesAndNoMore() {
        String fifty = "0,0" + ",1,0,0,0".repeat(25);

        assertThat(Stroke.parseAll("keep", fifty).get(0).points()).isEqualTo(51);
        assertThatThrownBy(() -> Stroke.parseAll("keep", fifty + "/0,0,0,0.1")).hasMessageContaining("50 widths");
    }

    @Test
    void onlyWhatIsJoinedToAStrokeIsKept() {
        assertThat(parts(false, STEM, "", "")).isEqualTo("stem left right");
        assertThat(parts(false, STEM + "/0.75,0.75", "", "")).isEqualTo("stem left right pebble");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDropStrokeAcrossAnArmCutsItOffWithOrWithoutAKeepStroke(boolean transparent) {
        assertThat(parts(transparent, STEM, "0.62,0.3,0.62,0.5/0.75,0.75", "")).isEqualTo("stem left");
        assertThat(parts(transparent, "", "0.38,0.3,0.38,0.5/0.75,0.75", "")).isEqualTo("stem right");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCropLeavesThePicturesSizeAndPlaces(boolean transparent) {
        assertThat(parts(transparent, STEM, "", "0.1,0,0.65,1")).isEqualTo("stem left");
        assertThat(parts(transparent, "", "", "0.1,0,0.65,1")).isEqualTo("stem left");
    }

    @Test
    void aStrokeOnNothingFindsNoSubject() {
        assertThat(Cutout.of(picture(false), CutoutHints.parse("0.1,0.9,0.2,0.7", "", "", "auto"))
                        .doubt())
                .isEqualTo(Doubt.NO_SUBJECT);
        assertThat(Cutout.of(picture(false), CutoutHints.parse("0.9,0.1", "", "0,0,0.7,1", "auto"))
                        .doubt())
                .isEqualTo(Doubt.NO_SUBJECT);
    }

    @Test
    void anyStrokesAndCropOnAnyOddPictureGiveAPictureOfItsSize() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int width = 1 + random.nextInt(1 << random.nextInt(trial % 10 == 0 ? 12 : 7));
            int height = 1 + random.nextInt(1 << random.nextInt(7));
            Bitmap picture = new Bitmap(width, height);
            int[] colours = random.ints(3).map(colour -> colour | 0xff000000).toArray();
            colours[0] = trial % 4 == 0 ? 0 : colours[0];
            int band = 1 + random.nextInt(width * height);
            for (int at = 0; at < width * height; at++) {
                picture.pixels()[at] = colours[at / band % 3];
            }
            String keep = trial % 3 == 0 ? "" : shares(random, 2 + 2 * random.nextInt(3));
            String crop = trial % 5 == 0 ? "0.1,0.1," + (trial % 2 == 0 ? "0.1001,1" : "1,0.6") : "";
            CutoutHints hints = CutoutHints.parse(keep, trial % 7 < 2 ? shares(random, 4) : "", crop, "auto");

            assertThat(Cutout.of(picture, hints).picture().pixels()).hasSize(width * height);
        }
    }

    private static String shares(Random random, int count) {
        return String.join(
                ",",
                random.ints(count, 0, 5)
                        .mapToObj(quarters -> "" + quarters / 4.0)
                        .toList());
    }
}
