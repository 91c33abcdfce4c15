package org.arboretum.site.scores;

import java.util.Comparator;
import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.param.Kind;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.site.csv.TreeCells;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/**
 * One value of a parameter that the experiment varies, as a table's heading or cell has it.
 *
 * @param number NaN for a value that is not a number; those sort last
 * @param place where a choice stands in its list, or -1
 */
record FactorLevel(String value, double number, int place, Message label) implements Comparable<FactorLevel> {
    private static final int LONGEST_LABEL = 24;
    private static final Comparator<FactorLevel> ORDER = Comparator.comparingDouble(FactorLevel::number)
            .thenComparingInt(FactorLevel::place)
            .thenComparing(FactorLevel::value);

    static FactorLevel of(Tree tree, Parameter parameter) {
        String value = TreeCells.value(tree, parameter.name());
        double number = Decimals.parse(value);
        Kind kind = parameter.kind();
        if (kind instanceof Range range && !Double.isNaN(number)) {
            return new FactorLevel(
                    value, number, -1, range.display(range.whole() ? value : Decimals.significant(number, 5)));
        }
        int place = kind.menu().options().indexOf(value);
        // Another family may have a parameter of this name, with values that this one does not know.
        Message label = value.isEmpty()
                ? Message.EMPTY
                : Tree.parameter(tree.family(), parameter.name()).kind().display(value);
        boolean cut = value.length() > LONGEST_LABEL;
        return new FactorLevel(
                value, Double.NaN, place, cut ? Message.verbatim(value.substring(0, LONGEST_LABEL) + "…") : label);
    }

    /** The different values that the rows have, in order. */
    static List<FactorLevel> in(List<ScoreTable.Row> rows, Parameter parameter) {
        return rows.stream()
                .map(row -> of(row.tree(), parameter))
                .distinct()
                .sorted()
                .toList();
    }

    boolean isNumber() {
        return !Double.isNaN(number);
    }

    @Override
    public int compareTo(FactorLevel other) {
        return ORDER.compare(this, other);
    }
}
