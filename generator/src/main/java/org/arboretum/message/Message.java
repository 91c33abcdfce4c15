package org.arboretum.message;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.arboretum.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * Something to say to a visitor, not yet put into a language: an entry of the catalogue with its blanks filled, a
 * number, or text that is never translated. The classes made from the catalogue, such as {@link CommonMessages}, are
 * the way to get one.
 */
public final class Message {
    public static final Message EMPTY = verbatim("");

    private static final String VERBATIM = "";
    private static final String NUMERAL = "#";

    private final String key;
    private final String english;
    private final List<Message> values;

    private Message(String key, String english, List<Message> values) {
        this.key = key;
        this.english = english;
        this.values = values;
    }

    /** The values are in the order in which their blanks first stand in the English pattern. */
    static Message of(String key, String english, Message... values) {
        return new Message(key, english, List.of(values));
    }

    /** Takes "key=pattern", since one string costs a browser's script less than two. */
    static Message ofEntry(String entry, Message... values) {
        int sign = entry.indexOf('=');
        return of(entry.substring(0, sign), entry.substring(sign + 1), values);
    }

    /** Spares the scripts an empty array at each use. */
    static Message ofEntry(String entry) {
        return ofEntry(entry, new Message[0]);
    }

    /** Text that reads the same in every language: a user's own words, a formula, or a name in a link. */
    public static Message verbatim(String text) {
        return of(VERBATIM, text);
    }

    public static Message number(double value) {
        return numeral(Decimals.format(value));
    }

    /** A number that is already written out, with a decimal point and perhaps commas between its thousands. */
    public static Message numeral(String digits) {
        return of(NUMERAL, digits);
    }

    /** Whole sentences, one after another. Empty ones are left out. */
    public static Message sentences(Message... sentences) {
        return sentences(List.of(sentences));
    }

    public static Message sentences(List<Message> sentences) {
        Message all = EMPTY;
        for (Message next : sentences) {
            all = all.isEmpty() ? next : next.isEmpty() ? all : CommonMessages.sentences(all, next);
        }
        return all;
    }

    /** "a, b or c". */
    public static Message anyOf(List<Message> items) {
        return joined(items, CommonMessages::listOr);
    }

    /** The same for names that are never translated. */
    public static Message anyName(List<String> names) {
        List<Message> items = new ArrayList<>();
        for (String name : names) {
            items.add(verbatim(name));
        }
        return anyOf(items);
    }

    /** "a, b and c". */
    public static Message allOf(List<Message> items) {
        return joined(items, CommonMessages::listAnd);
    }

    /** "a, b, c". */
    public static Message listOf(List<Message> items) {
        return joined(items, CommonMessages::listComma);
    }

    /** Adds the texts from which {@link #deserialise} makes this message again, in another thread of a browser. */
    public void serialise(List<String> texts) {
        texts.add(key);
        texts.add(english);
        texts.add(Integer.toString(values.size()));
        for (Message value : values) {
            value.serialise(texts);
        }
    }

    public static Message deserialise(Supplier<String> texts) {
        String key = texts.get();
        String english = texts.get();
        Message[] values = new Message[Integer.parseInt(texts.get())];
        for (int i = 0; i < values.length; i++) {
            values[i] = deserialise(texts);
        }
        return of(key, english, values);
    }

    public boolean isEmpty() {
        return english.isEmpty();
    }

    public String in(Language language) {
        if (key.equals(VERBATIM)) {
            return english;
        }
        if (key.equals(NUMERAL)) {
            return language.numeral(english);
        }
        String pattern = language.pattern(key, english);
        return values.isEmpty()
                ? pattern
                : new Interpolation(english, values, language, language.translates(key)).fill(pattern);
    }

    /** The number that this is, or NaN if it is words. */
    double asNumber() {
        return key.equals(NUMERAL) ? Decimals.parse(english.replace(",", "")) : Double.NaN;
    }

    /** For the command line and the library, which are not translated. */
    public String english() {
        return in(Language.ENGLISH);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message message
                && key.equals(message.key)
                && english.equals(message.english)
                && values.equals(message.values);
    }

    @Override
    public int hashCode() {
        return english.hashCode();
    }

    @Override
    public String toString() {
        return english();
    }

    static IllegalArgumentException missing(String key, String variant) {
        return new IllegalArgumentException("The catalogue has no " + key + "[" + variant + "]");
    }

    private static Message joined(List<Message> items, BinaryOperator<Message> beforeLast) {
        Message all = items.isEmpty() ? EMPTY : items.get(0);
        for (int i = 1; i < items.size(); i++) {
            all = i < items.size() - 1
                    ? CommonMessages.listComma(all, items.get(i))
                    : beforeLast.apply(all, items.get(i));
        }
        return all;
    }
}
