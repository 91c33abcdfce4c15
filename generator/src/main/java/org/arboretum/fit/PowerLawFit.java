package org.arboretum.fit;

import org.arboretum.BadInputException;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;

/**
 * The exponent x for which the number of branches at least as thick as d falls as d^−x. It is the maximum likelihood
 * estimate of Newberry and Savage, "Self-similar processes follow a power law in discrete logarithmic space".
 *
 * @param lambda the ratio from one bin's edge to the next
 * @param minimum the lowest edge; thinner branches are left out
 * @param n how many branches are not left out, by their weights
 */
public record PowerLawFit(double lambda, double minimum, double n, double exponent, double standardError) {
    public static final Range LAMBDAS = Range.of(1.01, 100).logarithmicSlider(1.1, 4);
    public static final Range MINIMA = Range.of(1e-30, 1e30);

    /** The standard error is a large-sample formula, and is not to be trusted on fewer branches than this. */
    static final int FEW = 30;

    /**
     * Fits the diameters from the minimum up.
     *
     * @throws BadInputException if they are too few or too alike, saying what would help
     */
    public static PowerLawFit of(Diameters diameters, double lambda, double minimum) {
        if (!(lambda >= LAMBDAS.min() && lambda <= LAMBDAS.max() && minimum >= MINIMA.min())) {
            throw new ValidationException(FitMessages.badSettings(LAMBDAS.min(), LAMBDAS.max()));
        }
        if (diameters.count() < 2) {
            throw new ValidationException(
                    diameters.count() == 0 ? FitMessages.noDiameters() : FitMessages.oneDiameter());
        }
        double n = diameters.branchesAtLeast(minimum);
        double thickest = Decimals.roundToDigits(diameters.thickest(), 6);
        if (diameters.atLeast(minimum) < 2) {
            throw new ValidationException(
                    n == 0
                            ? FitMessages.noneReachMinimum(minimum, thickest)
                            : FitMessages.oneReachesMinimum(minimum, thickest));
        }
        // A branch in bin k is counted at k edges, so this is the paper's Σk.
        double steps = 0;
        for (double edge = minimum * lambda; diameters.atLeast(edge) > 0; edge *= lambda) {
            steps += diameters.branchesAtLeast(edge);
        }
        if (steps == 0) {
            throw new ValidationException(FitMessages.oneBin(diameters.atLeast(minimum), thickest));
        }
        double growth = 1 + n / steps;
        double log = Math.log(lambda);
        return new PowerLawFit(
                lambda, minimum, n, Math.log(growth) / log, (growth - 1) / (Math.sqrt(n * growth) * log));
    }

    static boolean exists(Diameters diameters, double lambda, double minimum) {
        return diameters.atLeast(minimum) >= 2 && diameters.atLeast(minimum * lambda) > 0;
    }

    /** How many branches the power law expects to be at least this thick. */
    double expected(double diameter) {
        return n * Math.pow(minimum / diameter, exponent);
    }

    /** Such as "1.903 ± 0.097", with three decimals where the error is under 0.1. */
    public Message summary() {
        int places = standardError < 0.1 ? 3 : 2;
        return FitMessages.summary(
                Message.numeral(Decimals.padded(exponent, places)),
                Message.numeral(Decimals.padded(standardError, places)));
    }

    /** Why the result should not be leant on, or nothing. */
    Message caution() {
        return n < FEW ? FitMessages.fewBranches(FEW) : Message.EMPTY;
    }
}
