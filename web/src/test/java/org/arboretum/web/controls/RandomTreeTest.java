package org.arboretum.web.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.arboretum.link.Families;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;

class RandomTreeTest {
    @Test
    void everyFamilysSurprisesDifferAndCanBeGrown() {
        for (Family family : Families.ALL) {
            Set<Tree> trees = new HashSet<>();
            for (int seed = 1; seed <= 8; seed++) {
                Tree tree = RandomTree.of(family, seed);
                assertThat(tree.grow(Assets.NONE).view().width())
                        .as(tree.text())
                        .isPositive();
                trees.add(tree);
            }
            assertThat(trees).as(family.name()).hasSizeGreaterThan(5);
        }
    }
}
