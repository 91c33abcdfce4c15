package org.arboretum.site.scores;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.arboretum.diagram.Axis;
import org.arboretum.diagram.Chart;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.ScoresMessages;
import org.arboretum.site.scores.ScoreList.Entry;

/** A comparison as a page shows it: the first file's scores across, the second's up, and the statistics beside. */
public record Scatter(Plot plot, List<Statistic> statistics, List<Unpaired> unpaired) {
    private static final int MOST_NAMED_DOTS = 500;
    private static final int MOST_LISTED = 50;

    /** One number, whose detail gives its interval and its meaning. */
    public record Statistic(Message name, Message value, Message detail) {}

    /**
     * The rows of one file that the other lacks.
     *
     * @param more how many are not listed; empty if all are
     */
    public record Unpaired(Message summary, List<Message> trees, Message more) {}

    static Scatter of(Comparison comparison, Message across, Message up, Language language) {
        List<Unpaired> unpaired = new ArrayList<>();
        addUnpaired(unpaired, comparison.onlyInSecond(), up);
        addUnpaired(unpaired, comparison.onlyInFirst(), across);
        return new Scatter(plot(comparison, across, up, language), statistics(comparison, across, up), unpaired);
    }

    private static Plot plot(Comparison comparison, Message across, Message up, Language language) {
        List<Comparison.Pair> pairs = comparison.pairs();
        double highest = pairs.stream()
                .flatMapToDouble(pair ->
                        DoubleStream.of(pair.first().score(), pair.second().score()))
                .max()
                .orElseThrow();
        double top = Plot.topFor(highest);
        double margin = Plot.MARGIN / 2 * top;
        Message caption = ScoresMessages.scatterCaption(up, across);
        Chart chart = new Chart(
                Axis.linear(across, -margin, top + margin), Axis.linear(up, -margin, top + margin), caption, language);
        SvgBuilder markup = chart.markup();
        markup.line(SvgBuilder.INK, 1, chart.x(0), chart.y(0), chart.x(top), chart.y(top))
                .with("stroke-dasharray", "5 5")
                .with("stroke-opacity", 0.6)
                .end();
        double radius = Math.max(1.5, Math.min(5.5, 50 / Math.sqrt(pairs.size())));
        for (Comparison.Pair pair : pairs) {
            markup.circle(
                            SvgBuilder.GREEN,
                            chart.x(pair.first().score()),
                            chart.y(pair.second().score()),
                            radius)
                    .with("fill-opacity", 0.7)
                    .open();
            if (pairs.size() <= MOST_NAMED_DOTS) {
                Message tip = ScoresMessages.scatterDot(
                        name(pair.second()),
                        printed(pair.second().score()),
                        printed(pair.first().score()));
                markup.tag("title").holding(tip, "title");
            }
            markup.close("circle");
        }
        return new Plot(chart.svg(), caption);
    }

    private static List<Statistic> statistics(Comparison comparison, Message across, Message up) {
        Estimate rho = comparison.rankCorrelation();
        Estimate difference = comparison.meanDifference();
        int places = RankedScore.placesFor(Math.max(comparison.firstMean(), comparison.secondMean()));
        return List.of(
                new Statistic(
                        ScoresMessages.scatterCorrelation(),
                        Double.isNaN(rho.value()) ? ScoresMessages.scatterUndefined() : signed(rho.value(), 2),
                        Message.sentences(
                                interval(rho, 2),
                                Double.isNaN(rho.value())
                                        ? ScoresMessages.scatterUndefinedHelp()
                                        : ScoresMessages.scatterCorrelationHelp())),
                new Statistic(
                        ScoresMessages.scatterDifference(),
                        signed(difference.value(), Math.max(3, places)),
                        Message.sentences(
                                interval(difference, Math.max(3, places)),
                                ScoresMessages.scatterDifferenceHelp(up, across))),
                new Statistic(
                        ScoresMessages.scatterAbove(),
                        ScoresMessages.scatterAboveCount(
                                comparison.secondHigher(), comparison.pairs().size()),
                        ScoresMessages.scatterAboveHelp(up)));
    }

    private static Message interval(Estimate estimate, int places) {
        return Double.isNaN(estimate.low())
                ? Message.EMPTY
                : ScoresMessages.scatterInterval(signed(estimate.low(), places), signed(estimate.high(), places));
    }

    private static void addUnpaired(List<Unpaired> lists, List<Entry> entries, Message measure) {
        if (!entries.isEmpty()) {
            lists.add(new Unpaired(
                    ScoresMessages.scatterUnpaired(entries.size(), measure),
                    entries.stream().limit(MOST_LISTED).map(Scatter::name).toList(),
                    entries.size() > MOST_LISTED
                            ? ScoresMessages.scatterUnpairedMore(entries.size() - MOST_LISTED)
                            : Message.EMPTY));
        }
    }

    private static Message name(Entry entry) {
        return entry.tree() == null
                ? Message.verbatim(entry.name())
                : entry.tree().family().caption(entry.tree());
    }

    private static Message printed(double score) {
        return RankedScore.fixed(score, Math.max(3, RankedScore.placesFor(score)));
    }

    /** What rounds to zero has no sign. */
    private static Message signed(double value, int places) {
        Message size = RankedScore.fixed(Math.abs(value), places);
        return value <= -Math.pow(10, -places) / 2 ? ScoresMessages.negative(size) : size;
    }
}
