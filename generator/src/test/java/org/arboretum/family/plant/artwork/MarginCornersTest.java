package org.arboretum.family.plant.artwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.List;
import org.arboretum.shape.Contour;
import org.junit.jupiter.api.Test;

class MarginCornersTest {
    @Test
    void whatIsLeftOutLiesWithinOneSampleOfWhatRemains() {
        for (LeafMargin margin : List.of(
                LeafMargin.OVAL,
                LeafMargin.TOOTHED,
                LeafMargin.OAK,
                LeafMargin.MAPLE,
                LeafMargin.GINKGO,
                LeafMargin.BELL)) {
            Contour edge = margin.edge();
            for (double pixels = 2; pixels < 1e4; pixels *= 1.3) {
                int stride = edge.stride(pixels);
                int[] corners = margin.corners().at(stride);
                for (int i = 0; i < corners.length; i++) {
                    int from = corners[i];
                    int to = i + 1 < corners.length ? corners[i + 1] : Contour.POINTS;
                    Line2D side = new Line2D.Double(edge.x(from), edge.y(from), edge.x(to), edge.y(to));
                    for (int point = from + stride; point < to; point += stride) {
                        assertThat(pixels * side.ptSegDist(edge.x(point), edge.y(point)))
                                .isLessThan(1 / 32.0);
                    }
                }
            }
        }
    }

    @Test
    void aToothedLeafNeedsFewOfItsPoints() {
        // It has 32 teeth, and 256 points at this stride.
        assertThat(LeafMargin.TOOTHED.corners().at(2).length).isBetween(2 * 32, 3 * 32);
    }
}
