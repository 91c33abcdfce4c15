package org.arboretum.message;

import java.util.List;
import org.arboretum.text.Words;

/**
 * How a language writes a number in the digits 0 to 9.
 *
 * @param fewestLeading the fewest digits that stand before the only group mark: 2 in Spanish, which writes 1023
 * @param higherGroups the digits in each group but the last: 2 in India, which writes 1,00,000
 */
public record NumberStyle(String decimalMark, String groupMark, String minusSign, int fewestLeading, int higherGroups) {
    public static final NumberStyle ENGLISH = new NumberStyle(".", ",", "-", 1, 3);

    private static final int LAST_GROUP = 3;

    /** Reads the components, with a | between them. */
    public static NumberStyle parse(String text) {
        List<String> parts = Words.split(text, '|');
        return new NumberStyle(
                parts.get(0),
                parts.get(1),
                parts.get(2),
                Integer.parseInt(parts.get(3)),
                Integer.parseInt(parts.get(4)));
    }

    /** What {@link #parse} reads. */
    public String text() {
        return decimalMark + "|" + groupMark + "|" + minusSign + "|" + fewestLeading + "|" + higherGroups;
    }

    /** Takes English digits. They are grouped only if they come grouped, so that a seed stays as it is typed. */
    public String write(String english) {
        int start = english.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < english.length() && "0123456789,".indexOf(english.charAt(end)) >= 0) {
            end++;
        }
        String whole = english.substring(start, end);
        return (start > 0 ? minusSign : "")
                + (whole.contains(",") ? grouped(whole.replace(",", "")) : whole)
                + english.substring(end).replace(".", decimalMark);
    }

    private String grouped(String digits) {
        StringBuilder text = new StringBuilder(digits);
        if (digits.length() >= LAST_GROUP + fewestLeading) {
            for (int at = digits.length() - LAST_GROUP; at > 0; at -= higherGroups) {
                text.insert(at, groupMark);
            }
        }
        return text.toString();
    }
}
