package org.arboretum.fit.table;

import java.util.List;
import org.arboretum.text.Decimals;

/** Knows a last row of totals or averages that has no label, by its numbers. */
final class UnlabelledSummary {
    private static final int FEWEST_ROWS_ABOVE = 3;

    /** Among forks that are much alike, a real one often equals the mean, so only a rarer match than this counts. */
    private static final double MOST_CHANCE = 1e-3;

    private UnlabelledSummary() {}

    /** Whether each of the last row's widths is its column's mean, or each its column's sum, as far as it has digits. */
    static boolean ends(List<Row> rows, List<Integer> columns, NumberReader numbers) {
        Row last = rows.get(rows.size() - 1);
        boolean means = true;
        boolean sums = true;
        double chance = 1;
        int matched = 0;
        for (int column : columns) {
            if (!last.cell(column).isNumber()) {
                continue;
            }
            double sum = 0;
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            int count = 0;
            for (Row row : rows.subList(0, rows.size() - 1)) {
                if (row.cell(column).isNumber()) {
                    double width = numbers.read(row.line(), row.cell(column));
                    sum += width;
                    least = Math.min(least, width);
                    most = Math.max(most, width);
                    count++;
                }
            }
            double value = numbers.read(last.line(), last.cell(column));
            double step = lastPlaceOf(value);
            means &= Math.abs(value - sum / count) <= 0.501 * step;
            sums &= Math.abs(value - sum) <= 0.501 * step;
            chance *= step / Math.max(step, most - least);
            matched += count >= FEWEST_ROWS_ABOVE ? 1 : 0;
        }
        return matched >= MixedRows.FULL && ((means && chance < MOST_CHANCE) || (sums && chance < 1));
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
