package org.arboretum.question;

import java.util.List;
import org.arboretum.text.Decimals;
import org.arboretum.text.Keystrokes;
import org.arboretum.text.Words;

/**
 * A number as a student types it, on any keyboard. Whatever is not plainly one number is not read at all.
 *
 * @param text in plain digits and signs, without its unit
 */
public record TypedNumber(String text) {
    private static final int LONGEST = 200;

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final String FRACTIONS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final String FRACTION_TERMS = "121323143415253545165618385878";

    /** The unit may stand after the number or before it, and may be empty. */
    public static TypedNumber of(String typed, String unit) {
        String text = typed.length() > LONGEST ? "" : plain(typed).trim();
        if (text.startsWith("=") || text.startsWith("≈") || text.startsWith("~")) {
            text = text.substring(1);
        }
        text = withoutUnit(text, squeezed(plain(unit))).trim();
        if (text.startsWith("10^")) {
            text = "1*" + text;
        }
        for (String times : List.of("*", "x")) {
            int power = text.lastIndexOf(times);
            String rest = text.substring(power + 1).trim();
            if (power > 0 && rest.startsWith("10^")) {
                text = text.substring(0, power).trim() + "e" + rest.substring(3);
            }
        }
        return new TypedNumber(text);
    }

    /** Its value if this is the decimal mark, or NaN if it is then no number. */
    public double read(char decimalMark) {
        boolean negative = text.startsWith("-");
        String rest = negative || text.startsWith("+") ? text.substring(1).trim() : text;
        int slash = rest.indexOf('/');
        double size = slash < 0
                ? decimal(rest, decimalMark)
                : fraction(
                        rest.substring(0, slash).trim(),
                        rest.substring(slash + 1).trim(),
                        decimalMark);
        return Double.isInfinite(size) ? Double.NaN : negative ? -size : size;
    }

    private static double fraction(String above, String below, char mark) {
        double denominator = below.startsWith("-") ? -decimal(below.substring(1), mark) : decimal(below, mark);
        int space = above.lastIndexOf(' ');
        if (space < 0) {
            return decimal(above, mark) / denominator;
        }
        String whole = above.substring(0, space).trim();
        String numerator = above.substring(space + 1);
        double part = Decimals.parse(numerator) / denominator;
        boolean mixed = Keystrokes.isDigits(whole)
                && Keystrokes.isDigits(numerator)
                && Keystrokes.isDigits(below)
                && !numerator.startsWith("0")
                && part < 1;
        return mixed ? Decimals.parse(whole) + part : decimal(above, mark) / denominator;
    }

    private static double decimal(String number, char mark) {
        int power = (Words.lower(number) + "e").indexOf('e');
        return number.indexOf('/') < 0
                ? Decimals.parse(Keystrokes.withPoint(number.substring(0, power), mark) + number.substring(power))
                : Double.NaN;
    }

    private static String withoutUnit(String text, String unit) {
        for (int cut = 1; cut < text.length() && !unit.isEmpty(); cut++) {
            if (isUnit(text.substring(cut), unit)) {
                return text.substring(0, cut);
            }
            if (isUnit(text.substring(0, cut), unit)) {
                return text.substring(cut);
            }
        }
        return text;
    }

    /** Letter case is forgiven, except where it tells milli from mega. */
    private static boolean isUnit(String text, String unit) {
        String typed = squeezed(text);
        return Words.lower(typed).equals(Words.lower(unit))
                && (typed.charAt(0) == unit.charAt(0) || !Words.lower(unit).startsWith("m"));
    }

    private static String squeezed(String unit) {
        return unit.replace(" ", "").replace("^", "");
    }

    private static String plain(String typed) {
        StringBuilder plain = new StringBuilder();
        boolean wasRaised = false;
        for (int i = 0; i < typed.length(); i++) {
            char letter = typed.charAt(i);
            int raised = RAISED.indexOf(letter);
            int fraction = 2 * FRACTIONS.indexOf(letter);
            if (raised >= 0) {
                plain.append(wasRaised ? "" : "^").append("0123456789-".charAt(raised));
            } else if (fraction >= 0) {
                plain.append(' ').append(FRACTION_TERMS.charAt(fraction));
                plain.append('/').append(FRACTION_TERMS.charAt(fraction + 1)).append(' ');
            } else {
                plain.append(letter);
            }
            wasRaised = raised >= 0;
        }
        return Keystrokes.plain(plain.toString());
    }
}
