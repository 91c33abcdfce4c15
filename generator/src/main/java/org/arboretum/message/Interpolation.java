package org.arboretum.message;

import java.util.ArrayList;
import java.util.List;

/**
 * Fills a pattern's blanks. The syntax is a small part of ICU's MessageFormat: {@code {name}}, perhaps with a type
 * after a comma, and {@code {count, plural, one {# tip} other {# tips}}}, in which {@code =0 {…}} is a form for one
 * number. What a blank is filled with is never read as a pattern.
 */
final class Interpolation {
    private final List<String> names;
    private final List<Message> values;
    private final Language language;
    private final Language grammar;

    Interpolation(String english, List<Message> values, Language language, boolean translated) {
        names = blankNames(english);
        this.values = values;
        this.language = language;
        grammar = translated ? language : Language.ENGLISH;
    }

    /** The names of a pattern's blanks, in the order in which they first stand. */
    static List<String> blankNames(String pattern) {
        List<String> names = new ArrayList<>();
        int depth = 0;
        for (int at = 0; at < pattern.length(); at++) {
            char letter = pattern.charAt(at);
            // Braces hold a blank and a plural form by turns.
            if (letter == '{' && depth % 2 == 0 && !names.contains(nameAt(pattern, at))) {
                names.add(nameAt(pattern, at));
            }
            depth += letter == '{' ? 1 : letter == '}' ? -1 : 0;
        }
        return names;
    }

    String fill(String pattern) {
        return Bidi.withoutNeedlessIsolates(fill(pattern, "#"), language);
    }

    private String fill(String pattern, String count) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < pattern.length(); at++) {
            char letter = pattern.charAt(at);
            int index = letter == '{' ? names.indexOf(nameAt(pattern, at)) : -1;
            if (index >= 0) {
                int end = closing(pattern, at);
                // In WebAssembly, startsWith traps on a negative offset.
                if (at >= 2 && pattern.startsWith(", ", at - 2)) {
                    setApartFromNumber(text);
                }
                text.append(fillBlank(pattern.substring(at + 1, end), values.get(index)));
                at = end;
            } else if (letter == '#') {
                text.append(count);
            } else {
                text.append(letter);
            }
        }
        return text.toString();
    }

    /** Where the decimal mark is a comma, "0,5, 1,2" is hard to read, so a comma after a number becomes a semicolon. */
    private void setApartFromNumber(StringBuilder text) {
        int comma = text.length() - 2;
        if (comma > 0
                && "0123456789°".indexOf(text.charAt(comma - 1)) >= 0
                && language.numeral("0.5").contains(",")) {
            text.setCharAt(comma, ';');
        }
    }

    private String fillBlank(String blank, Message value) {
        String text = Bidi.isolate(value.in(language), language);
        if (blank.indexOf('{') < 0) {
            return text;
        }
        String category = grammar.pluralCategory(value.asNumber());
        String exact = "=" + value.english().replace(",", "");
        String form = "";
        int best = 0;
        int start = blank.indexOf(',', blank.indexOf(',') + 1) + 1;
        for (int open = blank.indexOf('{'); open >= 0; open = blank.indexOf('{', start)) {
            String selector = blank.substring(start, open).trim();
            int end = closing(blank, open);
            int fit = selector.equals(exact) ? 3 : selector.equals(category) ? 2 : selector.equals("other") ? 1 : 0;
            if (fit > best) {
                best = fit;
                form = blank.substring(open + 1, end);
            }
            start = end + 1;
        }
        return fill(form, text);
    }

    private static String nameAt(String pattern, int open) {
        int end = open + 1;
        while (end < pattern.length() && pattern.charAt(end) != ',' && pattern.charAt(end) != '}') {
            end++;
        }
        return pattern.substring(open + 1, end).trim();
    }

    /** Where the brace that opens here is closed, or else the end. */
    private static int closing(String pattern, int open) {
        int depth = 0;
        for (int at = open; at < pattern.length(); at++) {
            depth += pattern.charAt(at) == '{' ? 1 : pattern.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return pattern.length();
    }
}
