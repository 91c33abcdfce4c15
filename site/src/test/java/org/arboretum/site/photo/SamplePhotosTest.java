package org.arboretum.site.photo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arboretum.draw.Bitmap;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.link.Link;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Samples;
import org.arboretum.tree.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplePhotosTest {
    /** The places of the stems are model-labelled, from the pictures. */
    @ParameterizedTest
    @CsvSource({
        "crooked-tree1.png, 0.52, 0.94",
        "crooked-tree2.png, 0.49, 0.98",
        "dry-slim-bush1.png, 0.5, 0.99",
        "phacelia-blossfeldt.jpg, 0.4, 0.99",
        "delphinium-blossfeldt.jpg, 0.53, 0.98"
    })
    void theStemIsFoundAndJointsLieOnBothSidesOfIt(String name, double x, double y) {
        Tree tree = Link.parse("photo")
                .tree()
                .with("image", Samples.at("photos/" + name).toString());
        JointLayout proposal = PhotoFamily.jointLayout(tree, FileAssets.ANYWHERE);
        assertThat(proposal.base().x()).isCloseTo(x, within(0.04));
        assertThat(proposal.base().y()).isCloseTo(y, within(0.04));
        assertThat(proposal.joints())
                .hasSizeBetween(3, 6)
                .anyMatch(joint -> joint.x() < x - 0.05 && joint.angle() < -20)
                .anyMatch(joint -> joint.x() > x + 0.05 && joint.angle() > 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bark-willow.jpg", "coral.jpg"})
    void aPictureInWhichNothingStandsOutIsRefusedWithAdvice(String name) {
        assertThat(Cli.run("info", "photo", "image=" + Samples.at("photos/" + name))
                        .refusal())
                .contains(name, "no subject", "one stroke")
                .doesNotContain("sky");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare-maple.jpg", "totara-sky.jpg"})
    void aDoubtfulCutOutGrowsATreeWithAWarning(String name) {
        Cli run = Cli.run("info", "photo", "image=" + Samples.at("photos/" + name));
        assertThat(run.succeeded().err()).contains(name, "may be wrong", "one stroke");
    }

    /** The release cut these out rightly, with these tolerances. */
    @ParameterizedTest
    @CsvSource({
        "delphinium-blossfeldt.jpg, 17",
        "gum-tree.jpg, 20",
        "hand.jpg, 10",
        "phacelia-blossfeldt.jpg, 13",
        "sunflower.jpg, 7",
        "twig-sky.jpg, 12",
        "walnut-twig.jpg, 17"
    })
    void aCutOutThatWasRightIsKept(String name, int tolerance) {
        Bitmap photo = FileAssets.ANYWHERE.picture(Samples.at("photos/" + name).toString());
        Cutout cutout = Cutout.of(photo, CutoutHints.NONE);
        assertThat(cutout.found()).isEqualTo(CutoutHints.parse("", "", "", "" + tolerance));
        assertThat(cutout.doubt()).isEqualTo(Doubt.NONE);
    }
}
