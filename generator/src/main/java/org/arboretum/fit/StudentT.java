package org.arboretum.fit;

import org.arboretum.geometry.Bisection;

/** Student's t distribution, which widens an interval for the doubt in a standard error taken from few values. */
public final class StudentT {
    /** More degrees of freedom than this would change a quantile by under one part in ten thousand. */
    private static final int MOST_DEGREES = 20_000;

    private static final int HALVINGS = 50;

    private StudentT() {}

    /** How many standard errors a 95% interval reaches to each side. The mean of n values has n − 1 degrees. */
    public static double critical95(int degreesOfFreedom) {
        return critical(0.95, degreesOfFreedom);
    }

    /** The t for which this share of the distribution lies from −t to t; NaN with no degree of freedom. */
    static double critical(double share, int degreesOfFreedom) {
        if (degreesOfFreedom < 1) {
            return Double.NaN;
        }
        int degrees = Math.min(degreesOfFreedom, MOST_DEGREES);
        double theta = Bisection.edge(0, Math.PI / 2, HALVINGS, tried -> shareWithin(tried, degrees) < share);
        return Math.sqrt(degrees) * Math.tan(theta);
    }

    /** With t = √degrees · tan θ, the density is a power of cos θ, whose integral is a finite sum. */
    private static double shareWithin(double theta, int degrees) {
        boolean odd = degrees % 2 == 1;
        double cos = Math.cos(theta);
        double term = odd ? cos : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }
        return odd ? (theta + Math.sin(theta) * sum) * 2 / Math.PI : Math.sin(theta) * sum;
    }
}
