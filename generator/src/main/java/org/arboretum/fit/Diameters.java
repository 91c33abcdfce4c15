package org.arboretum.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Model;

/**
 * Some branches' diameters, in any one unit, sorted so that those above a size are counted at once. Each has a weight,
 * which is the number of branches that it stands for.
 */
public final class Diameters {
    /** A diameter this close below a bin's edge is on the edge: 0.1 · 3 is not quite 0.3. */
    private static final double SLACK = 1e-9;

    private final double[] rising;

    /** At k, the sum of the weights of the k thickest, and of their squares. Both are empty where all weights are 1. */
    private final double[] weightSums;

    private final double[] squareSums;

    /** Copies the values, leaving out any that is not a finite number above zero. */
    public Diameters(double... values) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (isPositive(value)) {
                kept[count++] = value;
            }
        }
        rising = Arrays.copyOf(kept, count);
        Arrays.sort(rising);
        weightSums = new double[0];
        squareSums = weightSums;
    }

    /** The same with a weight for each value, which must be above zero too. */
    public Diameters(double[] values, double[] weights) {
        List<Integer> falling = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (isPositive(values[i]) && isPositive(weights[i])) {
                falling.add(i);
            }
        }
        falling.sort((one, other) -> Double.compare(values[other], values[one]));
        rising = new double[falling.size()];
        weightSums = new double[rising.length + 1];
        squareSums = new double[rising.length + 1];
        for (int rank = 1; rank <= rising.length; rank++) {
            int index = falling.get(rank - 1);
            rising[rising.length - rank] = values[index];
            weightSums[rank] = weightSums[rank - 1] + weights[index];
            squareSums[rank] = squareSums[rank - 1] + weights[index] * weights[index];
        }
    }

    /**
     * The diameters of one of our trees.
     *
     * @throws BadInputException if it has none
     */
    public static Diameters of(Model tree) {
        return ofTree(tree.diameters());
    }

    /** The same, from what {@link Model#diameters} gave. */
    public static Diameters ofTree(double[] widths) {
        Diameters diameters = new Diameters(widths);
        if (diameters.count() == 0) {
            throw new ValidationException(FitMessages.noWidths());
        }
        return diameters;
    }

    public int count() {
        return rising.length;
    }

    /** The diameter of this rank, from 1 for the thickest to {@link #count} for the thinnest. */
    public double ranked(int rank) {
        return rising[rising.length - rank];
    }

    public double thickest() {
        return ranked(1);
    }

    public double thinnest() {
        return rising[0];
    }

    /** How many are at least this thick. */
    public int atLeast(double diameter) {
        double edge = diameter * (1 - SLACK);
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) / 2;
            if (rising[middle] < edge) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return rising.length - low;
    }

    public boolean isWeighted() {
        return weightSums.length > 0;
    }

    /** How many branches all the diameters stand for. */
    public double branches() {
        return branchesAtLeast(0);
    }

    /** How many branches are at least this thick, by their weights. */
    double branchesAtLeast(double diameter) {
        return isWeighted() ? weightSums[atLeast(diameter)] : atLeast(diameter);
    }

    double squaredWeightsAtLeast(double diameter) {
        return isWeighted() ? squareSums[atLeast(diameter)] : atLeast(diameter);
    }

    /** Infinity is not. */
    static boolean isPositive(double value) {
        return value > 0 && value < Double.POSITIVE_INFINITY;
    }
}
