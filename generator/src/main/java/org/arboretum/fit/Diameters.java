package org.arboretum.fit;

import java.util.Arrays;
import org.arboretum.BadInputException;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.tree.Model;

/** Some branches' diameters, in any one unit, sorted so that those above a size are counted at once. */
public final class Diameters {
    /** A diameter this close below a bin's edge is on the edge: 0.1 · 3 is not quite 0.3. */
    private static final double SLACK = 1e-9;

    private final double[] rising;

    /** Copies the values, leaving out any that is not a finite number above zero. */
    public Diameters(double... values) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (value > 0 && value < Double.POSITIVE_INFINITY) {
                kept[count++] = value;
            }
        }
        rising = Arrays.copyOf(kept, count);
        Arrays.sort(rising);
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
}
