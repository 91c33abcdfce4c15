package org.arboretum.family.photo.cutout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.cutout.Scene.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutoutScenesTest {
    /** Dark grass differs from the bark only in hue, which JPEG smears over a pixel to each side of the shoots. */
    private static double leastOverlap(Setting setting) {
        return setting == Setting.GRASS ? 0.8 : 0.85;
    }

    @ParameterizedTest
    @EnumSource
    void aStrokeCutsTheTwigOutEvenWhereItStraysOffTheWood(Setting setting) {
        Scene scene = new Scene(setting, 1);
        for (int wobble : new int[] {0, 10}) {
            Cutout cutout = Cutout.of(scene.photo, scene.stroke(wobble));

            assertThat(scene.overlap(cutout.picture())).as("wobble %d", wobble).isGreaterThan(leastOverlap(setting));
            assertThat(cutout.doubt()).isEqualTo(Doubt.NONE);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theTwigIsFoundUnaidedAndWhatWasFoundGivesTheSamePixels(Setting setting) {
        Scene scene = new Scene(setting, 2);
        Cutout cutout = Cutout.of(scene.photo, CutoutHints.NONE);
        Map<String, String> found = cutout.found().values();
        CutoutHints pinned =
                CutoutHints.parse(found.get("keep"), found.get("drop"), found.get("crop"), found.get("tolerance"));

        assertThat(scene.overlap(cutout.picture())).isGreaterThan(leastOverlap(setting));
        assertThat(cutout.doubt()).isEqualTo(Doubt.NONE);
        assertThat(found).isNotEqualTo(CutoutHints.NONE.values());
        assertThat(Cutout.of(scene.photo, pinned).picture().pixels())
                .isEqualTo(cutout.picture().pixels());
    }

    @ParameterizedTest
    @EnumSource(names = {"SHEET", "LINED_SHEET"})
    void greyBarkOnPaperIsNotTakenForAShadow(Setting setting) {
        Scene scene = new Scene(setting, 1, true);
        Cutout cutout = Cutout.of(scene.photo, CutoutHints.NONE);

        assertThat(cutout.doubt()).isEqualTo(Doubt.NONE);
        assertThat(scene.overlap(cutout.picture())).isGreaterThan(0.8);
    }

    @Test
    void aFaintShadowOnLinedPaperIsNotKept() {
        Scene scene = new Scene(Setting.WALL, 5);
        int[] pixels = scene.photo.pixels();
        int offset = 3 * Scene.WIDTH + 7;
        for (int at = offset; at < pixels.length; at++) {
            boolean bare = Colours.alpha(scene.twig.pixels()[at]) < 128;
            boolean ruled = at / Scene.WIDTH % 12 == 0;
            boolean shaded = Colours.alpha(scene.twig.pixels()[at - offset]) > 128;
            pixels[at] = Colours.mix(pixels[at], Colours.OPAQUE, !bare ? 0 : shaded ? 0.17 : ruled ? 0.17 : 0);
        }

        assertThat(scene.overlap(Cutout.of(scene.photo, CutoutHints.NONE).picture()))
                .isGreaterThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlainWallIsStillKeyedAsItWasReleased(boolean grey) {
        Bitmap photo = new Scene(Setting.WALL, 3, grey).photo;
        ColourKey key = new ColourKey(photo);

        assertThat(Cutout.of(photo, CutoutHints.NONE).picture().pixels())
                .isEqualTo(key.at(key.tolerance()).pixels());
    }

    @Test
    void aDraftIsSmallerAndShowsTheSameTwig() {
        Scene scene = new Scene(Setting.SHEET, 3);
        Bitmap draft = Cutout.draft(scene.photo, scene.stroke(5)).picture();

        assertThat(draft.width()).isEqualTo(384);
        assertThat(scene.overlap(draft)).isGreaterThan(0.75);
    }

    @Test
    void edgesAreSoftAndTakeNoColourFromTheSkyAndThinShootsStay() {
        Scene scene = new Scene(Setting.CLOUDS, 3);
        int[] cut = Cutout.of(scene.photo, scene.stroke(0)).picture().pixels();
        int[] depths =
                Mask.distances(Mask.covered(scene.twig, new WorkingPicture(scene.twig, CropBox.WHOLE, 1024), 128), 0);
        int[] rim = IntStream.range(0, cut.length)
                .filter(at -> depths[at] == Mask.STEP)
                .toArray();

        // The bark's blue stays under 60, and the sky's is over 190.
        assertThat(IntStream.of(cut)
                        .filter(colour -> Colours.alpha(colour) > 64 && Colours.blue(colour) > 130)
                        .count())
                .isLessThan(rim.length / 100);
        assertThat(IntStream.of(cut)
                        .map(Colours::alpha)
                        .filter(alpha -> alpha > 25 && alpha < 230)
                        .count())
                .isGreaterThan(rim.length / 3);
        // The last shoots are three pixels wide, and so are nearly all rim.
        assertThat(IntStream.of(rim).filter(at -> cut[at] == 0).count()).isLessThan(rim.length / 50);
    }

    @ParameterizedTest
    @CsvSource({"SHEET, PAPER_EDGE", "GROUND, GROUND"})
    void aToleranceThatKeepsThePaperOrTheGroundIsDoubted(Setting setting, Doubt doubt) {
        assertThat(Cutout.of(new Scene(setting, 1).photo, CutoutHints.parse("", "", "", "25"))
                        .doubt())
                .isEqualTo(doubt);
    }

    @Test
    void aTwigThatFadesIntoItsBackgroundIsRightOrDoubted() {
        for (Setting setting : new Setting[] {Setting.GRASS, Setting.DESK}) {
            Scene scene = new Scene(setting, 4);
            int[] pixels = scene.photo.pixels();
            int[] clean = pixels.clone();
            for (int at = 0; at < pixels.length; at++) {
                // Most of each pixel of the twig comes from the background to its side.
                int beside = clean[at - at % Scene.WIDTH + at % Scene.WIDTH % 60];
                pixels[at] = Colours.mix(
                        clean[at], beside, 0.85 * Colours.alpha(scene.twig.pixels()[at]) / 255);
            }
            for (CutoutHints hints : new CutoutHints[] {CutoutHints.NONE, scene.stroke(0)}) {
                Cutout cutout = Cutout.of(scene.photo, hints);
                double overlap = scene.overlap(cutout.picture());

                assertThat(overlap >= 0.8 || cutout.doubt() != Doubt.NONE)
                        .as("%s with %s, overlap %s", setting, hints.values(), overlap)
                        .isTrue();
            }
        }
    }
}
