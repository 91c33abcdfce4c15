package org.arboretum.fit;

import org.arboretum.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A lambda and a minimum to start from. Each has few digits, so that typing it in repeats the fit. */
public final class Suggestions {
    private static final double USUAL_LAMBDA = 2;
    private static final int TRIED_MINIMA = 40;

    private final Diameters diameters;
    private final @Nullable LogPeriodicity periodicity;

    public Suggestions(Diameters diameters) {
        this.diameters = diameters;
        periodicity = LogPeriodicity.in(diameters);
    }

    /** The ratio between sizes where they come in even steps, and otherwise 2. */
    public double lambda() {
        return periodicity == null ? USUAL_LAMBDA : Decimals.roundToDigits(Math.exp(periodicity.step()), 4);
    }

    /**
     * The minimum above which the bins stray least from their own power law. That follows Clauset, Shalizi and
     * Newman, "Power-law distributions in empirical data".
     */
    public double minimum(double lambda) {
        if (diameters.count() == 0) {
            return 1;
        }
        double lowest = Math.max(PowerLawFit.MINIMA.min(), diameters.thinnest());
        double span = Math.max(1, diameters.ranked(Math.min(PowerLawFit.FEW, diameters.count())) / lowest);
        double best = edgeUnder(lowest);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= TRIED_MINIMA; i++) {
            int rank = Math.max(1, diameters.atLeast(lowest * Math.pow(span, (double) i / TRIED_MINIMA)));
            double tried = edgeUnder(diameters.ranked(rank));
            double distance = distance(lambda, tried);
            if (distance < least) {
                least = distance;
                best = tried;
            }
        }
        return best;
    }

    /**
     * The Kolmogorov–Smirnov distance at the bins' edges, plus what chance could hide in so few branches: two or three
     * bins fit any law. It is infinite where there is no fit.
     */
    private double distance(double lambda, double minimum) {
        if (!PowerLawFit.exists(diameters, lambda, minimum)) {
            return Double.POSITIVE_INFINITY;
        }
        PowerLawFit fit = PowerLawFit.of(diameters, lambda, minimum);
        double most = 0;
        for (double edge = minimum; diameters.atLeast(edge / lambda) > 0; edge *= lambda) {
            most = Math.max(most, Math.abs(diameters.branchesAtLeast(edge) - fit.expected(edge)));
        }
        return most / fit.n() + 1 / Math.sqrt(fit.n());
    }

    /** Where sizes come in steps it lies between two, so no rounding of lambda moves a size to another bin. */
    private double edgeUnder(double diameter) {
        return roundedDown(periodicity == null ? diameter : periodicity.gapUnder(diameter));
    }

    private static double roundedDown(double value) {
        double near = Decimals.roundToDigits(value, 3);
        double unit = Math.pow(10, Math.floor(Math.log10(value)) - 2);
        return Math.max(
                PowerLawFit.MINIMA.min(), near > value * (1 + 1e-12) ? Decimals.roundToDigits(near - unit, 3) : near);
    }
}
