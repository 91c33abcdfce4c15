package org.arboretum.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.message.Language;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class PlotsTest {
    @Test
    void theStairsOfAnExactPowerLawTouchTheFittedLine() throws Exception {
        // 256, 64, 16, 4 and 1 branches reach the diameters 1, 2, 4, 8 and 16.
        double[] values = new double[256];
        Arrays.setAll(values, i -> i < 1 ? 16 : i < 4 ? 8 : i < 16 ? 4 : i < 64 ? 2 : 1);
        Diameters diameters = new Diameters(values);
        String svg = Plots.asFile(Plots.tail(diameters, PowerLawFit.of(diameters, 2, 1), Language.ENGLISH));
        double[] line = points(svg, SvgBuilder.ORANGE);
        double[] measured = points(svg, SvgBuilder.GREEN);
        double[] binned = points(svg, SvgBuilder.BLUE);
        for (int step = 0; step < 5; step++) {
            double x = binned[4 * step];
            double y = binned[4 * step + 1];
            assertThat(measured[4 * (4 - step) + 2]).isEqualTo(x);
            assertThat(measured[4 * (4 - step) + 3]).isEqualTo(y);
            assertThat(line[1] + (x - line[0]) * (line[3] - line[1]) / (line[2] - line[0]))
                    .isCloseTo(y, within(1.5));
        }
    }

    @Test
    void aHugeSampleMakesASmallPlot() {
        Diameters diameters = new Diameters(PowerLawFitTest.pareto(new Random(1), 0.3, 100_000));
        assertThat(Plots.tail(diameters, PowerLawFit.of(diameters, 1.01, 1e-30), Language.ENGLISH))
                .hasSizeLessThan(80_000);
    }

    @Test
    void theSweepsOfAPowerLawRunLevel() throws Exception {
        Diameters diameters = new Diameters(PowerLawFitTest.pareto(new Random(2), 2, 100_000));
        PowerLawFit fit = PowerLawFit.of(diameters, 2, 1);
        double[] byLambda = points(Plots.byLambda(diameters, fit, Language.ENGLISH), SvgBuilder.GREEN);
        double[] byMinimum = points(Plots.byMinimum(diameters, fit, Language.ENGLISH), SvgBuilder.GREEN);
        for (int i = 1; i < byLambda.length; i += 2) {
            assertThat(byLambda[i]).isCloseTo(byMinimum[1], within(3.0));
            assertThat(byMinimum[i / 8 * 2 + 1]).isCloseTo(byMinimum[1], within(6.0));
        }
    }

    private static double[] points(String svg, String colour) throws Exception {
        String points = XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "//polyline[@stroke='" + colour + "']/@points",
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new InputSource(new StringReader(svg))));
        return Arrays.stream(points.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }
}
