package org.arboretum.fit;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;

/**
 * Asks whether diameters follow the power law that was fitted to them. Under the law, the same share of the branches
 * at every bin's edge reach the next edge. Both checks are likelihood-ratio tests of that.
 */
public final class PowerLawChecks {
    /** The normal deviate that is passed by chance one time in a hundred. */
    private static final double RARE = 2.326;

    /** The χ² of one degree that is passed by chance one time in two hundred, since several edges are tried. */
    private static final double RARE_CHANGE = 7.88;

    /** A bin in which the law expects fewer branches is too small to judge by itself. */
    private static final double FEWEST_EXPECTED = 5;

    /** Below this many branches, the checks often miss a sample that stops at a level of the tree. */
    private static final int ENOUGH_TO_CHECK = 100;

    /** With this share of the branches in the fit, the rest are too few to tell anything. */
    private static final double MOSTLY_FITTED = 0.85;

    private final Diameters diameters;
    private final PowerLawFit fit;

    /** How many branches reach each edge from the minimum up. The last is 0. */
    private final List<Double> reaching = new ArrayList<>();

    /** The sum of those. */
    private final double trials;

    public PowerLawChecks(Diameters diameters, PowerLawFit fit) {
        this.diameters = diameters;
        this.fit = fit;
        double sum = 0;
        for (double edge = fit.minimum(); diameters.atLeast(edge) > 0; edge *= fit.lambda()) {
            reaching.add(diameters.branchesAtLeast(edge));
            sum += diameters.branchesAtLeast(edge);
        }
        reaching.add(0.0);
        trials = sum;
    }

    /**
     * Every reason not to lean on the fit.
     *
     * @param truth the exponent that the tree is known to have, or NaN
     */
    public List<Message> warnings(double truth) {
        List<Message> warnings = new ArrayList<>(
                List.of(fit.caution(), fitsBadly() ? FitMessages.checkBadFit() : Message.EMPTY, drift()));
        warnings.removeIf(Message::isEmpty);
        // These two doubt that the sample is whole, which one of our own trees' is.
        if (warnings.isEmpty() && Double.isNaN(truth)) {
            warnings.add(fit.n() < ENOUGH_TO_CHECK ? FitMessages.checkTooFew(ENOUGH_TO_CHECK) : driftBelowMinimum());
            warnings.removeIf(Message::isEmpty);
        }
        if (Math.abs(fit.exponent() - truth) > fit.standardError()) {
            warnings.add(FitMessages.checkMissesTruth(Decimals.roundToDigits(truth, 4)));
        }
        if (!warnings.isEmpty()) {
            warnings.add(FitMessages.checkUseForks());
        }
        return warnings;
    }

    /** What the ± means. */
    public Message meaningOfError() {
        return Message.sentences(
                FitMessages.checkMeaning(),
                diameters.isWeighted()
                        ? FitMessages.checkWeights(Decimals.roundToDigits(sampledError(), 2))
                        : Message.EMPTY);
    }

    /** The standard error if each weight stands for branches that were not measured: Huber's sandwich estimate. */
    public double sampledError() {
        double meanBin = trials / fit.n() - 1;
        double scatter = 0;
        double edge = fit.minimum();
        for (int bin = 0; bin < reaching.size() - 1; bin++, edge *= fit.lambda()) {
            double squares =
                    diameters.squaredWeightsAtLeast(edge) - diameters.squaredWeightsAtLeast(edge * fit.lambda());
            scatter += squares * (bin - meanBin) * (bin - meanBin);
        }
        return fit.standardError() * Math.sqrt(scatter / (fit.n() * meanBin * (1 + meanBin)));
    }

    /** Whether the bins' counts stray from the law by more than chance allows. */
    private boolean fitsBadly() {
        double passing = 1 - fit.n() / trials;
        double statistic = 0;
        int cells = 0;
        int from = 0;
        while (from < reaching.size()) {
            // Thin bins are joined until the law expects enough in them, and the last takes all that is left.
            double above = fit.n() * Math.pow(passing, from);
            int to = from + 1;
            while (to < reaching.size() && above - fit.n() * Math.pow(passing, to) < FEWEST_EXPECTED) {
                to++;
            }
            double beyond = fit.n() * Math.pow(passing, to);
            boolean last = to == reaching.size() || beyond < FEWEST_EXPECTED;
            double seen = reaching.get(from) - (last ? 0 : reaching.get(to));
            statistic += 2 * timesLog(seen, seen / (above - (last ? 0 : beyond)));
            cells++;
            from = last ? reaching.size() : to;
        }
        int degrees = cells - 2;
        // Wilson and Hilferty: the cube root of χ² over its degrees is nearly normal.
        double variance = 2.0 / (9 * Math.max(1, degrees));
        return degrees > 0 && statistic > degrees * Math.pow(1 - variance + RARE * Math.sqrt(variance), 3);
    }

    /** Finds the edge at which the bins above differ most from those below, and speaks if chance cannot explain it. */
    private Message drift() {
        double whole = logLikelihood(fit.n(), trials);
        double strongest = RARE_CHANGE;
        Message drift = Message.EMPTY;
        double below = 0;
        double edge = fit.minimum();
        for (int bin = 1; bin < reaching.size() - 2; bin++) {
            below += reaching.get(bin - 1);
            edge *= fit.lambda();
            double left = reaching.get(bin);
            double statistic = 2 * (logLikelihood(fit.n() - left, below) + logLikelihood(left, trials - below) - whole);
            if (statistic > strongest) {
                strongest = statistic;
                double exponent = -Math.log(1 - left / (trials - below)) / Math.log(fit.lambda());
                drift = FitMessages.checkDrift(Decimals.roundToDigits(edge, 3), Decimals.roundToDigits(exponent, 3));
            }
        }
        return drift;
    }

    /** A minimum that is chosen to fit well can hide a sample that stops at a level, but the part below gives it away. */
    private Message driftBelowMinimum() {
        double thinnest = diameters.thinnest();
        if (fit.n() > MOSTLY_FITTED * diameters.branches() || thinnest < PowerLawFit.MINIMA.min()) {
            return Message.EMPTY;
        }
        PowerLawFit whole = PowerLawFit.of(diameters, fit.lambda(), thinnest);
        boolean flatter = whole.exponent() < fit.exponent() - 2 * fit.standardError();
        return flatter && !new PowerLawChecks(diameters, whole).drift().isEmpty()
                ? FitMessages.checkDriftBelow(Decimals.roundToDigits(whole.exponent(), 3))
                : Message.EMPTY;
    }

    /** Of so many branches stopping short of the next edge, in so many tries, at the likeliest odds. */
    private static double logLikelihood(double stops, double tries) {
        return timesLog(stops, stops / tries) + timesLog(tries - stops, 1 - stops / tries);
    }

    private static double timesLog(double factor, double value) {
        return factor > 0 && value > 0 ? factor * Math.log(value) : 0;
    }
}
