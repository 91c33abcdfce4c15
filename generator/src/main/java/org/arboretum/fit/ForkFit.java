package org.arboretum.fit;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;

/**
 * The exponent x for which parent^x = Σ child^x holds on average over some forks. Unlike {@link PowerLawFit}, it does
 * not matter which of a tree's forks were measured.
 *
 * @param standardError NaN for a single fork, as are the interval's ends
 * @param low the lower end of the 95% interval
 * @param high its upper end
 */
public record ForkFit(int n, double exponent, double standardError, double low, double high) {
    private static final double LARGEST_EXPONENT = 50;
    private static final int MOST_STEPS = 200;

    /**
     * Solves mean g(x) = 0, where g(x) = ln Σ(child / parent)^x.
     *
     * @throws BadInputException if there is no fork, or the children are too thick for any exponent
     */
    public static ForkFit of(List<Fork> forks) {
        if (forks.isEmpty()) {
            throw new ValidationException(FitMessages.noForks());
        }
        double exponent = root(forks);
        if (Double.isNaN(exponent)) {
            throw new ValidationException(FitMessages.noRoot());
        }
        int n = forks.size();
        double squares = 0;
        double slope = 0;
        for (Fork fork : forks) {
            Fork.Excess excess = fork.excessAt(exponent);
            squares += excess.value() * excess.value();
            slope += excess.slope() / n;
        }
        double error = n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1) / n) / -slope;
        double reach = StudentT.critical95(n - 1) * error;
        return new ForkFit(n, exponent, error, exponent - reach, exponent + reach);
    }

    /** The mean of g is convex and starts above 0, so Newton's method climbs from 0 to its first root, if any. */
    private static double root(List<Fork> forks) {
        double x = 0;
        for (int i = 0; i < MOST_STEPS && x <= LARGEST_EXPONENT; i++) {
            double value = 0;
            double slope = 0;
            for (Fork fork : forks) {
                Fork.Excess excess = fork.excessAt(x);
                value += excess.value();
                slope += excess.slope();
            }
            if (slope > -1e-9 * forks.size()) {
                break;
            }
            x -= value / slope;
            if (Math.abs(value / slope) < 1e-10) {
                return x;
            }
        }
        return Double.NaN;
    }
}
