package org.arboretum.link;

import org.arboretum.geometry.Scalars;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;

/**
 * The values to which a teacher holds one control, written {@code b:1..3} or {@code angle:30..90:5}.
 *
 * @param step the gap between allowed values, counted from {@code min}; 0 if any value will do
 */
public record Limit(Parameter parameter, double min, double max, double step) {
    /** How far short of a step, as a share of one, still counts as reaching it. */
    private static final double ROUNDING = 1e-9;

    private static final int PLACES = 12;

    /** Reads what follows the parameter's name and its colon. */
    static Limit parse(Parameter parameter, String text) {
        Span span = Span.parse(parameter, text);
        return of(parameter, span.from(), span.to(), span.step());
    }

    /**
     * Checks a limit's numbers. The step may be empty.
     *
     * @throws org.arboretum.BadInputException naming the parameter
     */
    public static Limit of(Parameter parameter, String from, String to, String by) {
        double min = Span.number(parameter, from);
        double max = Span.number(parameter, to);
        if (min >= max) {
            throw new ValidationException(LinkMessages.limitEmpty(parameter.name(), min, max));
        }
        return new Limit(parameter, min, max, Span.step(parameter, by, max - min));
    }

    /** What the control takes. Its slider spans all of it, and is logarithmic only if that still helps. */
    public Range range() {
        Range all = (Range) parameter.kind();
        return all.within(min, max, all.logarithmic() && step == 0 && min > 0 && max > 10 * min);
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** The highest allowed value, which is less than {@code max} if the steps do not fit evenly. */
    public double last() {
        return nearest(max);
    }

    /** The allowed value that is nearest to this one. */
    public double nearest(double value) {
        double within = Scalars.clamp(value, min, max);
        if (step == 0) {
            return within;
        }
        double steps = Math.min(Math.floor((within - min) / step + 0.5), Math.floor((max - min) / step + ROUNDING));
        return Scalars.clamp(Decimals.roundToPlaces(min + steps * step, PLACES), min, max);
    }

    /** A sentence that states the range. */
    public Message rule() {
        return LinkMessages.limitRule(parameter.label(), min, max);
    }

    String text() {
        return Span.text(parameter, min, max, step);
    }

    /** The moment of an animation of this parameter at which it comes nearest to the value. */
    double momentOf(double value, Animation animation) {
        double half = range().whole() ? 0.5 : 0;
        double share = (value - animation.from() + half) / (animation.to() - animation.from() + 2 * half);
        return Decimals.roundToPlaces(Scalars.saturate(share), 4);
    }
}
