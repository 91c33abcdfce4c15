package org.arboretum.link;

import java.util.List;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * What a length of 1 in a tree's plane measures, written {@code 5cm}.
 *
 * @param symbol one of {@link #SYMBOLS}, or nothing
 */
public record LengthUnit(double size, String symbol) {
    static final LengthUnit PLAIN = new LengthUnit(1, "");

    public static final List<String> SYMBOLS = List.of("mm", "cm", "m", "in", "ft");

    public static final Range SIZES = Range.of(0.001, 10_000);

    /** Empty text is {@link #PLAIN}. */
    public static LengthUnit parse(String text) {
        String written = Words.lower(text.trim());
        String symbol = "";
        for (String known : SYMBOLS) {
            if (symbol.isEmpty() && written.endsWith(known)) {
                symbol = known;
            }
        }
        String number = written.substring(0, written.length() - symbol.length()).trim();
        double size = number.isEmpty() ? 1 : Decimals.parse(number);
        if (!(size >= SIZES.min() && size <= SIZES.max())) {
            throw new ValidationException(
                    LinkMessages.notUnit(SIZES.min(), SIZES.max(), Message.anyName(SYMBOLS), Words.quote(text)));
        }
        return new LengthUnit(size, symbol);
    }

    /** Nothing for {@link #PLAIN}. */
    public String text() {
        return size == 1 && symbol.isEmpty() ? "" : Decimals.format(size) + symbol;
    }
}
