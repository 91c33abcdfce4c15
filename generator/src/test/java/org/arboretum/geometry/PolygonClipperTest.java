package org.arboretum.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PolygonClipperTest {
    private final PolygonClipper clipper = new PolygonClipper();

    @Test
    void aSlantedCutLeavesTheLeftOfASquare() {
        clipper.load(new double[] {0, 0, 2, 0, 2, 2, 0, 2}, 4).keepLeftOf(1, 0, 1, 1);

        assertThat(area()).isCloseTo(3.5, within(1e-12));
    }

    @Test
    void theProngsOfAUKeepTheirArea() {
        double[] letter = {0, 0, 3, 0, 3, 4, 2, 4, 2, 1, 1, 1, 1, 4, 0, 4};

        clipper.load(letter, 8).keepWithin(new Box(0.5, 2, 9, 9));

        assertThat(area()).isCloseTo(0.5 * 2 + 1 * 2, within(1e-12));
        assertThat(clipper.load(letter, 8).keepWithin(new Box(5, 5, 6, 6)).corners())
                .isZero();
    }

    @Test
    void aShapeFarLargerThanTheBoxIsCutExactlyToIt() {
        clipper.load(new double[] {-3e17, -1e17, 2e17, -1e17, 1e16, 4e17}, 3).keepWithin(new Box(1, 1, 7, 7));

        assertThat(Arrays.copyOf(clipper.points(), 2 * clipper.corners())).containsOnly(1, 7);
        assertThat(area()).isEqualTo(36);
    }

    private double area() {
        double[] points = clipper.points();
        double twice = 0;
        for (int from = 2 * clipper.corners() - 2, to = 0; to < 2 * clipper.corners(); from = to, to += 2) {
            twice += points[from] * points[to + 1] - points[to] * points[from + 1];
        }
        return twice / 2;
    }
}
