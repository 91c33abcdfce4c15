package org.arboretum.raster;

import static org.arboretum.testing.Pixels.ink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Families;
import org.arboretum.link.Link;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Family;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Branching trees are true at every zoom, and one close-up of each other family is. The renderer was not tuned on these random trees; -DcloseUps=N tries more. */
class CloseUpTest {
    private static final int SIDE = 384;
    private static final int COUNT = Integer.getInteger("closeUps", 12);

    static final List<Family> FAMILIES = Families.ALL;

    @Test
    void theGapsOfTheClassicTreeHaveNoBlotches() {
        Link link =
                Link.parse("branching?e=1&b=1&angle=90&flip=off&depth=40&palette=ocean&view=-1.015,3.955,-0.955,4.015");

        assertTrueToLife(List.of(new CloseUp(link.tree(), link.tree().grow(Assets.NONE), link.view())), 512);
    }

    /** Thousands of their tips fall on one curve. */
    @Test
    void narrowSymmetricCrownsDoNotSwell() {
        Tree fan = Link.parse("branching?e=0.47&b=1&angle=34&depth=31").tree();
        Tree solid = Link.parse("branching?e=0.33&b=1&angle=46&v=1.1&depth=33&flip=off")
                .tree();
        CloseUp slantedEdge = new CloseUp(solid, solid.grow(Assets.NONE), new Box(1.53, 1.1, 2.06, 1.63));

        assertTrueToLife(List.of(CloseUp.intoFoliage(fan, 0, new Random(0)), slantedEdge), SIDE);
    }

    /** A network sees single pixels. Release 10058ec has an error of 6.5 here, and opaque dots have 9.2. */
    @Test
    void faintFoliageIsNotSpeckledAtTheSizeOfADataset() {
        Tree tree = Link.parse("branching?e=5&b=1&angle=90&depth=25").tree();
        Model model = tree.grow(Assets.NONE);

        assertThat(new CloseUp(tree, model, model.view()).errorPerPixel(224)).isLessThan(7);
    }

    @Test
    void randomBranchingTreesAreTrueInRandomViews() {
        Random random = new Random(2027);
        List<CloseUp> closeUps = new ArrayList<>();
        while (closeUps.size() < COUNT) {
            double v = new double[] {0.9, 1, 1, 1, 1.05, 1.1, 1.2, 1.25}[random.nextInt(8)];
            String text = String.format(
                    Locale.ROOT,
                    "branching?e=%.2f&b=%.2f&angle=%d&v=%s&depth=%d&seed=%d&flip=%s&forks=%s&palette=%s",
                    Math.exp(3.5 * random.nextDouble() - 1.3),
                    random.nextInt(3) == 0 ? 1 : 1 + 1.5 * random.nextDouble(),
                    30 + random.nextInt(100),
                    v,
                    20 + random.nextInt(v > 1.1 ? 8 : v > 1 ? 15 : 80),
                    random.nextInt(1000),
                    random.nextBoolean() ? "off" : "random",
                    random.nextBoolean() ? "open" : "filled",
                    random.nextBoolean() ? "classic" : "ocean");
            closeUps.add(CloseUp.intoFoliage(Link.parse(text).tree(), random.nextInt(v > 1.05 ? 3 : 8), random));
        }

        assertTrueToLife(closeUps, SIDE);
    }

    @ParameterizedTest
    @FieldSource("FAMILIES")
    void eachFamilysFirstPresetIsTrueInACloseUp(Family family) {
        Tree preset = Link.firstPreset(family);
        // At auto, a larger picture would show a tree of more generations.
        Tree tree = family.name().equals("photo") ? preset.with("generations", "14") : preset;

        assertTrueToLife(List.of(CloseUp.intoFoliage(tree, 1, new Random(3))), SIDE);
    }

    /** The area of the limit is 14.613 times the trunk's. */
    @Test
    void theClassicTreeHasItsKnownArea() {
        Model model = Link.parse("branching?e=1&b=1&angle=90&depth=100").tree().grow(Assets.NONE);
        Viewport viewport = Viewport.showing(model.view(), 1024, 1024);
        Bitmap picture = Drawing.of(new Scene(model, viewport, Colours.NONE));
        double area = ink(picture) / Math.pow(viewport.scale(), 2);

        System.out.printf("The classic tree's ink is %.4f of its area%n", area / 14.613);
        assertThat(area).isCloseTo(14.613, withinPercentage(1));
    }

    private static void assertTrueToLife(List<CloseUp> closeUps, int side) {
        SoftAssertions all = new SoftAssertions();
        DoubleSummaryStatistics pans = new DoubleSummaryStatistics();
        DoubleSummaryStatistics blocks = new DoubleSummaryStatistics();
        DoubleSummaryStatistics inks = new DoubleSummaryStatistics();
        for (CloseUp closeUp : closeUps) {
            double pan = closeUp.changedByPan(side);
            CloseUp.Comparison comparison = closeUp.againstLarger(side);
            all.assertThat(pan).as("pixels changed by a pan of " + closeUp).isLessThanOrEqualTo(0.05);
            all.assertThat(comparison.wrongBlocks())
                    .as("wrong blocks of " + closeUp)
                    .isLessThanOrEqualTo(0.2);
            all.assertThat(comparison.ink()).as("ink of " + closeUp).isBetween(0.965, 1.035);
            pans.accept(pan);
            blocks.accept(comparison.wrongBlocks());
            inks.accept(comparison.ink());
        }
        System.out.printf(
                "%d views: at worst %.3f%% of pixels in a pan and %.3f%% of blocks; ink %.3f to %.3f%n",
                closeUps.size(), pans.getMax(), blocks.getMax(), inks.getMin(), inks.getMax());
        all.assertAll();
    }
}
