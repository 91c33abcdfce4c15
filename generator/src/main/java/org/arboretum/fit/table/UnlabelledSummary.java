package org.arboretum.fit.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arboretum.text.Decimals;

/** Knows last rows of totals, averages and other statistics that have no label, by their numbers. */
final class UnlabelledSummary {
    private static final int FEWEST_ROWS_ABOVE = 3;

    /** Places in what {@link #statistics} gives. */
    private static final int MEAN = 0;

    private static final int SUM = 1;
    private static final int LEAST = 2;
    private static final int MOST = 3;
    private static final int STATISTICS = 12;

    /** Among forks that are much alike, a real one often equals the mean, so only a rarer match than this counts. */
    private static final double MOST_CHANCE = 1e-3;

    private UnlabelledSummary() {}

    /** The last rows, if each is some statistic of those above them all, and one is surely their mean or their sum. */
    static List<Row> atEndOf(List<Row> rows, List<Integer> columns, NumberReader numbers) {
        for (int first = Math.max(FEWEST_ROWS_ABOVE, rows.size() - STATISTICS); first < rows.size(); first++) {
            List<Row> last = rows.subList(first, rows.size());
            boolean all = true;
            boolean sure = false;
            for (Row row : last) {
                Match match = all ? match(row, rows.subList(0, first), columns, numbers) : Match.NONE;
                all = match != Match.NONE;
                sure |= match == Match.SURE;
            }
            if (all && sure) {
                return last;
            }
        }
        return List.of();
    }

    private enum Match {
        NONE,
        POSSIBLE,
        SURE
    }

    /** Whether each of the row's widths is the same statistic of its column, as far as it has digits. */
    private static Match match(Row row, List<Row> above, List<Integer> columns, NumberReader numbers) {
        int candidates = (1 << STATISTICS) - 1;
        double chance = 1;
        int matched = 0;
        for (int column : columns) {
            if (!row.cell(column).isNumber()) {
                continue;
            }
            List<Double> widths = new ArrayList<>();
            for (Row other : above) {
                if (other.cell(column).isNumber()) {
                    widths.add(numbers.read(other.line(), other.cell(column)));
                }
            }
            double[] statistics = statistics(widths);
            double value = numbers.read(row.line(), row.cell(column));
            double step = lastPlaceOf(value);
            for (int kind = 0; kind < STATISTICS; kind++) {
                candidates &= Math.abs(value - statistics[kind]) <= 0.501 * step ? -1 : ~(1 << kind);
            }
            chance *= step / Math.max(step, statistics[MOST] - statistics[LEAST]);
            matched += widths.size() >= FEWEST_ROWS_ABOVE ? 1 : 0;
        }
        if (matched < MixedRows.FULL || candidates == 0) {
            return Match.NONE;
        }
        boolean sure = ((candidates & (1 << MEAN)) != 0 && chance < MOST_CHANCE)
                || ((candidates & (1 << SUM)) != 0 && chance < 1);
        return sure ? Match.SURE : Match.POSSIBLE;
    }

    /** What a spreadsheet's summary may hold. Deviation and variance come both for a sample and for a population. */
    private static double[] statistics(List<Double> widths) {
        double count = widths.size();
        double sum = 0;
        double[] sorted = new double[Math.max(1, widths.size())];
        for (int i = 0; i < widths.size(); i++) {
            sum += widths.get(i);
            sorted[i] = widths.get(i);
        }
        Arrays.sort(sorted);
        int last = sorted.length - 1;
        double median = (sorted[last / 2] + sorted[(last + 1) / 2]) / 2;
        double squares = 0;
        for (double width : widths) {
            squares += (width - sum / count) * (width - sum / count);
        }
        double deviation = Math.sqrt(squares / (count - 1));
        return new double[] {
            sum / count,
            sum,
            sorted[0],
            sorted[last],
            median,
            deviation,
            Math.sqrt(squares / count),
            deviation / Math.sqrt(count),
            squares / (count - 1),
            squares / count,
            sorted[last] - sorted[0],
            count
        };
    }

    /** 0.1 for 27.3, and 1 for a whole number. Sums are trusted to six places only. */
    private static double lastPlaceOf(double value) {
        int places = 0;
        while (places < 6 && Decimals.roundToPlaces(value, places) != value) {
            places++;
        }
        return Math.pow(10, -places);
    }
}
