package org.arboretum.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupportFunctionTest {
    private static final double[][] TRIANGLE = {{0, 0}, {3, 0.5}, {1, 2}};

    /** Between directions 1° apart, a hull 10 across is overstated by less than 0.05. */
    @ParameterizedTest
    @CsvSource({"0, false", "37.3, false", "-112.6, false", "0, true", "37.3, true", "200.1, true"})
    void theImageOfAShapeIsHeldTightlyInEveryDirection(double degrees, boolean mirrored) {
        SupportFunction triangle = new SupportFunction(360);
        for (double[] corner : TRIANGLE) {
            triangle.include(corner[0], corner[1]);
        }
        Affine map = Affine.turning(-2, 5, 1.5, degrees, mirrored);
        SupportFunction image = new SupportFunction(360).include(triangle, map);

        for (double angle = -7; angle < 7; angle += 0.013) {
            double farthest = Double.NEGATIVE_INFINITY;
            for (double[] corner : TRIANGLE) {
                farthest = Math.max(
                        farthest,
                        map.xOf(corner[0], corner[1]) * Math.cos(angle)
                                + map.yOf(corner[0], corner[1]) * Math.sin(angle));
            }
            assertThat(image.towards(angle)).isBetween(farthest - 1e-7, farthest + 0.05);
        }
    }

    @Test
    void aCopyGrowsAlone() {
        SupportFunction point = new SupportFunction(4).include(1, 2);

        assertThat(point.copy().include(-3, 5).box().width()).isCloseTo(4, within(1e-12));
        assertThat(point.box().width()).isCloseTo(0, within(1e-12));
    }
}
