package org.arboretum.twin;

import org.arboretum.fit.StudentT;

/**
 * One number of a tree, from several forks.
 *
 * @param least the smallest of the forks' values, and {@code most} the largest
 * @param low the lower end of the mean's 95% interval, and {@code high} the upper; NaN for one fork
 */
public record Estimate(double mean, double least, double most, double low, double high) {
    static Estimate arithmetic(double[] values) {
        int n = values.length;
        double mean = 0;
        double least = values[0];
        double most = values[0];
        for (double value : values) {
            mean += value / n;
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        double reach = n < 2 ? Double.NaN : StudentT.critical95(n - 1) * Math.sqrt(squares / (n - 1) / n);
        return new Estimate(mean, least, most, mean - reach, mean + reach);
    }

    /** For ratios, where twice too much and half too little should cancel. */
    static Estimate geometric(double[] values) {
        double[] logarithms = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            logarithms[i] = Math.log(values[i]);
        }
        Estimate log = arithmetic(logarithms);
        return new Estimate(
                Math.exp(log.mean), Math.exp(log.least), Math.exp(log.most), Math.exp(log.low), Math.exp(log.high));
    }

    /** Cuts the interval where no value can lie. */
    Estimate within(double min, double max) {
        return hasSpread() ? new Estimate(mean, least, most, Math.max(min, low), Math.min(max, high)) : this;
    }

    public boolean hasSpread() {
        return !Double.isNaN(low);
    }
}
