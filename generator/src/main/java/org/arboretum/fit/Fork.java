package org.arboretum.fit;

/** The widths at one fork. Diameters, radii and girths all serve, in any one unit, since only their ratios count. */
public final class Fork {
    private final double parent;
    private final double[] children;

    /** @throws IllegalArgumentException unless there are two or more children, and every width is finite and above 0 */
    public Fork(double parent, double... children) {
        boolean valid = children.length >= 2 && isWidth(parent);
        for (double child : children) {
            valid &= isWidth(child);
        }
        if (!valid) {
            throw new IllegalArgumentException("A fork needs a parent and two children, all wider than 0");
        }
        this.parent = parent;
        this.children = children.clone();
    }

    public double parent() {
        return parent;
    }

    public double[] children() {
        return children.clone();
    }

    /** The children's cross-sections together, over the parent's. Leonardo's rule is v = 1. */
    public double v() {
        double sum = 0;
        for (double child : children) {
            sum += child * child;
        }
        return sum / (parent * parent);
    }

    /** The thickest child's width over the parent's. */
    double largestRatio() {
        double largest = 0;
        for (double child : children) {
            largest = Math.max(largest, child);
        }
        return largest / parent;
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
        double largest = largestRatio();
        double sum = 0;
        double slope = 0;
        double squares = 0;
        for (double child : children) {
            double term = Math.pow(child / parent / largest, exponent);
            sum += term;
            slope += term * Math.log(child / parent);
            squares += term * term;
        }
        return new Excess(exponent * Math.log(largest) + Math.log(sum), slope / sum, squares / (sum * sum));
    }

    private static boolean isWidth(double value) {
        return value > 0 && value < Double.POSITIVE_INFINITY;
    }
}
