package org.arboretum.family.plant;

import org.arboretum.diagram.Axis;
import org.arboretum.diagram.Chart;
import org.arboretum.diagram.Diagram;
import org.arboretum.diagram.SvgBuilder;
import org.arboretum.family.plant.growth.Census;
import org.arboretum.family.plant.growth.Growth;
import org.arboretum.family.plant.growth.Odds;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.PlantMessages;
import org.arboretum.text.Decimals;

/**
 * A histogram of the living buds of a hundred plants, against the expected value. They are the seeds 0 to 99, or 100
 * to 199 and so on, whichever hold the pictured plant. So two samples are the same or have no plant in common.
 */
final class HundredPlants {
    private static final int PLANTS = 100;
    private static final int MOST_BARS = 60;
    private static final int[] ROUND = {1, 2, 5};
    private static final double TEXT_SIZE = 19;

    private final int firstSeed;
    private final int[] buds = new int[PLANTS];
    private final double expected;
    private int most;
    private int total;
    private int dead;
    private boolean tooLarge;

    private HundredPlants(Odds odds, int children, int seed) {
        firstSeed = Math.min(seed - seed % PLANTS, Integer.MAX_VALUE - (PLANTS - 1));
        expected = odds.expectedLiving(children);
        for (int i = 0; i < PLANTS && !tooLarge; i++) {
            buds[i] = Census.living(odds, children, firstSeed + i);
            tooLarge = buds[i] == Census.TOO_LARGE;
            most = Math.max(most, buds[i]);
            total += buds[i];
            dead += buds[i] == 0 ? 1 : 0;
        }
    }

    /** No plant is grown until it is drawn. */
    static Diagram of(Odds odds, int children, int seed) {
        return new Diagram(
                "hundred",
                PlantMessages.hundredTitle(),
                PlantMessages.hundredDescription(),
                language -> new HundredPlants(odds, children, seed).draw(seed, language));
    }

    private String draw(int seed, Language language) {
        if (tooLarge || expected > Growth.MOST_NODES) {
            return refusal(language);
        }
        double mean = (double) total / PLANTS;
        double rounded = Decimals.roundToPlaces(expected, 2);
        int own = buds[seed - firstSeed];
        double reach = Math.max(10, Math.max(most, expected));
        int width = barWidth(reach);
        int[] bars = new int[(int) (reach / width) + 1];
        int tallest = 0;
        for (int count : buds) {
            tallest = Math.max(tallest, ++bars[count / width]);
        }
        double top = 1.1 * Math.max(10, tallest);
        Message first = Message.numeral(Integer.toString(firstSeed));
        Message last = Message.numeral(Integer.toString(firstSeed + PLANTS - 1));
        Chart chart = new Chart(
                Axis.linear(PlantMessages.hundredBudsAxis(), -0.5 * width, (bars.length + 0.5) * width),
                Axis.linear(PlantMessages.hundredPlantsAxis(), 0, top),
                Message.sentences(
                        PlantMessages.hundredDescription(),
                        PlantMessages.hundredSummary(first, last, mean, rounded, dead, most)),
                language);
        for (int bar = 0; bar < bars.length; bar++) {
            int base = bar == 0 ? dead : 0;
            block(chart, SvgBuilder.GREEN, bar * width, width, base, bars[bar]);
        }
        block(chart, SvgBuilder.ORANGE, 0, width, 0, dead);
        chart.curve(Message.EMPTY, SvgBuilder.BLUE, mean, 0, mean, top);
        chart.markup()
                .line(SvgBuilder.PLUM, 2.2, chart.x(expected), chart.y(0), chart.x(expected), chart.y(top))
                .with("stroke-dasharray", "7 5")
                .end();
        double middle = own / width * width + (width - 1) / 2.0;
        chart.dots(PlantMessages.hundredOwn(own), SvgBuilder.INK, 5, middle, bars[own / width] + 0.03 * top);
        writeFigure(chart, 0, PlantMessages.hundredSeeds(first, last), "none");
        writeFigure(chart, 1, PlantMessages.hundredMean(mean), SvgBuilder.BLUE);
        writeFigure(chart, 2, PlantMessages.hundredExpected(rounded), SvgBuilder.PLUM);
        writeFigure(chart, 3, PlantMessages.hundredDead(dead), SvgBuilder.ORANGE);
        writeFigure(chart, 4, PlantMessages.hundredMost(most), SvgBuilder.GREEN);
        return chart.svg();
    }

    /** How many neighbouring counts share a bar: 1, 2, 5, 10 and so on. */
    private static int barWidth(double reach) {
        for (int power = 1; ; power *= 10) {
            for (int round : ROUND) {
                if (reach / (round * power) < MOST_BARS) {
                    return round * power;
                }
            }
        }
    }

    private static void block(Chart chart, String colour, int lowest, int width, int from, int to) {
        if (to > from) {
            double left = chart.x(lowest - 0.5) + 0.5;
            double right = chart.x(lowest + width - 0.5) - 0.5;
            double foot = chart.y(from);
            double head = chart.y(to);
            chart.markup()
                    .polygon(colour, left, foot, left, head, right, head, right, foot)
                    .end();
        }
    }

    /** The figures stand in the top right corner, which the long, low tail of the counts leaves free. */
    private static void writeFigure(Chart chart, int row, Message text, String colour) {
        SvgBuilder markup = chart.markup();
        double y = 56 + 1.4 * TEXT_SIZE * row;
        markup.circle(colour, 490, y, 6).end();
        markup.tag("g").with("font-size", TEXT_SIZE).open();
        markup.label(text, 476, y + 1, "end", SvgBuilder.INK);
        markup.close("g");
    }

    private static String refusal(Language language) {
        Message reason = PlantMessages.hundredTooLarge();
        Message advice = PlantMessages.hundredAdvice();
        SvgBuilder markup = new SvgBuilder(520, 90, Message.sentences(reason, advice), language);
        markup.label(reason, 260, 32, "middle", SvgBuilder.INK);
        markup.label(advice, 260, 58, "middle", SvgBuilder.INK);
        return markup.svg();
    }
}
