package org.arboretum.fit;

import org.jspecify.annotations.Nullable;

/**
 * Even steps that the logarithms of some diameters gather on, as a symmetric tree's do. Bins of any other width
 * would hold now more levels and now fewer, which tilts the fit.
 *
 * @param step the logarithm of the ratio from one level to the next
 * @param phase where a level lies, as a share of a step
 * @param strength from 0 for diameters spread evenly between the levels, to 1 for all on them
 */
record LogPeriodicity(double step, double phase, double strength) {
    private static final int MOST_SAMPLES = 200;
    private static final int FEWEST_SAMPLES = 15;
    private static final double CONVINCING = 0.75;
    private static final double SHORTEST_STEP = 0.1;
    private static final double LONGEST_STEP = 1.5;

    /** The convincing periodicity with the longest steps, if there is one. Half its step would convince as well. */
    static @Nullable LogPeriodicity in(Diameters diameters) {
        if (diameters.count() < FEWEST_SAMPLES) {
            return null;
        }
        // Ranks that grow by a ratio give the few thick branches as much weight as the many thin ones.
        double[] logs = new double[MOST_SAMPLES];
        int count = 0;
        for (int rank = 1; rank <= diameters.count() && count < MOST_SAMPLES; rank += 1 + rank / 12) {
            logs[count++] = Math.log(diameters.ranked(rank));
        }
        double longest = Math.min(LONGEST_STEP, (logs[0] - logs[count - 1]) / 2.5);
        LogPeriodicity best = null;
        for (double step = longest; step > SHORTEST_STEP; step *= 0.9995) {
            LogPeriodicity tried = of(step, logs, count);
            if (best != null && tried.strength < best.strength) {
                break;
            }
            best = tried.strength > CONVINCING ? tried : null;
        }
        return best;
    }

    /** Halfway between two levels, at or below the level nearest to this diameter. */
    double gapUnder(double diameter) {
        return Math.exp(step * (Math.floor(Math.log(diameter) / step - phase + 0.5) + phase - 0.5));
    }

    /** Winds the logarithms round a circle, one turn to a step, and finds their mean. */
    private static LogPeriodicity of(double step, double[] logs, int count) {
        double x = 0;
        double y = 0;
        for (int i = 0; i < count; i++) {
            x += Math.cos(2 * Math.PI * logs[i] / step);
            y += Math.sin(2 * Math.PI * logs[i] / step);
        }
        return new LogPeriodicity(step, Math.atan2(y, x) / (2 * Math.PI), Math.sqrt(x * x + y * y) / count);
    }
}
