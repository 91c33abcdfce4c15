package org.arboretum.shape;

import static org.arboretum.testing.Pixels.ink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.raster.TilePainter;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A draft draws small curved shapes as bars. */
class SketchTest {
    private static final int SIDE = 256;
    private static final int BLOCK = 8;
    private static final int COPIES = 25;
    private static final int BLACK = 0xff000000;

    @Test
    void aSketchedLeafKeepsItsArea() {
        double area = meanArea(i -> Contour.LEAF.at(place(i), place(i), 4 * Math.cos(i), 4 * Math.sin(i), 0.5, BLACK));

        assertThat(area).isCloseTo(4 * 2 * 2 / Math.PI, withinPercentage(3));
    }

    @Test
    void aSketchedStrokeKeepsItsTrapezoid() {
        double area = meanArea(i -> new Stroke(Curve.line(place(i), 10, place(i) + 6, 18), 1, 0.6, BLACK));

        assertThat(area).isCloseTo(10 * 0.8, withinPercentage(3));
    }

    @Test
    void neitherAFullPictureNorAnSvgFileHasSketches() {
        assertThat(LevelOfDetail.raster(1, 1).sketches(1)).isTrue();
        assertThat(LevelOfDetail.raster(1, 0).sketches(0)).isFalse();
        assertThat(LevelOfDetail.withGrain(1, 8).sketches(0)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "garden?seed=31",
                "garden?planting=orchard&seed=12",
                "garden?planting=alien&background=night",
                "plant?seed=5&leaf=fern",
                "window?style=backlit&outline=circle",
                "window?style=leafy&outline=heart"
            })
    void aDraftHasTheColoursOfTheFullPictureInEveryPart(String text) {
        Tree tree = Link.parse(text).tree();
        Scene scene = Scene.of(tree, tree.grow(Assets.NONE), null, SIDE, SIDE);
        Bitmap draft = draft(scene);
        Bitmap full = Drawing.of(scene);

        double[] differences = new double[3 * SIDE * SIDE / (BLOCK * BLOCK)];
        for (int at = 0; at < SIDE * SIDE; at++) {
            int block = at / SIDE / BLOCK * (SIDE / BLOCK) + at % SIDE / BLOCK;
            for (int channel = 0; channel < 3; channel++) {
                int shift = 8 * channel;
                int difference = ((draft.pixels()[at] >> shift) & 0xff) - ((full.pixels()[at] >> shift) & 0xff);
                differences[3 * block + channel] += (double) difference / (BLOCK * BLOCK);
            }
        }

        assertThat(Arrays.stream(differences).map(Math::abs).average().orElseThrow())
                .isLessThan(3);
        assertThat(Arrays.stream(differences).map(Math::abs).max().orElseThrow())
                .isLessThan(40);
    }

    private static double place(int copy) {
        return 10 + 9.37 * copy;
    }

    private static double meanArea(IntFunction<Shape> copy) {
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < COPIES; i++) {
            shapes.add(copy.apply(i));
        }
        Bitmap picture = draft(new Scene(new ShapeList(shapes), new Viewport(SIDE, SIDE, 0, SIDE, 1), Colours.NONE));
        return ink(picture) / COPIES;
    }

    private static Bitmap draft(Scene scene) {
        return new Drawing(scene, Quality.DRAFT, new TilePainter()).finish();
    }
}
