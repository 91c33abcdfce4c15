package org.arboretum.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.arboretum.geometry.Affine;
import org.junit.jupiter.api.Test;

class MipmapTest {
    private final Random random = new Random(1);

    @Test
    void atItsOwnSizeAnOpaquePictureIsUnchanged() {
        Bitmap picture =
                new Bitmap(13, 7, random.ints(91).map(bits -> bits | 0xff000000).toArray());
        assertThat(Mipmap.of(picture).bitmap(1).pixels()).isEqualTo(picture.pixels());
    }

    @Test
    void theColourOfClearPixelsNeverShows() {
        int[] pixels = random.ints(64 * 64)
                .map(bits -> bits < 0 ? 0xff0000ff : 0x00ff0000)
                .toArray();
        Mipmap mipmap = Mipmap.of(new Bitmap(64, 64, pixels));
        for (double footprint = 0.3; footprint < 40; footprint *= 1.3) {
            assertThat(Arrays.stream(mipmap.bitmap(footprint).pixels())
                            .filter(colour -> colour != 0)
                            .map(colour -> colour & 0xffffff)
                            .distinct())
                    .containsExactly(0x0000ff);
        }
    }

    /** Bilinear sampling itself varies by 2 sinc²(√2), or 9.4%, along a diagonal. */
    @Test
    void aHairKeepsItsWeightAtEveryScaleTurnAndOffset() {
        Bitmap hair = new Bitmap(400, 400);
        Arrays.fill(hair.pixels(), 201 * 400, 202 * 400, 0xff000000);
        Mipmap mipmap = Mipmap.of(hair);
        for (int trial = 0; trial < 60; trial++) {
            double scale = Math.pow(2, -4 * random.nextDouble());
            OffscreenSurface sheet = new OffscreenSurface(420, 420);
            sheet.lay(
                    mipmap,
                    Affine.turning(
                                    210 + random.nextDouble(),
                                    210,
                                    scale,
                                    trial % 3 == 0 ? 45 : trial * 7.5,
                                    trial % 2 == 0)
                            .after(Affine.scaling(-200, -201, 1)));
            double ink = Arrays.stream(sheet.finish().bitmap(1).pixels())
                            .map(colour -> colour >>> 24)
                            .sum()
                    / 255.0;
            assertThat(ink).as("scale " + scale).isCloseTo(400 * scale * scale, withinPercentage(10));
        }
    }

    @Test
    void passingOverClearPartsLosesNothing() {
        Bitmap dots = new Bitmap(203, 150);
        random.ints(12, 0, dots.pixels().length).forEach(at -> dots.pixels()[at] = 0xffffffff);
        Mipmap mipmap = Mipmap.of(dots);
        Texture unskipped = new Texture() {
            @Override
            public int width() {
                return mipmap.width();
            }

            @Override
            public int height() {
                return mipmap.height();
            }

            @Override
            public int sample(double column, double row, double footprint) {
                return mipmap.sample(column, row, footprint);
            }
        };
        for (double scale = 0.1; scale < 9; scale *= 1.4) {
            Affine placement = Affine.turning(60, -10, scale, 33, false);
            OffscreenSurface quick = new OffscreenSurface(200, 200);
            OffscreenSurface slow = new OffscreenSurface(200, 200);
            assertThat(quick.lay(mipmap, placement)).isLessThan(slow.lay(unskipped, placement));
            assertThat(quick.finish().bitmap(1).pixels())
                    .isEqualTo(slow.finish().bitmap(1).pixels());
        }
    }
}
