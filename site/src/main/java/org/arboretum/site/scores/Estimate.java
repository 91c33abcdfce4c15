package org.arboretum.site.scores;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.fit.StudentT;

/** A statistic with its 95% interval. Each is NaN where the values are too few, or too alike, to give it. */
public record Estimate(double value, double low, double high) {
    private static final double NORMAL_95 = 1.959963984540054;

    /** The interval is Student's. */
    static Estimate ofMean(double[] values) {
        int n = values.length;
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double halfWidth = StudentT.critical95(n - 1) * Math.sqrt(squares / (n - 1) / n);
        return new Estimate(mean, mean - halfWidth, mean + halfWidth);
    }

    /**
     * Spearman's ρ: the correlation of the ranks, where equal values share the mean of theirs. The interval is Fisher's,
     * with Bonett and Wright's variance (1 + ρ²/2)/(n − 3).
     */
    static Estimate ofRankCorrelation(double[] first, double[] second) {
        int n = first.length;
        double[] one = centredRanks(first);
        double[] other = centredRanks(second);
        double rho = n < 3 ? Double.NaN : dot(one, other) / Math.sqrt(dot(one, one) * dot(other, other));
        if (n < 4 || Math.abs(rho) >= 1) {
            return new Estimate(rho, Double.NaN, Double.NaN);
        }
        double z = Math.log((1 + rho) / (1 - rho)) / 2;
        double halfWidth = NORMAL_95 * Math.sqrt((1 + rho * rho / 2) / (n - 3));
        return new Estimate(rho, Math.tanh(z - halfWidth), Math.tanh(z + halfWidth));
    }

    private static double[] centredRanks(double[] values) {
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        double[] ranks = new double[values.length];
        int start = 0;
        for (int end = 1; end <= values.length; end++) {
            if (end == values.length || values[order.get(end)] != values[order.get(start)]) {
                for (int tied : order.subList(start, end)) {
                    ranks[tied] = (start + end - values.length) / 2.0;
                }
                start = end;
            }
        }
        return ranks;
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
