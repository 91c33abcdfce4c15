package org.arboretum.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * One fact about a tree, for people and for programs.
 *
 * @param key its name in the JSON of {@code info}
 * @param display the value as a page shows it
 * @param json the value as JSON, at full precision
 */
public record Figure(String key, Message label, Message display, String json) {
    private static final int SHOWN_DIGITS = 4;

    /** A value that is NaN or infinite does not exist: pages say "none", and the JSON has null. */
    public static Figure number(String key, Message label, double value) {
        return measure(key, label, value, number -> number);
    }

    /** A number that is shown with its unit. */
    public static Figure measure(String key, Message label, double value, UnaryOperator<Message> withUnit) {
        if (Double.isNaN(value) || Double.isInfinite(value)) {
            return new Figure(key, label, CommonMessages.noValue(), "null");
        }
        Message shown = Message.numeral(Decimals.significant(value, SHOWN_DIGITS));
        return new Figure(key, label, withUnit.apply(shown), Decimals.format(value));
    }

    public static Figure numbers(String key, Message label, double... values) {
        return measures(key, label, number -> number, values);
    }

    public static Figure measures(String key, Message label, UnaryOperator<Message> withUnit, double... values) {
        List<Message> shown = new ArrayList<>();
        List<String> exact = new ArrayList<>();
        for (double value : values) {
            Figure one = measure(key, label, value, withUnit);
            shown.add(one.display);
            exact.add(one.json);
        }
        Message display = values.length == 2 ? Message.allOf(shown) : Message.listOf(shown);
        return new Figure(key, label, display, "[" + String.join(", ", exact) + "]");
    }

    public static Figure count(String key, Message label, Count count) {
        return new Figure(key, label, Message.numeral(count.grouped()), count.digits());
    }

    /** Programs get the words in English. */
    public static Figure text(String key, Message label, Message text) {
        return new Figure(key, label, text, Words.json(text.english()));
    }
}
