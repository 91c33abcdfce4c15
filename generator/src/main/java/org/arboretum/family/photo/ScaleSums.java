package org.arboretum.family.photo;

import org.arboretum.geometry.Bisection;

/**
 * The paper's sums over a tree's scales. Areas are in blocks, and count every overlap. Where the number of children
 * varies, a ratio or a dimension is that of the pattern as a whole.
 */
final class ScaleSums {
    private final double[] scales;
    private final Children children;
    private final int period;

    ScaleSums(double[] scales, Children children) {
        this.scales = scales;
        this.children = children;
        period = children.period();
    }

    /** A: each generation's area over the last one's, as a geometric mean. */
    double areaRatio() {
        return Math.pow(productOfSums(2), 1.0 / period);
    }

    double area(int generations) {
        double area = 0;
        for (int depth = generations - 1; depth >= 0; depth--) {
            area = 1 + area * sumOfPowers(depth, 2);
        }
        return area;
    }

    /** 1 / (1 − A), or NaN where the series diverges. A sum that misses 1 only by rounding diverges too. */
    double limit() {
        return areaRatio() < 1 - 1e-12 ? area(period) / (1 - productOfSums(2)) : Double.NaN;
    }

    /** The paper's estimate, log j / log(1 / mean scale). */
    double meanScaleDimension() {
        return Math.log(productOfSums(0)) / Math.log(productOfSums(0) / productOfSums(1));
    }

    /** The D with Σ scale^D = 1. Twelve joints of the largest scale have 48.4. */
    double dimension() {
        return productOfSums(0) > 1 ? Bisection.edge(0, 64, 55, power -> productOfSums(power) >= 1) : 0;
    }

    private double productOfSums(double power) {
        double product = 1;
        for (int depth = 0; depth < period; depth++) {
            product *= sumOfPowers(depth, power);
        }
        return product;
    }

    private double sumOfPowers(int depth, double power) {
        double sum = 0;
        for (int joint = 0; joint < scales.length; joint++) {
            sum += children.bears(depth, joint) ? Math.pow(scales[joint], power) : 0;
        }
        return sum;
    }
}
