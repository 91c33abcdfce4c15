package org.arboretum.fit.table;

import java.util.List;
import org.arboretum.fit.Fork;
import org.arboretum.message.FitMessages;
import org.arboretum.message.ValidationException;

/**
 * One width as a table gives it.
 *
 * @param millimetres the size of its unit, or NaN where none is named
 * @param diameters as {@link Heading#diameters}
 */
record Width(double value, double millimetres, double diameters) {
    /** The cell's own unit comes before its column's. */
    static Width of(double value, Cell cell, Heading heading) {
        return new Width(value, sizeOf(cell.unit.isEmpty() ? heading.unit : cell.unit), heading.diameters);
    }

    /**
     * The fork of a parent and its children, all put into the parent's terms where the table mixes them.
     *
     * @throws org.arboretum.BadInputException if they are mixed, and one does not say what it is
     */
    static Fork fork(List<Width> parentFirst, int line, TableNotes notes) {
        double[] units = new double[parentFirst.size()];
        double[] kinds = new double[units.length];
        for (int i = 0; i < units.length; i++) {
            units[i] = parentFirst.get(i).millimetres;
            kinds[i] = parentFirst.get(i).diameters;
        }
        boolean mixedUnits = isMixed(units, line);
        boolean mixedKinds = isMixed(kinds, line);
        if (mixedUnits || mixedKinds) {
            notes.add(TableNotes.Kind.CONVERTED, line);
        }
        double[] children = new double[units.length - 1];
        for (int i = 1; i < units.length; i++) {
            children[i - 1] = parentFirst.get(i).value
                    * (mixedUnits ? units[i] / units[0] : 1)
                    * (mixedKinds ? kinds[0] / kinds[i] : 1);
        }
        return new Fork(parentFirst.get(0).value, children);
    }

    /** One that is not named is taken to be like the others, which needs them to agree. */
    private static boolean isMixed(double[] scales, int line) {
        double last = Double.NaN;
        boolean mixed = false;
        boolean unnamed = false;
        for (double scale : scales) {
            unnamed |= Double.isNaN(scale);
            mixed |= scale < last || scale > last;
            last = Double.isNaN(scale) ? last : scale;
        }
        if (mixed && unnamed) {
            throw new ValidationException(FitMessages.lineMixedUnits(line));
        }
        return mixed;
    }

    private static double sizeOf(String unit) {
        return switch (unit) {
            case "µm", "μm", "um" -> 0.001;
            case "mm" -> 1;
            case "cm" -> 10;
            case "m" -> 1000;
            case "in", "\"" -> 25.4;
            case "ft" -> 304.8;
            default -> Double.NaN;
        };
    }
}
