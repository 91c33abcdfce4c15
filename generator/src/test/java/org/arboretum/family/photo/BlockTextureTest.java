package org.arboretum.family.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;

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
}
