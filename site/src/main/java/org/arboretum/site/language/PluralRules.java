package org.arboretum.site.language;

import java.util.List;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * Chooses a number's plural category by the rules of Unicode Technical Standard 35, part 3.
 *
 * @param text the rules with signs for their words, as in {@code one:i=1&v=0;few:i%10=2~4&i%100!12~14|n=0}. The signs
 *     {@code | & ! ~} stand for {@code or and != ..}, and "other" has no rule.
 */
record PluralRules(String text) {
    static final String OTHER = "other";
    static final PluralRules ENGLISH = new PluralRules("one:i=1&v=0");

    String categoryOf(double number) {
        // Browsers, too, round to three places before they choose.
        double size = Math.rint(Math.abs(number) * 1000) / 1000;
        for (String rule : Words.split(text, ';')) {
            int colon = rule.indexOf(':');
            for (String alternative : Words.split(rule.substring(colon + 1), '|')) {
                boolean holds = colon > 0 && Double.isFinite(size);
                for (String relation : Words.split(alternative, '&')) {
                    holds = holds && holds(relation, size);
                }
                if (holds) {
                    return rule.substring(0, colon);
                }
            }
        }
        return OTHER;
    }

    private static boolean holds(String relation, double size) {
        int sign = Math.max(relation.indexOf('='), relation.indexOf('!'));
        double value = operand(relation.charAt(0), size);
        if (sign > 1) {
            value %= Decimals.parse(relation.substring(2, sign));
        }
        boolean listed = false;
        for (String range : Words.split(relation.substring(sign + 1), ',')) {
            List<String> ends = Words.split(range, '~');
            listed |= value % 1 == 0
                    && value >= Decimals.parse(ends.get(0))
                    && value <= Decimals.parse(ends.get(ends.size() - 1));
        }
        return listed == (relation.charAt(sign) == '=');
    }

    /** n is the number and i its whole part; f and t are its decimals, which v and w count; e is a power of ten. */
    private static double operand(char name, double size) {
        double decimals = Math.rint(size % 1 * 1000);
        int places = 3;
        while (places > 0 && decimals % 10 == 0) {
            decimals /= 10;
            places--;
        }
        return switch (name) {
            case 'n' -> size;
            case 'i' -> Math.floor(size);
            case 'v', 'w' -> places;
            case 'f', 't' -> decimals;
            default -> 0;
        };
    }
}
