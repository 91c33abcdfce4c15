package org.arboretum.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Bisection;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;

/**
 * The exponent x for which parent^x = Σ child^x holds on average over some forks. Unlike {@link PowerLawFit}, it does
 * not matter which of a tree's forks were measured.
 *
 * <p>The interval holds every x that Student's t test of mean g(x) = 0 does not reject, as in Fieller's interval for a
 * ratio. The estimate ± t standard errors would miss up to four times in ten on lopsided forks, where g is far from
 * straight.
 *
 * @param standardError NaN for a single fork, as are the interval's ends
 * @param low the lower end of the 95% interval
 * @param high its upper end, which is infinite where the forks set no upper limit
 */
public record ForkFit(int n, double exponent, double standardError, double low, double high) {
    /** The interval has been checked by simulation from this many forks up. */
    private static final int FEW = 7;

    private static final double LARGEST_EXPONENT = 50;
    private static final double SMALLEST_EXPONENT = 1e-3;
    private static final int MOST_STEPS = 200;
    private static final double STRIDE = 1.25;
    private static final int HALVINGS = 24;

    /** Less than this is the rounding of doubles. */
    private static final double NOTHING = 1e-7;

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
        if (n == 1) {
            return new ForkFit(n, exponent, Double.NaN, Double.NaN, Double.NaN);
        }
        double twoSided = StudentT.critical95(n - 1);
        double oneSided = StudentT.critical(0.9, n - 1);
        DoublePredicate plausible = x -> {
            MeanExcess g = MeanExcess.of(forks, x);
            return g.value >= -twoSided * g.error
                    && g.value <= Math.max(twoSided * g.error, g.bias + oneSided * g.error);
        };
        MeanExcess atRoot = MeanExcess.of(forks, exponent);
        return new ForkFit(
                n,
                exponent,
                atRoot.error / -atRoot.slope,
                end(exponent, 1 / STRIDE, plausible),
                end(exponent, STRIDE, plausible));
    }

    /** Such as "2.02". */
    public Message summary() {
        return shown(exponent);
    }

    /** The 95% interval in words, or nothing for a single fork. */
    public Message interval() {
        if (n == 1) {
            return Message.EMPTY;
        }
        return Double.isInfinite(high)
                ? FitMessages.forksOpenInterval(shown(low))
                : FitMessages.forksInterval(shown(low), shown(high));
    }

    /** What the interval says of Leonardo's rule, or nothing where it cannot be leant on. */
    public Message verdict() {
        if (n == 1 || hasNoScatter()) {
            return Message.EMPTY;
        }
        if (!holds(2)) {
            return FitMessages.forksVerdict(high < 2 ? "below" : "above");
        }
        return FitMessages.forksVerdict(holds(1) || holds(3) ? "open" : "agrees");
    }

    /** Why the result should not be leant on. */
    public List<Message> cautions() {
        List<Message> cautions = new ArrayList<>();
        if (n == 1) {
            cautions.add(FitMessages.forksOnlyOne(FEW));
        } else if (hasNoScatter()) {
            cautions.add(FitMessages.forksNoScatter());
        } else if (n < FEW) {
            cautions.add(FitMessages.forksFew(FEW));
        }
        if (Double.isInfinite(high)) {
            cautions.add(FitMessages.forksNoUpperLimit());
        }
        return cautions;
    }

    /** Whether the interval holds this exponent. */
    boolean holds(double candidate) {
        return candidate >= low - NOTHING && candidate <= high + NOTHING;
    }

    private boolean hasNoScatter() {
        return standardError < NOTHING;
    }

    /** A narrow interval gets a third decimal. */
    private Message shown(double value) {
        return Message.numeral(Decimals.padded(value, high - low < 0.1 ? 3 : 2));
    }

    /** The mean of g is convex and starts above 0, so Newton's method climbs from 0 to its first root, if any. */
    private static double root(List<Fork> forks) {
        double x = 0;
        for (int i = 0; i < MOST_STEPS && x <= LARGEST_EXPONENT; i++) {
            MeanExcess g = MeanExcess.of(forks, x);
            if (g.slope > -1e-9) {
                break;
            }
            x -= g.value / g.slope;
            if (Math.abs(g.value / g.slope) < 1e-10) {
                return x;
            }
        }
        return Double.NaN;
    }

    /** Strides away from the estimate until an exponent is rejected, and then finds the edge. */
    private static double end(double estimate, double stride, DoublePredicate plausible) {
        double inside = estimate;
        while (plausible.test(inside * stride)) {
            inside *= stride;
            if (inside > LARGEST_EXPONENT || inside < SMALLEST_EXPONENT) {
                return stride > 1 ? Double.POSITIVE_INFINITY : 0;
            }
        }
        return Bisection.edge(inside, inside * stride, HALVINGS, plausible);
    }

    /**
     * The mean of g over the forks at one exponent.
     *
     * @param error the standard error of that mean
     * @param bias how far it is lifted if all the scatter is errors of measurement. It does not shrink as forks are
     *     added, so it tells with some hundreds of them.
     */
    private record MeanExcess(double value, double slope, double error, double bias) {
        static MeanExcess of(List<Fork> forks, double exponent) {
            int count = 0;
            double mean = 0;
            double squares = 0;
            double slope = 0;
            double concentration = 0;
            for (Fork fork : forks) {
                Fork.Excess excess = fork.excessAt(exponent);
                // Welford's update, which stays exact where the forks hardly differ.
                double step = excess.value() - mean;
                mean += step / ++count;
                squares += step * (excess.value() - mean);
                slope += excess.slope() / forks.size();
                concentration += excess.concentration() / forks.size();
            }
            // A relative error σ in each width gives g a variance of x²σ²(1 + S) and a mean of x²σ²(1 − S)/2.
            double variance = squares / Math.max(1, count - 1);
            double bias = variance * (1 - concentration) / (2 * (1 + concentration));
            return new MeanExcess(mean, slope, Math.sqrt(variance / count), bias);
        }
    }
}
