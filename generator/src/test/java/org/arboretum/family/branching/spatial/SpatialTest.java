package org.arboretum.family.branching.spatial;

import static org.arboretum.testing.Pixels.ink;
import static org.arboretum.tree.Figures.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.testing.CachingAssets;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpatialTest {
    private static final String FACING = "&twist=0&yaw=0&pitch=0";

    private final Assets assets = new CachingAssets();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "depth=12&seed=7",
                "e=5&b=1.5&angle=90&v=1.1&depth=9&seed=40&balance=0.6",
                "e=1&b=1&angle=90&depth=8",
                "e=2&b=2&angle=50&depth=25&seed=11&turns=golden"
            })
    void withNoTwistTheFrontViewIsTheFlatTree(String values) {
        Model flat = grow("branching?forks=filled&" + values);
        Model spatial = grow("spatial?foliage=twigs&" + values + FACING);

        assertThat(edges(spatial.bounds())).containsExactly(edges(flat.bounds()), within(1e-6));
        assertThat(overlap(draw(flat, flat.view(), 48), draw(spatial, flat.view(), 48)))
                .isGreaterThan(0.8);
    }

    @Test
    void anotherSeedIsNotThatTree() {
        Model flat = grow("branching?forks=filled&depth=12&seed=7");
        Model spatial = grow("spatial?foliage=twigs&depth=12&seed=8" + FACING);

        assertThat(overlap(draw(flat, flat.view(), 48), draw(spatial, flat.view(), 48)))
                .isLessThan(0.6);
    }

    /** The expected centre is a sum over all 8,191 branches. */
    @Test
    void theCentreOfMassIsInTheTreesOwnSpaceWhateverTheView() {
        Model model = grow("spatial?depth=12&seed=7&twist=90&yaw=50&pitch=30");

        assertThat(numbers(model.figures(), "centreOfMass"))
                .containsExactly(new double[] {1.885686, 6.041303, -0.715690}, within(1e-6));
    }

    @Test
    void aFlatTreeSeenEdgeOnOrFromAboveIsAsThickAsItsTrunk() {
        Box front = grow("spatial?depth=10" + FACING).bounds();
        Box side = grow("spatial?depth=10&twist=0&yaw=90&pitch=0").bounds();
        Box back = grow("spatial?depth=10&twist=0&yaw=180&pitch=0").bounds();
        Box top = grow("spatial?depth=10&twist=0&pitch=90").bounds();

        assertThat(edges(side)).containsExactly(new double[] {0, front.y0(), 1, front.y1()}, within(1e-6));
        assertThat(edges(top)).containsExactly(new double[] {front.x0(), -0.5, front.x1(), 0.5}, within(1e-6));
        assertThat(back.x1()).isCloseTo(1 - front.x0(), within(1e-6));
    }

    @Test
    void theViewKeepsItsSizeAndHoldsTheTreeFromEverySide() {
        Random random = new Random(5);
        for (String values : new String[] {"", "e=0.3&depth=9&leaf=4", "e=9&b=3&angle=100&depth=40", "depth=0"}) {
            Tree tree = Link.parse("spatial?" + values).tree();
            Box front = tree.grow(assets).view();
            for (int turn = 0; turn < 6; turn++) {
                Tree turned = tree.with("yaw", "" + random.nextInt(360));
                Model tipped =
                        turned.with("pitch", "" + (random.nextInt(181) - 90)).grow(assets);
                Box view = tipped.view();
                Bitmap picture = draw(tipped, view, 64);

                assertThat(turned.grow(assets).view()).isEqualTo(front);
                assertThat(view.width()).isCloseTo(front.width(), within(1e-9));
                assertThat(view.height()).isCloseTo(front.height(), within(1e-9));
                assertThat(view.union(tipped.bounds())).isEqualTo(view);
                for (int i = 0; i < 64; i++) {
                    int rim = picture.at(i, 0) | picture.at(i, 63) | picture.at(0, i) | picture.at(63, i);
                    assertThat(Colours.alpha(rim)).as(values).isLessThan(32);
                }
            }
        }
    }

    @Test
    void theTurntableGoesOnceRoundFromTheSideThatIsShown() {
        for (String yaw : new String[] {"-720", "-25", "0", "140", "720"}) {
            Tree tree = Link.parse("spatial?depth=5&yaw=" + yaw).tree();
            Animation turntable = tree.grow(assets).animations().get(0);
            double[] shown = edges(tree.grow(assets).bounds());

            assertThat(turntable.to() - turntable.from()).isEqualTo(360);
            assertThat(edges(turntable.frame(tree, 0).grow(assets).bounds())).containsExactly(shown, within(1e-6));
            assertThat(edges(turntable.frame(tree, 1).grow(assets).bounds())).containsExactly(shown, within(1e-6));
        }
    }

    @Test
    void theShadowLiesOnTheGroundAndIsNotSeenFromBelow() {
        Box ground = new Box(1.5, -2, 3.5, -0.1);

        assertThat(ink(draw(grow("spatial?pitch=30"), ground, 16))).isGreaterThan(10);
        assertThat(ink(draw(grow("spatial?pitch=30&shadow=off"), ground, 16))).isZero();
        assertThat(draw(grow("spatial?pitch=-30"), ground, 16).pixels())
                .isEqualTo(
                        draw(grow("spatial?pitch=-30&shadow=off"), ground, 16).pixels());
    }

    @Test
    void aCrownIsDarkerUnderneathThanOnTop() {
        Model above = grow("spatial?v=1.15&shadow=off&pitch=90");
        Model below = grow("spatial?v=1.15&shadow=off&pitch=-90");

        assertThat(meanGreen(draw(below, below.view(), 64))).isLessThan(0.8 * meanGreen(draw(above, above.view(), 64)));
    }

    /** A small picture merges leaves, and must neither thin the crown nor change its colour. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "v=1.1&depth=20&seed=9",
                "e=2&b=2.5&angle=75&v=1.05&depth=45&twist=137.5&balance=1&foliage=needles"
            })
    void aThumbnailHasTheInkAndColourOfALargePicture(String values) {
        Model model = grow("spatial?shadow=off&" + values);
        Bitmap small = draw(model, model.view(), 128);
        Bitmap large = draw(model, model.view(), 640);

        assertThat(25 * ink(small) / ink(large)).isBetween(0.88, 1.12);
        assertThat(meanGreen(small) / meanGreen(large)).isBetween(0.9, 1.1);
    }

    private Model grow(String link) {
        return Link.parse(link).tree().grow(assets);
    }

    private static Bitmap draw(Model model, Box view, int side) {
        return Drawing.of(new Scene(model, Viewport.showing(view, side, side), Colours.NONE));
    }

    private static double[] edges(Box box) {
        return new double[] {box.x0(), box.y0(), box.x1(), box.y1()};
    }

    private static double meanGreen(Bitmap picture) {
        return Arrays.stream(picture.pixels())
                        .mapToDouble(pixel -> Colours.green(pixel) * Colours.alpha(pixel) / 255.0)
                        .sum()
                / ink(picture);
    }

    /** The ink that two pictures share, over the ink of either. */
    private static double overlap(Bitmap one, Bitmap other) {
        double both = 0;
        double either = 0;
        for (int i = 0; i < one.pixels().length; i++) {
            both += Math.min(Colours.alpha(one.pixels()[i]), Colours.alpha(other.pixels()[i]));
            either += Math.max(Colours.alpha(one.pixels()[i]), Colours.alpha(other.pixels()[i]));
        }
        return both / either;
    }
}
