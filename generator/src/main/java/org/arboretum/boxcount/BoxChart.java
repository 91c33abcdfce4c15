package org.arboretum.boxcount;

import org.arboretum.diagram.Axis;
import org.arboretum.diagram.Chart;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.message.BoxesMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;

/** The counts on logarithmic axes, with the fitted line and one whose slope is the similarity dimension. */
final class BoxChart {
    private static final String GREY = "#8b8e84";
    private static final double DOT = 5;

    private BoxChart() {}

    static String svg(BoxCount count, BoxSlope fit, double similarity, Language language) {
        double most = Math.max(10, 2.0 * count.boxes(count.finest()));
        Chart chart = new Chart(
                Axis.logarithmic(BoxesMessages.chartAcross(), 1, 1.4 * BoxCounter.FINEST),
                Axis.logarithmic(BoxesMessages.chartCounted(), 1, most),
                BoxesMessages.chartDescription(),
                language);
        if (fit.exists()) {
            double across = Math.sqrt((double) fit.first() * fit.last());
            double boxes = count.meanBoxes(fit.first(), fit.last());
            if (similarity > 0) {
                // Through the middle of the fit, and only as far as the axes reach.
                double from = Math.max(2, across * Math.pow(1 / boxes, 1 / similarity));
                double to = Math.min(BoxCounter.FINEST, across * Math.pow(most / boxes, 1 / similarity));
                chart.curve(
                        BoxesMessages.chartSimilarity(), SvgBuilder.ORANGE, line(across, boxes, similarity, from, to));
            }
            chart.curve(
                    BoxesMessages.chartFitted(),
                    SvgBuilder.BLUE,
                    line(across, boxes, fit.slope(), fit.first(), fit.last()));
        }
        chart.dots(BoxesMessages.chartUnused(), GREY, DOT);
        for (BoxGrid grid : count.grids()) {
            boolean used = grid.across() >= fit.first() && grid.across() <= fit.last();
            chart.dots(Message.EMPTY, used ? SvgBuilder.BLUE : GREY, DOT, grid.across(), Math.max(1, grid.count()));
        }
        return chart.svg();
    }

    private static double[] line(double x, double y, double slope, double from, double to) {
        return new double[] {from, y * Math.pow(from / x, slope), to, y * Math.pow(to / x, slope)};
    }
}
