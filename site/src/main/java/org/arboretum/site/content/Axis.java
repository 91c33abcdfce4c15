package org.arboretum.site.content;

import java.util.List;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;

/** The rows or the columns of a grid. */
public record Axis(Parameter parameter, List<Tick> ticks) {
    /**
     * One row or column.
     *
     * @param note a second line under the label, or empty
     * @param worded whether the label is words of the author's, and not just a value
     */
    public record Tick(String label, String note, boolean worded) {}

    /** A value as pages show it: rounded, and with its unit. */
    public static String shown(Parameter parameter, Tree tree) {
        if (parameter.kind() instanceof Range range && !tree.isAuto(parameter)) {
            return (range.whole() ? tree.value(parameter) : Decimals.significant(tree.number(parameter), 5))
                    + range.unit();
        }
        return tree.value(parameter);
    }

    /** One row or column in words, such as "b = 1.5". A label that is the author's own words stands alone. */
    public String position(int index) {
        Tick tick = ticks.get(index);
        return tick.worded ? tick.label : parameter.name() + " = " + tick.label;
    }

    /** Such as "Imbalance b", or just "Angle" where the name would only repeat the label. */
    public String title() {
        return title(parameter);
    }

    public static String title(Parameter parameter) {
        boolean repeats = Words.lower(parameter.label().english()).contains(parameter.name())
                && parameter.name().length() > 2;
        return parameter.label() + (repeats ? "" : " " + parameter.name());
    }
}
