package org.arboretum.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Scene;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClippingSinkTest {
    /** The unit disc, whole, halved, quartered, filling the frame, cut to a segment of height ½, and missed. */
    @ParameterizedTest
    @CsvSource({
        "-2, -2, 2, 2, 3.1416",
        "-2, -2, 0, 2, 1.5708",
        "0, -2, 2, 0, 0.7854",
        "-0.5, -0.5, 0.5, 0.25, 0.75",
        "-2, 0.5, 2, 2, 0.6142",
        "0.8, 0.8, 2, 2, 0"
    })
    void aDiscKeepsTheAreaThatLiesInsideTheFrame(double x0, double y0, double x1, double y1, double area) {
        ShapeList disc = new ShapeList(List.of(Contour.DISC.at(0, 0, 1, 0, 1, 0xff000000)));
        Box frame = new Box(x0, y0, x1, y1);
        Viewport viewport = Viewport.showing(new Box(-1, -1, 1, 1), 400, 400);

        Bitmap picture = Drawing.of(new Scene(target -> disc.walkWithin(frame, target), viewport, 0));

        double covered = 0;
        for (int pixel : picture.pixels()) {
            covered += (pixel >>> 24) / 255.0 / 200 / 200;
        }
        assertThat(covered).isCloseTo(area, within(0.005));
    }
}
