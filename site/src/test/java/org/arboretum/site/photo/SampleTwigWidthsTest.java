package org.arboretum.site.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.arboretum.draw.Bitmap;
import org.arboretum.outline.Point;
import org.arboretum.site.testing.Images;
import org.arboretum.site.testing.Samples;
import org.arboretum.twin.Gauge;
import org.arboretum.twin.Marker;
import org.arboretum.twin.Marks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real twig's fork is tapped on a phone, and its three widths are held against the twig's true mask. */
class SampleTwigWidthsTest {
    private static final List<Point> TAPS =
            List.of(new Point(332, 421), new Point(153, 678), new Point(500, 175), new Point(541, 415));
    private static final int TRIES = 6;

    /** The photo's pixels to one of the phone's. */
    private static final double PIXEL = 2.9;

    @ParameterizedTest
    @CsvSource({"sheet, 0", "shadow, 0", "wood, 6", "clouds, 12", "grass, 12"})
    void aWidthIsRightOrIsQueried(String background, int fewestTrusted) throws IOException {
        Bitmap photo = Images.read(Samples.at("photos/composites/twig-on-" + background + ".jpg"));
        Bitmap mask = Images.read(Samples.at("photos/composites/twig-truth.png"));
        Random random = new Random(11);
        int trusted = 0;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Marks marks = Marks.EMPTY;
            for (Point tap : TAPS) {
                Point miss = new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
                marks = new Marker(photo, PIXEL).tap(marks, tap.plus(miss, 6));
            }
            for (int limb : marks.limbs()) {
                Gauge gauge = marks.gauge(limb);
                if (!gauge.needsALook()) {
                    assertThat(gauge.width() / widthIn(mask, gauge))
                            .as(gauge.toString())
                            .isBetween(0.85, 1.15);
                    trusted++;
                }
            }
        }
        assertThat(trusted).isGreaterThanOrEqualTo(fewestTrusted);
    }

    private static double widthIn(Bitmap mask, Gauge gauge) {
        Point across = gauge.first().heading(gauge.second());
        double width = 0;
        for (double step : new double[] {0.1, -0.1}) {
            Point at = gauge.centre().plus(across, step / 2);
            for (; (mask.at((int) at.x(), (int) at.y()) & 0xff) > 127; at = at.plus(across, step)) {
                width += Math.abs(step);
            }
        }
        return width;
    }
}
