package org.arboretum.fit;

import org.arboretum.diagram.Axis;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;

/** Charts of some forks and their fit, each an svg element. They are narrow, so that their words suit a phone. */
public final class ForkPlots {
    private static final double WIDTH = 380;
    private static final double LEFT = 20;
    private static final double RIGHT = WIDTH - 20;

    /** Odd, so that v = 1 lies in the middle of a bin where the axis is centred on it. */
    private static final int BINS = 31;

    private static final double BIN_WIDTH = (RIGHT - LEFT) / BINS;
    private static final int TALLEST_STACK = 12;
    private static final double LARGEST_V = 3;
    private static final double LARGEST_EXPONENT = 8;

    private final Axis axis;
    private final SvgBuilder svg;

    /** Where the axis lies. */
    private final double floor;

    private ForkPlots(Axis axis, double floor, Message description, Language language) {
        this.axis = axis;
        this.floor = floor;
        svg = new SvgBuilder(WIDTH, floor + 48, description, language);
        svg.line(SvgBuilder.INK, 1, LEFT, floor, RIGHT, floor).end();
        for (double tick : axis.ticks()) {
            svg.line(SvgBuilder.INK, 1, x(tick), floor, x(tick), floor + 4).end();
            svg.label(Message.numeral(Decimals.significant(tick, 6)), x(tick), floor + 15, "middle", SvgBuilder.INK);
        }
        svg.label(axis.label(), WIDTH / 2, floor + 36, "middle", SvgBuilder.INK);
    }

    /** Each fork's v as a dot, or as bars where the dots would pile too high, over a band for the middle half. */
    public static String spread(ForkSurvey survey, Language language) {
        // A few strays among many forks must not squeeze the rest into a corner.
        double strays = survey.forks().size() > 50 ? 0.02 : 0;
        double reach =
                1.1 * Math.max(0.25, Math.max(1 - survey.quantileOfV(strays), survey.quantileOfV(1 - strays) - 1));
        double min = Math.max(0, 1 - reach);
        double max = Math.min(LARGEST_V, 1 + reach);
        Axis axis = Axis.linear(FitMessages.chartVAxis(), min, max);
        int[] counts = new int[BINS];
        int tallest = 0;
        for (double v : survey.v()) {
            tallest = Math.max(tallest, ++counts[binOf(v, axis)]);
        }
        double top = 28;
        double height = BIN_WIDTH * Math.max(5, Math.min(TALLEST_STACK, tallest) + 1);
        ForkPlots plot = new ForkPlots(
                axis,
                top + height,
                Message.sentences(FitMessages.chartSpread(survey.forks().size()), survey.spread()),
                language);
        plot.band(SvgBuilder.GREEN, 0.14, survey.quantileOfV(0.25), survey.quantileOfV(0.75), top, plot.floor);
        plot.landmark(1, FitMessages.chartLeonardo(), top, WIDTH / 2);
        if (tallest > TALLEST_STACK) {
            plot.bars(counts, tallest, top);
        } else {
            plot.dots(survey);
        }
        double median = plot.x(survey.quantileOfV(0.5));
        plot.svg
                .polygon(SvgBuilder.BLUE, median, top + 9, median - 6, top - 2, median + 6, top - 2)
                .end();
        return plot.svg.svg();
    }

    /** The exponent and its interval, on a line that marks the three known rules. */
    public static String interval(ForkFit fit, Language language) {
        double furthest = Double.isInfinite(fit.high()) || fit.n() == 1 ? fit.exponent() + 1 : fit.high();
        double end = Math.min(LARGEST_EXPONENT, Math.max(3.5, furthest + 0.2));
        double start = Math.min(fit.exponent(), fit.n() == 1 ? 1 : fit.low()) < 0.5 ? 0 : 0.5;
        ForkPlots plot = new ForkPlots(
                Axis.linear(FitMessages.chartExponentAxis(), start, end),
                72,
                Message.sentences(FitMessages.chartInterval(fit.summary()), fit.interval()),
                language);
        // On a long axis the three names would run together.
        boolean roomy = end - start < 4.2;
        double room = (roomy ? 1 : 2) * (plot.x(2) - plot.x(1)) - 4;
        plot.landmark(1, roomy ? FitMessages.chartRibbon() : Message.EMPTY, 26, room);
        plot.landmark(2, FitMessages.chartLeonardo(), 26, room);
        plot.landmark(3, roomy ? FitMessages.chartMurray() : Message.EMPTY, 26, room);
        double middle = 49;
        if (fit.n() > 1) {
            plot.band(SvgBuilder.GREEN, 0.4, fit.low(), fit.high(), middle - 9, middle + 9);
        }
        if (fit.high() > end) {
            plot.svg
                    .polygon(SvgBuilder.GREEN, RIGHT, middle - 14, RIGHT + 14, middle, RIGHT, middle + 14)
                    .with("fill-opacity", 0.4)
                    .end();
        }
        plot.svg.circle(SvgBuilder.GREEN, plot.x(fit.exponent()), middle, 5.5).end();
        return plot.svg.svg();
    }

    private void dots(ForkSurvey survey) {
        int[] stacked = new int[BINS];
        for (MeasuredFork measured : survey.forks()) {
            Fork fork = measured.fork();
            double y = floor - BIN_WIDTH * (stacked[binOf(fork.v(), axis)]++ + 0.6);
            svg.circle(ForkSurvey.isDoubtful(fork) ? SvgBuilder.ORANGE : SvgBuilder.GREEN, x(fork.v()), y, 4.8)
                    .end();
        }
    }

    private void bars(int[] counts, int tallest, double top) {
        for (int bin = 0; bin < BINS; bin++) {
            if (counts[bin] > 0) {
                double left = LEFT + bin * BIN_WIDTH + 0.5;
                double right = left + BIN_WIDTH - 1;
                double y = floor - Math.max(1.5, (floor - top - BIN_WIDTH) * counts[bin] / tallest);
                svg.polygon(SvgBuilder.GREEN, left, floor, left, y, right, y, right, floor)
                        .end();
            }
        }
    }

    private void band(String colour, double opacity, double from, double to, double top, double bottom) {
        svg.polygon(colour, x(from), top, x(to), top, x(to), bottom, x(from), bottom)
                .with("fill-opacity", opacity)
                .end();
    }

    private void landmark(double value, Message name, double top, double room) {
        svg.line(SvgBuilder.INK, 1, x(value), top - 4, x(value), floor)
                .with("stroke-dasharray", "3 3")
                .with("stroke-opacity", 0.6)
                .end();
        svg.label(name, x(value), top - 16, "middle", SvgBuilder.INK, room);
    }

    /** A value past either end stands at that end. */
    private double x(double value) {
        return LEFT + Math.max(0, Math.min(1, axis.share(value))) * (RIGHT - LEFT);
    }

    private static int binOf(double v, Axis axis) {
        return (int) Math.max(0, Math.min(BINS - 1, axis.share(v) * BINS));
    }
}
