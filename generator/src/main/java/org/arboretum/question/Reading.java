package org.arboretum.question;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Figure;
import org.jspecify.annotations.Nullable;

/**
 * The present value of a parameter or a figure.
 *
 * @param text as a goal would spell it: a number, numbers with commas between them, or words
 * @param shownDigits how many significant digits of it the element shows
 */
record Reading(String text, int shownDigits) {
    private static final int DIGITS_OF_A_CONTROL = 5;
    private static final int DIGITS_OF_A_FIGURE = 4;

    /**
     * A parameter comes before a figure of the same name, unless it is on "auto".
     *
     * @param figures their JSON under their keys, in any letter case
     * @return null if neither gives a value
     */
    static @Nullable Reading of(String name, TreeText tree, Map<String, String> figures) {
        String value = tree.value(name);
        if (value != null && !value.equals(Range.AUTO)) {
            return new Reading(value, DIGITS_OF_A_CONTROL);
        }
        for (Map.Entry<String, String> figure : figures.entrySet()) {
            if (Words.lower(figure.getKey()).equals(Words.lower(name))) {
                return ofJson(figure.getValue());
            }
        }
        return null;
    }

    /** The JSON of each figure, under its key. */
    static Map<String, String> byKey(List<Figure> figures) {
        Map<String, String> json = new LinkedHashMap<>();
        for (Figure figure : figures) {
            json.put(figure.key(), figure.json());
        }
        return json;
    }

    private static Reading ofJson(String json) {
        boolean wrapped = json.startsWith("[") || json.startsWith("\"");
        return new Reading(wrapped ? json.substring(1, json.length() - 1) : json, DIGITS_OF_A_FIGURE);
    }

    /** With its numbers rounded as the element shows them. */
    String shown() {
        List<String> parts = new ArrayList<>();
        for (double number : numbersIn(text)) {
            parts.add(Decimals.format(shown(number)));
        }
        return parts.isEmpty() ? text : String.join(",", parts);
    }

    double shown(double number) {
        return number == Math.floor(number) ? number : Decimals.roundToDigits(number, shownDigits);
    }

    /** Empty unless it is all numbers. */
    static List<Double> numbersIn(String text) {
        List<Double> numbers = new ArrayList<>();
        for (String part : Words.split(text, ',')) {
            double number = Decimals.parse(part);
            if (Double.isNaN(number)) {
                return List.of();
            }
            numbers.add(number);
        }
        return numbers;
    }
}
