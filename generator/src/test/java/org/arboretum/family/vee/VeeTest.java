package org.arboretum.family.vee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Figures;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VeeTest {
    /** Lengths 1, 1/2, 1/4 and 1/8 fork; 1/16 is under 1/9. */
    @Test
    void thePapersTreeHasFourLevelsOfVs() {
        assertThat(figure("", "branches")).isEqualTo("31");
        assertThat(figure("shortest=0.125", "branches")).isEqualTo("31");
        assertThat(figure("shortest=0.126", "branches")).isEqualTo("15");
        assertThat(figure("depth=1", "branches")).isEqualTo("3");
    }

    @Test
    void uprightVsAllLeanByHalfTheAngle() {
        Box box = grow("upright=on&angle=60&thickness=0.001").bounds();
        double arms = 15.0 / 16;
        assertThat(new double[] {box.x0(), box.x1(), box.y1()})
                .containsExactly(new double[] {-arms / 2, arms / 2, 1 + arms * Math.sqrt(3) / 2}, within(0.001));
    }

    /** The H tree reaches 1/2 + 1/8 to the side and 1/4 + 1/16 up. */
    @Test
    void otherVsTurnWithTheirParents() {
        Box box = grow("angle=180&thickness=0.001").bounds();
        assertThat(new double[] {box.x1(), box.y1()}).containsExactly(new double[] {0.625, 1.3125}, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 3})
    void everyLevelKeepsTheTrunksDiameterToThePower(double exponent) {
        double[] diameters = grow("thickness=1&exponent=" + exponent).diameters();
        for (int first = 0; first < diameters.length; first = 2 * first + 1) {
            assertThat(Arrays.stream(diameters, first, 2 * first + 1)
                            .map(d -> Math.pow(d, exponent))
                            .sum())
                    .isCloseTo(1, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "0.25, 0.5", "1/3, 0.63093", "0.70710678, 2"})
    void theDimensionFollowsTheRatio(String ratio, double dimension) {
        assertThat(Double.parseDouble(figure("ratio=" + ratio, "dimension"))).isCloseTo(dimension, within(1e-5));
    }

    @Test
    void aTreeThatDoesNotShrinkStopsAtItsDepthAndHasNoDimension() {
        assertThat(figure("ratio=1&depth=6", "branches")).isEqualTo("127");
        assertThat(figure("ratio=1&depth=6", "dimension")).isEqualTo("null");
    }

    @Test
    void whereTheSidesOverlapThePictureIsStillSymmetric() {
        Tree tree = Link.parse("vee?ratio=0.9&depth=6&thickness=0.5&exponent=4").tree();
        int[] pixels =
                Drawing.of(Scene.of(tree, tree.grow(Assets.NONE), null, 64, 64)).pixels();
        double difference = IntStream.range(0, pixels.length)
                .map(i -> Math.abs(Colours.red(pixels[i]) - Colours.red(pixels[i ^ 63])))
                .average()
                .orElseThrow();
        assertThat(difference).isLessThan(1);
    }

    private static Model grow(String values) {
        return Link.parse("vee?" + values).tree().grow(Assets.NONE);
    }

    private static String figure(String values, String key) {
        return Figures.figure(grow(values), key);
    }
}
