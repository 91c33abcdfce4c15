package org.arboretum.site.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.Base;
import org.arboretum.link.Link;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.testing.Samples;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The places of feet and of the thumb are model-labelled, from the pictures. */
class SampleTreesTest {
    @ParameterizedTest
    @CsvSource({"broccoli.png, 0.07, 0.92", "sunflower.jpg, 0.79, 0.99", "walnut-twig.jpg, 0, 0.48"})
    void aBaseThatTheFirstReleaseGotWrongIsCorrected(String name, double x, double y) {
        Base base = PhotoFamily.jointLayout(tree(name), FileAssets.ANYWHERE).base();

        assertThat(Math.hypot(base.x() - x, base.y() - y)).isLessThan(0.1);
    }

    @Test
    void theThumbOfANewTreeHasAJoint() {
        assertThat(PhotoFamily.jointLayout(PhotoFamily.newTree(tree("hand.jpg")), FileAssets.ANYWHERE)
                        .joints())
                .hasSize(5)
                .anyMatch(joint -> joint.x() > 0.8);
    }

    @Test
    void noCopyOfANewTreeHangsBelowTheGumTreesFoot() {
        Tree tree = PhotoFamily.newTree(tree("gum-tree.jpg"));

        assertThat(tree.grow(FileAssets.ANYWHERE).bounds().y0())
                .isCloseTo(
                        tree.with("generations", "1")
                                .grow(FileAssets.ANYWHERE)
                                .bounds()
                                .y0(),
                        within(1e-9));
    }

    private static Tree tree(String name) {
        return Link.parse("photo")
                .tree()
                .with("image", Samples.at("photos/" + name).toString());
    }
}
