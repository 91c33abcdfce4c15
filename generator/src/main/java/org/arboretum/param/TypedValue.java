package org.arboretum.param;

import org.arboretum.message.Language;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.text.Keystrokes;
import org.arboretum.text.Words;

/** Reads a box for a number, in which either a point or a comma may mark the decimals. */
public final class TypedValue {
    private static final String IN_NUMBER = "0123456789.,' ";

    private TypedValue() {}

    /**
     * What was typed, as a link spells it. Units, and whatever is no number, are left for the value's own check.
     *
     * @param range says whether the number must be whole, and how large it can be
     * @throws org.arboretum.BadInputException if it has two readings, and nothing tells which is meant
     */
    public static String spell(String typed, Range range, Language language) {
        char ownMark = decimalMark(language);
        // The Arabic decimal mark never parts thousands.
        String text = Keystrokes.plain(typed.replace('٫', ownMark)).trim();
        if (Words.lower(text)
                .equals(Words.lower(Keystrokes.plain(ValueMessages.auto().in(language))))) {
            return Range.AUTO;
        }
        StringBuilder spelled = new StringBuilder();
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            if (end == text.length() || IN_NUMBER.indexOf(text.charAt(end)) < 0) {
                spelled.append(spellNumber(text.substring(start, end), range, ownMark))
                        .append(text, end, Math.min(end + 1, text.length()));
                start = end + 1;
            }
        }
        return spelled.toString();
    }

    /** A point or a comma. */
    public static char decimalMark(Language language) {
        return language.numeral("0.5").indexOf(',') < 0 ? '.' : ',';
    }

    private static String spellNumber(String number, Range range, char ownMark) {
        String own = Keystrokes.withPoint(number.trim(), ownMark);
        String other = Keystrokes.withPoint(number.trim(), ownMark == '.' ? ',' : '.');
        if (own.isEmpty() || other.isEmpty() || own.equals(other)) {
            return !own.isEmpty() ? own : !other.isEmpty() ? other : number;
        }
        // One mark stands before three digits, as in 1,024. It sets off either the decimals or the thousands.
        boolean ownIsDecimal = own.contains(".");
        String decimal = ownIsDecimal ? own : other;
        String thousands = ownIsDecimal ? other : own;
        // Thousands that are merely too many must be refused: a width of 10,000 is not one of 10.
        if (!range.whole() && Math.max(range.max(), -range.min()) < 1000) {
            return decimal;
        }
        if (ownIsDecimal != range.whole()) {
            return own;
        }
        throw new ValidationException(
                ValueMessages.ambiguous(Words.quote(number.trim()), thousands, decimal.replace('.', ownMark) + "0"));
    }
}
