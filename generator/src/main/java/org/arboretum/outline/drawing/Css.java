package org.arboretum.outline.drawing;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/** The small pieces of CSS's syntax: lists, strings, comments and numbers with units. */
final class Css {
    private static final List<String> UNITS = Words.split(" px pt pc mm cm in q deg rad grad turn", ' ');
    /** Each of the units in pixels, or in degrees. */
    private static final double[] SIZES = {
        1, 1, 96 / 72.0, 16, 96 / 25.4, 96 / 2.54, 96, 24 / 25.4, 1, 180 / Math.PI, 0.9, 360
    };

    private Css() {}

    /** The pieces between white space. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || text.charAt(i) <= ' ') {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** What stands after the bracket of a function, such as {@code rgb(0 0 0 / 50%)}. */
    static List<String> arguments(String function) {
        return words(function.substring(function.indexOf('(') + 1)
                .replace(',', ' ')
                .replace('/', ' ')
                .replace(')', ' '));
    }

    static String unquoted(String text) {
        return text.replace('"', ' ').replace('\'', ' ').trim();
    }

    static String withoutComments(String text) {
        StringBuilder rest = new StringBuilder();
        int at = 0;
        for (int open = text.indexOf("/*"); open >= 0; open = text.indexOf("/*", at)) {
            rest.append(text.substring(at, open));
            int close = text.indexOf("*/", open + 2);
            at = close < 0 ? text.length() : close + 2;
        }
        return rest.append(text.substring(at)).toString();
    }

    /**
     * A length in pixels, an angle in degrees or a plain number; NaN if the text is none of these.
     *
     * @param whole what 100% stands for
     */
    static double quantity(String text, double whole, double fontSize) {
        String lower = Words.lower(text);
        int end = lower.length();
        while (end > 0 && (lower.charAt(end - 1) >= 'a' || lower.charAt(end - 1) == '%')) {
            end--;
        }
        String unit = lower.substring(end);
        double size = switch (unit) {
            case "%" -> whole / 100;
            case "em" -> fontSize;
            case "ex" -> fontSize / 2;
            default -> UNITS.contains(unit) ? SIZES[UNITS.indexOf(unit)] : Double.NaN;
        };
        double value = Decimals.parse(lower.substring(0, end)) * size;
        return Math.abs(value) <= 1e9 ? value : Double.NaN;
    }

    /** A number or percentage from 0 to 1, such as an opacity. It is 1 if the text is neither. */
    static double share(String text) {
        double share = quantity(text, 1, 0);
        return share < 1 ? Math.max(0, share) : 1;
    }
}
