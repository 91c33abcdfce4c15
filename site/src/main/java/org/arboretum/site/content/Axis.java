package org.arboretum.site.content;

import java.util.List;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.SiteMessages;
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
    public record Tick(Message label, String note, boolean worded) {}

    /** A value as pages show it: rounded, and with its unit. */
    public static Message shown(Parameter parameter, Tree tree) {
        boolean rounds = parameter.kind() instanceof Range range && !range.whole() && !tree.isAuto(parameter);
        return parameter
                .kind()
                .display(rounds ? Decimals.significant(tree.number(parameter), 5) : tree.value(parameter));
    }

    /** One row or column in words, such as "b = 1.5". A label that is the author's own words stands alone. */
    public Message position(int index, Language language) {
        Tick tick = ticks.get(index);
        return tick.worded ? tick.label : SiteMessages.axisPosition(shortName(parameter, language), tick.label);
    }

    /** Such as "Imbalance b", or just "Angle" where the name would only repeat the label. */
    public String title(Language language) {
        return title(parameter, language);
    }

    public static String title(Parameter parameter, Language language) {
        String label = parameter.label().in(language);
        boolean repeats = isWord(parameter) && Words.lower(label).contains(parameter.name());
        return repeats || !shortName(parameter, language).equals(parameter.name())
                ? label
                : SiteMessages.axisTitle(parameter.label(), parameter.name()).in(language);
    }

    /** The name that links use, unless that is an English word and the label has been put into other words. */
    public static String shortName(Parameter parameter, Language language) {
        String label = parameter.label().in(language);
        return isWord(parameter) && !label.equals(parameter.label().english()) ? label : parameter.name();
    }

    /** And not a symbol, such as e or v. */
    private static boolean isWord(Parameter parameter) {
        return parameter.name().length() > 2;
    }
}
