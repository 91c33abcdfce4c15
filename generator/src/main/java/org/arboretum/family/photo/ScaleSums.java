package org.arboretum.family.photo;

import org.arboretum.geometry.Bisection;

/** The paper's sums over a tree's scales. Areas are in blocks, and count every overlap. */
final class ScaleSums {
    private final double[] scales;

    ScaleSums(double[] scales) {
        this.scales = scales;
    }

    /** A: each generation's area over the last one's. */
    double areaRatio() {
        return sumOfPowers(2);
    }

    double area(int generations) {
        double area = 0;
        for (int generation = 0; generation < generations; generation++) {
            area = 1 + area * areaRatio();
        }
        return area;
    }

    /** 1 / (1 − A), or NaN where the series diverges. A sum that misses 1 only by rounding diverges too. */
    double limit() {
        return areaRatio() < 1 - 1e-12 ? 1 / (1 - areaRatio()) : Double.NaN;
    }

    /** The paper's estimate, log j / log(1 / mean scale). */
    double meanScaleDimension() {
        return Math.log(scales.length) / Math.log(scales.length / sumOfPowers(1));
    }

    /** The D with Σ scale^D = 1. Twelve joints of the largest scale have 48.4. */
    double dimension() {
        return scales.length > 1 ? Bisection.edge(0, 64, 55, power -> sumOfPowers(power) >= 1) : 0;
    }

    private double sumOfPowers(double power) {
        double sum = 0;
        for (double scale : scales) {
            sum += Math.pow(scale, power);
        }
        return sum;
    }
}
