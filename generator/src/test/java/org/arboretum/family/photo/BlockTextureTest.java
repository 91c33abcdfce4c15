package org.arboretum.family.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.arboretum.draw.OffscreenSurface;
import org.arboretum.draw.Texture;
import org.arboretum.geometry.Affine;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockTextureTest {
    @Test
    void texturesAreEqualWhereAnSvgFileWouldCarryTheSamePicture() {
        Rule rule = new Rule(Tree.of(new PhotoFamily(), Map.of()), Assets.NONE);
        BlockTexture closeUp = new BlockTexture(rule, 1, true, 0.001);

        assertThat(closeUp)
                .isEqualTo(new BlockTexture(rule, 1, true, 0.002))
                .hasSameHashCodeAs(new BlockTexture(rule, 1, true, 0.002))
                .isNotEqualTo(new BlockTexture(rule, 1, true, 4))
                .isNotEqualTo(new BlockTexture(rule, 2, true, 0.001))
                .isNotEqualTo(new BlockTexture(rule, 1, false, 0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"oak", "aspen", "cholla", "twigs"})
    void passingOverClearPartsChangesNoPixel(String image) {
        Rule rule = new Rule(Tree.of(new PhotoFamily(), Map.of("image", image)), Assets.NONE);
        for (int depth = 0; depth < 2; depth++) {
            BlockTexture texture = new BlockTexture(rule, depth, true, 1);
            for (double scale = 0.004; scale < 0.2; scale *= 1.4) {
                Affine placement = Affine.turning(128, 128, scale, 5000 * scale, false)
                        .after(Affine.scaling(-texture.width() / 2.0, -texture.height() / 2.0, 1));

                assertThat(laid(texture, placement))
                        .as("depth " + depth + " at " + scale)
                        .isEqualTo(laid(new NeverClear(texture), placement));
            }
        }
    }

    private static int[] laid(Texture texture, Affine placement) {
        OffscreenSurface surface = new OffscreenSurface(256, 256);
        surface.lay(texture, placement);
        return surface.finish().bitmap(1).pixels();
    }

    private record NeverClear(Texture texture) implements Texture {
        @Override
        public int width() {
            return texture.width();
        }

        @Override
        public int height() {
            return texture.height();
        }

        @Override
        public int sample(double column, double row, double footprint) {
            return texture.sample(column, row, footprint);
        }
    }
}
