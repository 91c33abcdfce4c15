package org.arboretum.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Viewport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Polygons on a picture of two tiles, in which one unit is one pixel. */
class PolygonBrushTest {
    private static final int WIDTH = 290;
    private static final int HEIGHT = 24;
    private static final int POINTS_ACROSS = 8;
    private static final int BLACK = 0xff000000;

    /** Corners lie up to {@code reach} from a point of the picture, so edges also enter and leave by every side. */
    @ParameterizedTest
    @ValueSource(doubles = {1.5, 6, 40, 400, 1e7})
    void everyPixelShowsTheShareOfItThatIsInsideAnyPolygon(double reach) {
        Random random = new Random(1);
        double[][] polygons = new double[reach < 10 ? 120 : reach < 100 ? 8 : 2][10];
        for (double[] polygon : polygons) {
            double x = WIDTH * random.nextDouble();
            double y = HEIGHT * random.nextDouble();
            for (int i = 0; i < polygon.length; i += 2) {
                polygon[i] = x + (i == 0 ? 0 : reach * (2 * random.nextDouble() - 1));
                polygon[i + 1] = y + (i == 0 ? 0 : reach * (2 * random.nextDouble() - 1));
            }
        }

        Bitmap picture = draw(polygons);

        double[] shares = sharesInside(polygons);
        double error = 0;
        for (int at = 0; at < shares.length; at++) {
            double difference = Math.abs(Colours.alpha(picture.pixels()[at]) / 255.0 - shares[at]);
            assertThat(difference).as("pixel " + at).isLessThan(0.2);
            error += difference;
        }
        assertThat(error / shares.length).isLessThan(0.01);
    }

    @Test
    void aPolygonThatIsHiddenInPartLeavesNothingBehindForTheNext() {
        double[] upperBand = {-5, 16, 300, 16, 300, 30, -5, 30};
        double[] zigzag = {10, 2, 30, 23, 35, 17, 40, 22, 45, 18, 60, 2};
        double[] ground = {-5, -5, 300, -5, 300, 30, -5, 30};

        assertThat(draw(upperBand, zigzag, ground).pixels()).containsOnly(BLACK);
        assertThat(draw(upperBand, zigzag).at(100, 12)).isEqualTo(Colours.NONE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void aCornerThatIsNowhereSpoilsNoOtherPolygon(double nowhere) {
        double[] triangle = {5, 1, 50, 3, 20, 23.5};

        assertThat(draw(new double[] {8, 8, 30, nowhere, 20, 12}, triangle).pixels())
                .isEqualTo(draw(triangle).pixels());
    }

    private static double[] sharesInside(double[][] polygons) {
        boolean[] inside = new boolean[WIDTH * HEIGHT * POINTS_ACROSS * POINTS_ACROSS];
        double[] shares = new double[WIDTH * HEIGHT];
        int across = WIDTH * POINTS_ACROSS;
        for (double[] polygon : polygons) {
            Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            path.moveTo(polygon[0], polygon[1]);
            for (int i = 2; i < polygon.length; i += 2) {
                path.lineTo(polygon[i], polygon[i + 1]);
            }
            Rectangle2D box = path.getBounds2D();
            for (int at = 0; at < inside.length; at++) {
                int column = at % across;
                int row = at / across;
                double x = (column + 0.5) / POINTS_ACROSS;
                double y = HEIGHT - (row + 0.5) / POINTS_ACROSS;
                if (!inside[at] && box.contains(x, y) && path.contains(x, y)) {
                    inside[at] = true;
                    shares[row / POINTS_ACROSS * WIDTH + column / POINTS_ACROSS] += 1.0 / POINTS_ACROSS / POINTS_ACROSS;
                }
            }
        }
        return shares;
    }

    private static Bitmap draw(double[]... polygons) {
        return Drawing.of(new Scene(
                target -> steps -> {
                    for (double[] polygon : polygons) {
                        target.shapes().polygon(polygon, polygon.length / 2, BLACK);
                    }
                    return true;
                },
                new Viewport(WIDTH, HEIGHT, 0, HEIGHT, 1),
                Colours.NONE));
    }
}
