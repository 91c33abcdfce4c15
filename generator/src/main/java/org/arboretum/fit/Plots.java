package org.arboretum.fit;

import java.util.Arrays;
import org.arboretum.diagram.Axis;
import org.arboretum.diagram.Chart;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.jspecify.annotations.Nullable;

/** Charts of some diameters and their fit, each an svg element. */
public final class Plots {
    /** A staircase has at most this many steps, which is about one for each unit of the chart's width. */
    private static final int MOST_STEPS = 400;

    private static final int SWEPT = 80;
    private static final double MARGIN = 1.25;
    private static final double FEWEST = 0.7;

    private Plots() {}

    /**
     * The number of branches at least as thick as d against d, on logarithmic axes: as measured, in bins, and as the
     * power law has it. There must be a diameter; without a fit, the measurements are drawn alone.
     */
    public static String tail(Diameters diameters, @Nullable PowerLawFit fit, Language language) {
        double shown = Math.max(diameters.thinnest(), diameters.thickest() / 1e6);
        double left = (fit == null ? shown : Math.min(shown, fit.minimum())) / MARGIN;
        double right = diameters.thickest() * MARGIN;
        double most = Math.max(10, diameters.branches() * 1.5);
        Chart chart = new Chart(
                Axis.logarithmic(FitMessages.chartDiameterAxis(), left, right),
                Axis.logarithmic(FitMessages.chartCountAxis(), FEWEST, most),
                Message.sentences(
                        FitMessages.chartTail(diameters.count()),
                        fit == null ? Message.EMPTY : FitMessages.chartTailSlope(fit.summary())),
                language);
        if (fit != null) {
            double edge = chart.x(fit.minimum());
            double top = chart.y(most);
            double bottom = chart.y(FEWEST);
            chart.markup()
                    .polygon(SvgBuilder.INK, chart.x(left), top, edge, top, edge, bottom, chart.x(left), bottom)
                    .with("fill-opacity", 0.08)
                    .end();
        }
        chart.curve(FitMessages.chartMeasured(), SvgBuilder.GREEN, stairs(diameters, left));
        if (fit != null) {
            double end = Math.min(right, fit.minimum() * Math.pow(fit.n() / FEWEST, 1 / fit.exponent()));
            drawBins(chart, diameters, fit);
            chart.curve(
                    FitMessages.chartSlope(fit.summary()),
                    SvgBuilder.ORANGE,
                    fit.minimum(),
                    fit.n(),
                    end,
                    fit.expected(end));
        }
        return chart.svg();
    }

    /** The exponent, with a band of one standard error, as the minimum changes. A level stretch is a power law. */
    public static String byMinimum(Diameters diameters, PowerLawFit fit, Language language) {
        double from = Math.min(fit.minimum(), Math.max(diameters.thinnest(), diameters.thickest() / 1e6));
        double to = Math.max(fit.minimum() * MARGIN, diameters.thickest() / fit.lambda());
        return sweep(diameters, fit, Axis.logarithmic(FitMessages.chartMinimumAxis(), from, to), false, language);
    }

    /** The same as lambda changes. */
    public static String byLambda(Diameters diameters, PowerLawFit fit, Language language) {
        double from = Math.min(fit.lambda(), PowerLawFit.LAMBDAS.sliderMin());
        return sweep(
                diameters,
                fit,
                Axis.logarithmic(Message.verbatim("λ"), from, Math.max(fit.lambda(), PowerLawFit.LAMBDAS.sliderMax())),
                true,
                language);
    }

    /** A chart as a file of its own, which has no page to lend it a size and a ground. */
    public static String asFile(String chart) {
        int end = chart.indexOf('>');
        return chart.substring(0, end)
                + " width=\"780\" height=\"570\"><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/"
                + chart.substring(end) + "\n";
    }

    private static String sweep(
            Diameters diameters, PowerLawFit fit, Axis across, boolean ofLambda, Language language) {
        double top = Math.max(4, Math.ceil(fit.exponent() + 0.5));
        Chart chart = new Chart(
                across,
                Axis.linear(FitMessages.chartExponentAxis(), 0, top),
                ofLambda ? FitMessages.chartByLambda() : FitMessages.chartByMinimum(),
                language);
        double[] line = new double[2 * SWEPT];
        double[] band = new double[4 * SWEPT];
        int end = 0;
        for (int i = 0; i < SWEPT; i++) {
            double at = across.min() * Math.pow(across.max() / across.min(), i / (SWEPT - 1.0));
            double lambda = ofLambda ? Math.min(at, across.max()) : fit.lambda();
            double minimum = ofLambda ? fit.minimum() : at;
            PowerLawFit other =
                    PowerLawFit.exists(diameters, lambda, minimum) ? PowerLawFit.of(diameters, lambda, minimum) : null;
            if (other != null && other.exponent() <= top) {
                line[end] = at;
                line[end + 1] = other.exponent();
                // The upper edge grows rightwards from the array's middle, and the lower one leftwards.
                band[2 * SWEPT + end] = chart.x(at);
                band[2 * SWEPT + end + 1] = chart.y(Math.min(top, other.exponent() + other.standardError()));
                end += 2;
                band[2 * SWEPT - end] = chart.x(at);
                band[2 * SWEPT - end + 1] = chart.y(Math.max(0, other.exponent() - other.standardError()));
            }
        }
        chart.markup()
                .polygon(SvgBuilder.GREEN, Arrays.copyOfRange(band, 2 * SWEPT - end, 2 * SWEPT + end))
                .with("fill-opacity", 0.22)
                .end();
        chart.curve(FitMessages.chartBand(), SvgBuilder.GREEN, Arrays.copyOf(line, end));
        chart.dots(
                FitMessages.chartThisFit(),
                SvgBuilder.ORANGE,
                6,
                ofLambda ? fit.lambda() : fit.minimum(),
                fit.exponent());
        return chart.svg();
    }

    /** From the thickest branch leftwards. Steps too narrow to see are merged. */
    private static double[] stairs(Diameters diameters, double left) {
        double narrowest = Math.pow(left / diameters.thickest(), 1.0 / MOST_STEPS);
        double[] points = new double[4 * MOST_STEPS + 16];
        int end = 0;
        double count = FEWEST;
        int rank = 1;
        while (rank <= diameters.count() && diameters.ranked(rank) >= left) {
            double diameter = diameters.ranked(rank);
            points[end++] = diameter;
            points[end++] = count;
            rank = diameters.atLeast(diameter * narrowest) + 1;
            count = shownCount(diameters, diameter * narrowest);
            points[end++] = diameter;
            points[end++] = count;
        }
        points[end++] = left;
        points[end++] = count;
        return Arrays.copyOf(points, end);
    }

    /** The dashed staircase that the branches make when each is rounded down to its bin's edge. */
    private static void drawBins(Chart chart, Diameters diameters, PowerLawFit fit) {
        int bins = 0;
        while (diameters.atLeast(edge(fit, bins)) > 0) {
            bins++;
        }
        int stride = 1 + bins / MOST_STEPS;
        int steps = (bins - 1) / stride + 1;
        double[] corners = new double[2 * steps];
        double[] stairs = new double[4 * steps];
        for (int step = 0; step < steps; step++) {
            double edge = edge(fit, step * stride);
            corners[2 * step] = edge;
            corners[2 * step + 1] = shownCount(diameters, edge);
            stairs[4 * step] = chart.x(edge);
            stairs[4 * step + 1] = chart.y(shownCount(diameters, edge));
            stairs[4 * step + 2] = chart.x(edge);
            stairs[4 * step + 3] = chart.y(shownCount(diameters, edge(fit, (step + 1) * stride)));
        }
        chart.markup()
                .line(SvgBuilder.BLUE, 1.4, stairs)
                .with("stroke-dasharray", "4 3")
                .end();
        chart.dots(FitMessages.chartBinned(), SvgBuilder.BLUE, steps > 30 ? 2 : 4, corners);
    }

    private static double shownCount(Diameters diameters, double diameter) {
        return Math.max(FEWEST, diameters.branchesAtLeast(diameter));
    }

    private static double edge(PowerLawFit fit, int bin) {
        return fit.minimum() * Math.pow(fit.lambda(), bin);
    }
}
