package org.arboretum.family.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.outline.Point;
import org.arboretum.outline.Polygon;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is drawn, thickness and ornament included. */
class StylesTest {
    private static final int OUTLINES = Integer.getInteger("outlines", 300) / 20;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "leafy", "pieces"})
    void evenTheThickestBranchesPaintNothingOutsideARandomOutline(String style) {
        for (int seed = 0; seed < OUTLINES; seed++) {
            Random random = new Random(seed * 7919L);
            Tree tree = RandomOutlines.tree(
                    RandomOutlines.any(random),
                    random,
                    "thickness=0.3&exponent=3&area=0.02&background=none&style=" + style);
            Polygon window = Window.of(tree, Assets.NONE).outline().polygon();
            Scene scene = Scene.of(tree, tree.grow(Assets.NONE), null, 128, 128);
            Bitmap picture = Drawing.of(scene);
            double pixel = 1 / scene.viewport().scale();
            int painted = 0;
            for (int i = 0; i < picture.pixels().length; i++) {
                if (picture.pixels()[i] >>> 24 != 0) {
                    painted++;
                    int row = i / 128;
                    Point centre = new Point(
                            scene.viewport().left() + (i % 128 + 0.5) * pixel,
                            scene.viewport().top() - (row + 0.5) * pixel);
                    assertInside(window, centre, 2 * pixel, seed);
                }
            }
            assertThat(painted * pixel * pixel).isGreaterThan(0.2 * window.area());
        }
    }

    @Test
    void allOfACarvingStaysInsideARandomOutline() {
        for (int seed = 0; seed < OUTLINES; seed++) {
            Random random = new Random(seed * 7919L);
            Skeleton skeleton = skeleton(RandomOutlines.tree(RandomOutlines.any(random), random, "style=carved"));
            Carving carving = new Carving(skeleton, 0.07 * skeleton.size);
            for (Carving.Stem stem : carving.stems) {
                for (int step = 1; step <= 8; step++) {
                    assertInside(skeleton.window, Layer.at(stem.curve(), step / 8.0), 0, seed);
                }
            }
            for (Carving.Leaf leaf : carving.leaves) {
                assertInside(skeleton.window, leaf.stalk(), 0, seed);
                assertInside(skeleton.window, leaf.tip(), 0, seed);
            }
            for (Carving.Flower flower : carving.flowers) {
                for (int petal = 0; petal < 12; petal++) {
                    Point rim = flower.centre().plus(flower.heading().turned(petal * Math.PI / 6), flower.radius());
                    assertInside(skeleton.window, rim, 0, seed);
                }
            }
            assertThat(carving.leaves).isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("org.arboretum.family.window.FillingTest#shapes")
    void aCarvingLeavesNoHoleWiderThanTwoLeaves(String shape) {
        Skeleton skeleton =
                skeleton(Link.parse("window?style=carved&outline=" + shape).tree());
        double leaf = 0.055 * skeleton.size;
        Carving carving = new Carving(skeleton, leaf);
        Shape inside = RandomOutlines.shape(skeleton.window);
        Box box = skeleton.window.box();
        for (double x = box.x0(); x < box.x1(); x += leaf) {
            for (double y = box.y0(); y < box.y1(); y += leaf) {
                Point at = new Point(x, y);
                if (inside.contains(x, y) && skeleton.window.clears(at, at, leaf)) {
                    assertThat(carved(carving, at, leaf)).as("near %s", at).isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"carved", "backlit"})
    void aScreenIsOpaqueAndHasAFrameAllRound(String style) {
        Tree tree = Link.parse("window?outline=0,0,1,0,1,1,0,1&background=none&style=" + style)
                .tree();
        Scene framed = Scene.of(tree, tree.grow(Assets.NONE), new Box(-0.08, -0.08, 1.08, 1.08), 96, 96);
        assertThat(Arrays.stream(Drawing.of(framed).pixels())
                        .map(pixel -> pixel >>> 24)
                        .min())
                .hasValue(255);
    }

    @Test
    void theLongestThinnestWindowsAreCarvedToo() {
        for (String outline : List.of("0,0,1000,0,1000,1,0,1", "0,0,1e6,0,0,1", "0,0,1e-6,0,0,1e-6")) {
            Tree tree = Link.parse("window?style=backlit&leaf=0.025&outline=" + outline)
                    .tree();
            Box window = Window.of(tree, Assets.NONE).outline().polygon().box();
            assertThat(tree.grow(Assets.NONE).view().width() / window.width()).isBetween(1.0, 2.0);
        }
    }

    private static boolean carved(Carving carving, Point at, double reach) {
        return carving.leaves.stream().anyMatch(leaf -> at.distance(leaf.stalk(), leaf.tip()) < reach)
                || carving.flowers.stream().anyMatch(flower -> at.distance(flower.centre()) < reach + flower.radius())
                || carving.stems.stream()
                        .anyMatch(stem -> at.distance(Layer.at(stem.curve(), 0), Layer.at(stem.curve(), 1)) < reach);
    }

    private static Skeleton skeleton(Tree tree) {
        return new Skeleton(tree, Window.of(tree, Assets.NONE), new GrowthCache());
    }

    private static void assertInside(Polygon window, Point point, double slack, int seed) {
        if (!RandomOutlines.shape(window).contains(point.x(), point.y())
                && window.nearest(point).distance(point) > slack) {
            throw new AssertionError("With seed " + seed + ", " + point + " is outside");
        }
    }
}
