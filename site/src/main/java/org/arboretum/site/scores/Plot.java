package org.arboretum.site.scores;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.arboretum.diagram.Axis;
import org.arboretum.diagram.Chart;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.ScoresMessages;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.jspecify.annotations.Nullable;

/** A chart of scores, as an svg element. */
public record Plot(String svg, Message caption) {
    private static final List<String> COLOURS =
            List.of(SvgBuilder.GREEN, SvgBuilder.ORANGE, SvgBuilder.BLUE, SvgBuilder.PLUM);
    private static final FactorLevel ONLY_CURVE = new FactorLevel("", Double.NaN, -1, Message.EMPTY);
    private static final int MOST_SORTED = 500;

    /** The share of an axis left free at each end, so that no dot sits on the frame. */
    static final double MARGIN = 0.04;

    /**
     * The score against the one numeric parameter that varies, with a curve for each value of at most one other; null
     * where the rows are not like that.
     */
    static @Nullable Plot curves(List<ScoreTable.Row> rows, List<Parameter> varied, String measure, Language language) {
        Map<Boolean, List<Parameter>> numeric = varied.stream()
                .collect(Collectors.partitioningBy(
                        parameter -> FactorLevel.in(rows, parameter).stream().allMatch(FactorLevel::isNumber)));
        List<Parameter> others = numeric.getOrDefault(false, List.of());
        if (others.size() > 1 || varied.size() != others.size() + 1) {
            return null;
        }
        Parameter across = numeric.getOrDefault(true, List.of()).get(0);
        Map<FactorLevel, List<ScoreTable.Row>> series = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.tree().number(across)))
                .collect(Collectors.groupingBy(
                        row -> others.isEmpty() ? ONLY_CURVE : FactorLevel.of(row.tree(), others.get(0)),
                        TreeMap::new,
                        Collectors.toList()));
        if (series.size() > COLOURS.size()) {
            return null;
        }
        Message caption = others.isEmpty()
                ? ScoresMessages.plotCurve(measure, Charts.name(across, language))
                : ScoresMessages.plotCurves(
                        measure, Charts.name(across, language), Charts.name(others.get(0), language));
        Chart chart = new Chart(axis(rows, across), scoreAxis(rows, measure), caption, language);
        Iterator<String> colours = COLOURS.iterator();
        series.forEach((level, members) -> {
            String colour = colours.next();
            members.forEach(row -> whisker(chart, row.tree().number(across), row.score(), colour, 1.5));
            double[] points = members.stream()
                    .flatMapToDouble(row -> DoubleStream.of(
                            row.tree().number(across), row.score().value()))
                    .toArray();
            chart.curve(level.label(), colour, points);
            chart.dots(Message.EMPTY, colour, 3.5, points);
        });
        return new Plot(chart.svg(), caption);
    }

    /** The scores from best to worst, each with its standard deviation; null where the file has no deviations. */
    static @Nullable Plot sorted(List<ScoreTable.Row> rows, String measure, Language language) {
        if (rows.size() < 2 || rows.stream().allMatch(row -> row.score().deviation() == null)) {
            return null;
        }
        int count = Math.min(rows.size(), MOST_SORTED);
        Message caption = count < rows.size()
                ? ScoresMessages.plotSortedBest(measure, count)
                : ScoresMessages.plotSortedAll(measure, count);
        Chart chart = new Chart(
                Axis.linear(ScoresMessages.rank(), 0, Math.max(5, count + 1)),
                scoreAxis(rows, measure),
                caption,
                language);
        double size = Math.max(1, Math.min(3.5, 200.0 / count));
        for (int i = 0; i < count; i++) {
            whisker(chart, i + 1, rows.get(i).score(), SvgBuilder.GREEN, size);
            chart.dots(
                    Message.EMPTY,
                    SvgBuilder.INK,
                    size,
                    i + 1,
                    rows.get(i).score().value());
        }
        return new Plot(chart.svg(), caption);
    }

    private static void whisker(Chart chart, double at, Score score, String colour, double thickness) {
        if (score.deviation() != null) {
            double low = Math.max(0, score.value() - score.deviation());
            chart.markup()
                    .line(colour, thickness, chart.x(at), chart.y(low), chart.x(at), chart.y(top(score)))
                    .with("stroke-opacity", 0.4)
                    .end();
        }
    }

    private static double top(Score score) {
        return Math.min(1, score.value() + (score.deviation() == null ? 0 : score.deviation()));
    }

    private static Axis axis(List<ScoreTable.Row> rows, Parameter parameter) {
        DoubleSummaryStatistics values =
                rows.stream().mapToDouble(row -> row.tree().number(parameter)).summaryStatistics();
        double margin = MARGIN * (values.getMax() - values.getMin());
        Message title = parameter.kind() instanceof Range range && !range.unit().isEmpty()
                ? ScoresMessages.plotAxisWithUnit(parameter.label(), range.unit())
                : parameter.label();
        return Axis.linear(title, values.getMin() - margin, values.getMax() + margin);
    }

    private static Axis scoreAxis(List<ScoreTable.Row> rows, String measure) {
        double highest =
                rows.stream().mapToDouble(row -> top(row.score())).max().orElseThrow();
        return Axis.linear(Message.verbatim(measure), 0, topFor(highest));
    }

    /** Where an axis of scores ends. */
    static double topFor(double highest) {
        return highest > 0.5 ? 1 : Math.max(1e-3, highest * (1 + MARGIN));
    }
}
