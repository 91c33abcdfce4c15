package org.arboretum.raster;

import static org.arboretum.testing.Pixels.ink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.ShapeSink;
import org.arboretum.geometry.Viewport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes on a picture of four tiles, in which one unit is one pixel. Expected values are their exact areas. */
class CoverageTest {
    private static final int SIDE = 300;
    private static final int BLACK = 0xff000000;

    @ParameterizedTest
    @ValueSource(doubles = {0, 7, 30, 45, 61.3, 90, 133, 200, 315})
    void barsThatTouchLeaveNoSeam(double degrees) {
        double dx = 7.3 * Math.cos(Math.toRadians(degrees));
        double dy = 7.3 * Math.sin(Math.toRadians(degrees));
        Bitmap picture = draw(sink -> {
            for (int across = -32; across < 32; across++) {
                for (int up = -32; up < 32; up += 2) {
                    sink.bar(150.2 + across * dx - up * dy, 149.6 + across * dy + up * dx, dx, dy, 2, BLACK);
                }
            }
        });

        assertThat(faintest(picture)).isEqualTo(255);
    }

    @Test
    void trianglesThatShareEdgesLeaveNoSeam() {
        Random random = new Random(1);
        double[][][] corners = new double[24][24][];
        for (int i = 0; i < 24 * 24; i++) {
            corners[i / 24][i % 24] =
                    new double[] {i / 24 * 14 - 10 + 6 * random.nextDouble(), i % 24 * 14 - 10 + 6 * random.nextDouble()
                    };
        }
        Bitmap picture = draw(sink -> {
            for (int i = 0; i < 23 * 23; i++) {
                double[] a = corners[i / 23][i % 23];
                double[] b = corners[i / 23 + 1][i % 23];
                double[] c = corners[i / 23 + 1][i % 23 + 1];
                double[] d = corners[i / 23][i % 23 + 1];
                sink.polygon(new double[] {a[0], a[1], b[0], b[1], c[0], c[1]}, 3, BLACK);
                sink.polygon(new double[] {a[0], a[1], d[0], d[1], c[0], c[1]}, 3, BLACK);
            }
        });

        assertThat(faintest(picture)).isEqualTo(255);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.11, 0.5, 1, 2.7})
    void piecesAlongOneLongEdgeLeaveNoVisibleSeam(double slope) {
        Bitmap picture = draw(sink -> {
            sink.polygon(new double[] {-10, -10 * slope, 310, 310 * slope, 310, 2000, -10, 2000}, 4, BLACK);
            for (int x = -10; x < 310; x += 16) {
                sink.polygon(new double[] {x, x * slope, x + 16, (x + 16) * slope, x + 16, -50, x, -50}, 4, BLACK);
            }
        });

        // Rounding may leave one sample of 32 to neither side.
        assertThat(faintest(picture)).isGreaterThanOrEqualTo(247);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8.0 / 255, 0.1, 0.16, 0.3, 0.8, 1.5, 8})
    void aThinBarKeepsItsWeightAtEveryAngle(double width) {
        for (int degrees = 0; degrees < 180; degrees += 9) {
            double dx = width * Math.cos(Math.toRadians(degrees));
            double dy = width * Math.sin(Math.toRadians(degrees));
            // Twenty bars, each a little farther past its pixel's edge than the last.
            Bitmap picture = draw(sink -> {
                for (int i = -10; i < 10; i++) {
                    sink.bar(
                            150 + i * (width + 1.37) * dx / width,
                            150 + i * (width + 1.37) * dy / width,
                            dx,
                            dy,
                            50 / width,
                            BLACK);
                }
            });

            assertThat(ink(picture)).as(degrees + "°").isCloseTo(20 * 50 * width, withinPercentage(4));
        }
    }

    @Test
    void aPolygonWithAHoleCoversItsArea() {
        double[] frame = {
            20.3, 20.7, 280.3, 20.7, 280.3, 270.7, 20.3, 270.7, 20.3, 20.7, 60, 60, 260, 90, 100, 250, 60, 60
        };

        assertThat(ink(draw(sink -> sink.polygon(frame, 9, BLACK))))
                .isCloseTo(260 * 250 - (200 * 190 - 30 * 40) / 2.0, withinPercentage(0.02));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.9, 2.5})
    void inkKeepsItsAreaAcrossTheEdgesOfTiles(double radius) {
        double area = 0.8 * radius * radius;
        Bitmap picture = draw(sink -> {
            for (int i = 0; i < 30; i++) {
                sink.ink(255 + i / 15.0, 10 + 9.1 * i, radius, area, BLACK);
            }
        });

        assertThat(ink(picture)).isCloseTo(30 * area, withinPercentage(3));
    }

    @Test
    void whatComesFirstLiesOnTop() {
        Bitmap picture = draw(sink -> {
            sink.bar(0, 0, 100, 0, 3, 0x80ff0000);
            sink.bar(0, 0, 200, 0, 1.5, 0xff0000ff);
            sink.bar(0, 0, 300, 0, 1, 0xff00ff00);
        });

        assertThat(picture.at(50, 50)).isEqualTo(0xff80007f);
        assertThat(picture.at(150, 50)).isEqualTo(0xff0000ff);
        assertThat(picture.at(280, 280)).isEqualTo(0xff00ff00);
    }

    private static Bitmap draw(Consumer<ShapeSink> shapes) {
        return Drawing.of(new Scene(
                target -> steps -> {
                    shapes.accept(target.shapes());
                    return true;
                },
                new Viewport(SIDE, SIDE, 0, SIDE, 1),
                Colours.NONE));
    }

    private static int faintest(Bitmap picture) {
        return Arrays.stream(picture.pixels()).map(Colours::alpha).min().orElseThrow();
    }
}
