package org.arboretum.fit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The widths at one fork. Diameters, radii and girths all serve, in any one unit, since only their ratios count. */
public final class Fork {
    private final double parent;
    private final double[] children;

    /** ln(child / parent), which a fit needs at each of about a hundred exponents. */
    private final double[] logRatios;

    /** @throws IllegalArgumentException unless there are two or more children, and every width is finite and above 0 */
    public Fork(double parent, double... children) {
        boolean valid = children.length >= 2 && Diameters.isPositive(parent);
        for (double child : children) {
            valid &= Diameters.isPositive(child);
        }
        if (!valid) {
            throw new IllegalArgumentException("A fork needs a parent and two children, all wider than 0");
        }
        this.parent = parent;
        this.children = Arrays.copyOf(children, children.length);
        logRatios = new double[children.length];
        for (int i = 0; i < children.length; i++) {
            logRatios[i] = Math.log(children[i] / parent);
        }
    }

    public double parent() {
        return parent;
    }

    public double[] children() {
        return Arrays.copyOf(children, children.length);
    }

    /** The children's cross-sections together, over the parent's. Leonardo's rule is v = 1. */
    public double v() {
        double sum = 0;
        for (double child : children) {
            sum += child * child;
        }
        return sum / (parent * parent);
    }

    boolean hasChildAsThickAsParent() {
        return largestLogRatio() >= 0;
    }

    private double largestLogRatio() {
        double largest = Double.NEGATIVE_INFINITY;
        for (double logRatio : logRatios) {
            largest = Math.max(largest, logRatio);
        }
        return largest;
    }

    /**
     * How far a fork is from keeping an exponent x.
     *
     * @param value g(x) = ln Σ(child / parent)^x, which is 0 where the fork keeps x
     * @param slope g′(x)
     * @param concentration the sum of the squares of the children's shares in that Σ: ½ for two equal children
     */
    record Excess(double value, double slope, double concentration) {}

    /** The terms are taken relative to the largest, so that no power overflows. */
    Excess excessAt(double exponent) {
        double largest = largestLogRatio();
        double sum = 0;
        double slope = 0;
        double squares = 0;
        for (double logRatio : logRatios) {
            double term = logRatio == largest ? 1 : Math.exp(exponent * (logRatio - largest));
            sum += term;
            slope += term * logRatio;
            squares += term * term;
        }
        return new Excess(exponent * largest + Math.log(sum), slope / sum, squares / (sum * sum));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fork fork && parent == fork.parent && Arrays.equals(children, fork.children);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(parent) + Arrays.hashCode(children);
    }
}
