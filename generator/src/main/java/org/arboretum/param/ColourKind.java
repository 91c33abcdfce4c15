package org.arboretum.param;

import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.text.Words;

/** A colour, by name or in hexadecimal. It is stored without the #, which links and YAML would misread. */
public record ColourKind() implements Kind {
    public static final List<String> NAMES = List.of("none", "white", "paper", "sky", "night", "black");
    private static final int[] NAMED = {Colours.NONE, 0xffffffff, 0xfff8f4ea, 0xffe3eef5, 0xff11161f, 0xff000000};

    /** The colour that a canonical value stands for. */
    public static int colourOf(String canonical) {
        int named = NAMES.indexOf(canonical);
        return named >= 0 ? NAMED[named] : Colours.ofHex(canonical);
    }

    @Override
    public String canonical(String name, String text) {
        String word = Words.lower(text.trim());
        if (word.equals("transparent")) {
            return "none";
        }
        if (NAMES.contains(word)) {
            return word;
        }
        String six = sixDigits(word);
        if (!six.isEmpty()) {
            return six;
        }
        throw new ValidationException(
                ValueMessages.notColour(name, String.join(", ", NAMES), Words.quote(text)),
                UnknownName.suggestion(word, NAMES));
    }

    /** A lower-case hexadecimal colour in its long form and without its #, or nothing if the word is not one. */
    static String sixDigits(String word) {
        String digits = word.startsWith("#") ? word.substring(1) : word;
        boolean sound = digits.length() == 3 || digits.length() == 6;
        StringBuilder six = new StringBuilder();
        for (int i = 0; sound && i < 6; i++) {
            char digit = digits.charAt(i * digits.length() / 6);
            sound = Words.hexValue(digit) >= 0;
            six.append(digit);
        }
        return sound ? six.toString() : "";
    }

    @Override
    public Message display(String value) {
        return NAMES.contains(value) ? CommonMessages.colour(value) : Message.verbatim(value);
    }

    @Override
    public Message allowed() {
        return ValueMessages.allowedColour(String.join(", ", NAMES));
    }
}
