package org.arboretum.param;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Palette;
import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * A palette by name, or one's own colours from trunk to tips. These are stored as {@code 5b3a1e-2f7d32}, since a # or a
 * comma would mean something else in a link, in YAML or in a list of values.
 */
public record PaletteKind() implements Kind {
    /** One colour alone is refused, since it is what remains when a # or a comma has cut off the rest. */
    public static final int FEWEST_COLOURS = 2;

    public static final int MOST_COLOURS = 8;
    private static final Choice NAMED = Choice.of(CommonMessages::paletteOption, Palette.names());

    @Override
    public String canonical(String name, String text) {
        String word = Words.lower(text.trim());
        if (NAMED.options().contains(word)) {
            return word;
        }
        List<String> pieces = Words.split(word.replace(',', '-'), '-');
        if (pieces.size() == 1 && ColourKind.sixDigits(word).isEmpty()) {
            throw new ValidationException(
                    UnknownName.refusal(ValueMessages.unknownOption(name, Words.quote(text)), text, NAMED.options())
                            .reason(),
                    ValueMessages.paletteOwn());
        }
        if (word.indexOf(',') >= 0 && areChannels(pieces)) {
            throw new ValidationException(
                    ValueMessages.paletteChannels(name, Words.quote(text)), ValueMessages.paletteOwn());
        }
        if (pieces.size() < FEWEST_COLOURS || pieces.size() > MOST_COLOURS) {
            throw new ValidationException(
                    ValueMessages.paletteCount(name, FEWEST_COLOURS, MOST_COLOURS, Words.quote(text), pieces.size()),
                    ValueMessages.paletteOwn());
        }
        List<String> colours = new ArrayList<>();
        for (String piece : pieces) {
            String six = ColourKind.sixDigits(piece.trim());
            if (six.isEmpty()) {
                throw new ValidationException(
                        piece.trim().isEmpty()
                                ? ValueMessages.paletteGap(name, Words.quote(text))
                                : ValueMessages.paletteNotColour(name, Words.quote(piece.trim())),
                        ValueMessages.paletteOwn());
            }
            colours.add(six);
        }
        return String.join("-", colours);
    }

    /** Whether they are red, green and blue from 0 to 255. As three short colours, 120,200,100 would be nearly black. */
    private static boolean areChannels(List<String> pieces) {
        boolean channels = pieces.size() % 3 == 0;
        for (String piece : pieces) {
            String digits = piece.trim();
            channels &= digits.length() <= 3 && digits.indexOf('e') < 0 && Decimals.parse(digits) <= 255;
        }
        return channels;
    }

    @Override
    public Message display(String value) {
        return NAMED.options().contains(value) ? NAMED.display(value) : Message.verbatim(value);
    }

    @Override
    public Message allowed() {
        return ValueMessages.allowedPalette(String.join(", ", NAMED.options()), FEWEST_COLOURS, MOST_COLOURS);
    }

    @Override
    public Choice menu() {
        return NAMED;
    }
}
