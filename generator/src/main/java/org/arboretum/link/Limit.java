package org.arboretum.link;

import java.util.List;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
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
    private static final double SMALLEST_STEP = 1e-6;

    /** Reads what follows the parameter's name and its colon. */
    static Limit parse(Parameter parameter, String text) {
        List<String> parts = Words.split(text, ':');
        String span = parts.get(0);
        int dots = span.indexOf("..");
        // With three dots, 0...5 could end at 5 or at 0.5.
        if (dots < 0 || dots != span.lastIndexOf("..") || parts.size() > 2 || text.endsWith(":")) {
            throw new ValidationException(
                    LinkMessages.limitMalformed(Words.quote(parameter.name() + ":" + text), parameter.name()));
        }
        return of(parameter, span.substring(0, dots), span.substring(dots + 2), parts.size() > 1 ? parts.get(1) : "");
    }

    /**
     * Checks a limit's numbers. The step may be empty.
     *
     * @throws org.arboretum.BadInputException naming the parameter
     */
    public static Limit of(Parameter parameter, String from, String to, String by) {
        String name = parameter.name();
        if (!(parameter.kind() instanceof Range all)) {
            throw new ValidationException(LinkMessages.limitNotNumeric(name));
        }
        Range ends = all.within(all.min(), all.max(), false);
        double min = Decimals.parse(ends.canonical(name, from));
        double max = Decimals.parse(ends.canonical(name, to));
        if (min >= max) {
            throw new ValidationException(LinkMessages.limitEmpty(name, min, max));
        }
        if (by.isEmpty()) {
            return new Limit(parameter, min, max, 0);
        }
        double step = Decimals.parse(by.replace(all.unit(), ""));
        double span = Decimals.roundToPlaces(max - min, PLACES);
        if (!(step >= SMALLEST_STEP && step <= span) || (all.whole() && step != Math.floor(step))) {
            throw new ValidationException(
                    all.whole()
                            ? LinkMessages.limitNotWholeStep(name, span, Words.quote(by))
                            : LinkMessages.limitNotStep(name, SMALLEST_STEP, span, Words.quote(by)));
        }
        return new Limit(parameter, min, max, step);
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
        return parameter.name() + ":" + Decimals.format(min) + ".." + Decimals.format(max)
                + (step == 0 ? "" : ":" + Decimals.format(step));
    }

    /** The moment of an animation of this parameter at which it comes nearest to the value. */
    double momentOf(double value, Animation animation) {
        double half = range().whole() ? 0.5 : 0;
        double share = (value - animation.from() + half) / (animation.to() - animation.from() + 2 * half);
        return Decimals.roundToPlaces(Scalars.saturate(share), 4);
    }
}
