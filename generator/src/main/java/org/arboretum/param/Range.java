package org.arboretum.param;

import org.arboretum.message.CommonMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.message.ValueMessages;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/**
 * Numbers from {@code min} to {@code max}, both included. A slider spans the part that is worth dragging through.
 *
 * @param unit a sign that may follow the number, such as °, or nothing
 * @param automatic whether {@link #AUTO} is allowed too, which leaves the value to the family
 */
public record Range(
        double min,
        double max,
        double sliderMin,
        double sliderMax,
        boolean whole,
        boolean logarithmic,
        String unit,
        boolean automatic)
        implements Kind {
    public static final String AUTO = "auto";

    public static Range of(double min, double max) {
        return new Range(min, max, min, max, false, false, "", false);
    }

    public static Range wholeNumbers(int min, int max) {
        return new Range(min, max, min, max, true, false, "", false);
    }

    public static Range degrees(double min, double max) {
        return new Range(min, max, min, max, false, false, "°", false);
    }

    public Range slider(double from, double to) {
        return new Range(min, max, from, to, whole, false, unit, automatic);
    }

    public Range logarithmicSlider(double from, double to) {
        return new Range(min, max, from, to, whole, true, unit, automatic);
    }

    public Range orAuto() {
        return new Range(min, max, sliderMin, sliderMax, whole, logarithmic, unit, true);
    }

    /** Only these numbers, all of them on the slider, and no {@link #AUTO}. */
    public Range within(double from, double to, boolean logarithmicSlider) {
        return new Range(from, to, from, to, whole, logarithmicSlider, unit, false);
    }

    /** The same numbers, without "auto". */
    public Range numbersOnly() {
        return within(min, max, false);
    }

    @Override
    public String canonical(String name, String text) {
        return canonical(name, text, text);
    }

    /** For text that {@link TypedValue} has spelled. A refusal quotes what was typed. */
    public String canonical(String name, String text, String typed) {
        String number = text.trim();
        if (automatic && Words.lower(number).equals(AUTO)) {
            return AUTO;
        }
        if (number.endsWith(unit)) {
            number = number.substring(0, number.length() - unit.length());
        }
        double value = Decimals.parse(number);
        if (value >= min && value <= max && (!whole || value == Math.floor(value))) {
            return Decimals.format(value);
        }
        boolean decimalComma = Double.isNaN(value) && !Double.isNaN(Decimals.parse(number.replace(',', '.')));
        throw new ValidationException(
                refusal(name, Words.quote(typed)), decimalComma ? ValueMessages.useDecimalPoint() : Message.EMPTY);
    }

    @Override
    public Message display(String value) {
        if (value.equals(AUTO)) {
            return ValueMessages.auto();
        }
        return unit.isEmpty() ? Message.numeral(value) : CommonMessages.degrees(Message.numeral(value));
    }

    /** For a field that is read back, and so holds no words beside its number. */
    public Message displayInField(String value) {
        return value.equals(AUTO) ? ValueMessages.auto() : Message.numeral(value + unit);
    }

    @Override
    public Message allowed() {
        if (whole) {
            return automatic ? ValueMessages.allowedWholeOrAuto(min, max) : ValueMessages.allowedWhole(min, max);
        }
        return automatic ? ValueMessages.allowedNumberOrAuto(min, max) : ValueMessages.allowedNumber(min, max);
    }

    private Message refusal(String name, String given) {
        if (whole) {
            return automatic
                    ? ValueMessages.notWholeOrAuto(name, min, max, given)
                    : ValueMessages.notWhole(name, min, max, given);
        }
        return automatic
                ? ValueMessages.notNumberOrAuto(name, min, max, given)
                : ValueMessages.notNumber(name, min, max, given);
    }
}
