package org.arboretum.tree;

import org.arboretum.BadInputException;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;

/**
 * One numeric parameter run through a span, in either direction. Each frame is an ordinary tree, so a link can name it.
 *
 * @param name its lower-case spelling in commands, such as "growth" or "angle:0..180"
 * @param loops whether the last frame leads back into the first
 * @param step the gap between its values, each of which gets an equal time; 0 if it runs smoothly
 * @param sweeps whether it moves the parameter as its slider would, in a view that holds every frame. Otherwise it keeps
 *     the view of the tree that offered it.
 */
public record Animation(
        String name,
        Message title,
        Parameter parameter,
        double from,
        double to,
        double seconds,
        boolean loops,
        double step,
        boolean sweeps) {
    /** How far short of a step, as a share of one, still counts as reaching it. */
    private static final double ROUNDING = 1e-9;

    private static final int EXACT_DIGITS = 12;
    private static final int READ_DIGITS = 3;
    private static final int USUAL_POSITIONS = 100;
    private static final int MOST_POSITIONS = 180;

    /** A family's own animation. It takes whole numbers one by one. */
    public Animation(
            String name, Message title, Parameter parameter, double from, double to, double seconds, boolean loops) {
        this(name, title, parameter, from, to, seconds, loops, ((Range) parameter.kind()).whole() ? 1 : 0, false);
    }

    /**
     * The frame at {@code share} of the way through, from 0 to 1.
     *
     * @throws BadInputException if the tree's other values do not allow a sweep's value
     */
    public Tree frame(Tree tree, double share) {
        String value = Decimals.format(valueAt(share));
        if (!(Edition.isFull() && sweeps)) {
            return tree.with(parameter.name(), value);
        }
        Message reason = Message.EMPTY;
        try {
            Tree moved = tree.family().adjust(tree, parameter, value);
            if (moved.is(parameter, value)) {
                return moved;
            }
        } catch (BadInputException e) {
            reason = ValidationException.reasonOf(e);
        }
        throw new ValidationException(LinkMessages.sweepImpossible(parameter.name(), rounded(valueAt(share))), reason);
    }

    public double valueAt(double share) {
        if (!sweeps) {
            // Published links hold frames by this very arithmetic.
            return step > 0
                    ? Math.min(to, Math.floor(from + (to - from + 1) * share))
                    : Decimals.roundToPlaces(from + (to - from) * share, 4);
        }
        double value = from + (step > 0 ? direction() * step * positionOf(share) : (to - from) * share);
        int places = EXACT_DIGITS - exponentOf(Math.max(Math.abs(from), Math.abs(to)));
        return Scalars.clamp(Decimals.roundToPlaces(value, places), Math.min(from, to), Math.max(from, to));
    }

    /** The moment at which it comes nearest to this value. */
    public double momentOf(double value) {
        double along = direction() * (value - from);
        return step > 0 ? momentAt(Math.floor(along / step + 0.5)) : Scalars.saturate(along / Math.abs(to - from));
    }

    /** A value with no more digits than help to follow the animation. */
    public double rounded(double value) {
        return step > 0
                ? value
                : Decimals.roundToPlaces(value, Math.max(0, READ_DIGITS - exponentOf(Math.abs(to - from))));
    }

    /** The moment at which time runs out. A loop leaves out a last step that would only repeat its first. */
    public double end() {
        return loops && step > 0 && sweeps && valueAt(1) == to ? lastPosition() / (lastPosition() + 1.0) : 1;
    }

    /** A player stops at the positions from 0 to this one: at every step, or else at round values if the span has any. */
    public int lastPosition() {
        double span = Math.abs(to - from);
        if (step > 0) {
            return (int) Math.floor(span / step + ROUNDING);
        }
        double power = Math.pow(10, exponentOf(span) - 2);
        for (int gap : new int[] {1, 2, 5, 10}) {
            double count = span / (gap * power);
            double whole = Math.floor(count + 0.5);
            if (whole <= MOST_POSITIONS && Math.abs(count - whole) < ROUNDING) {
                return (int) whole;
            }
        }
        return USUAL_POSITIONS;
    }

    public int positionOf(double share) {
        int last = lastPosition();
        return (int) Math.min(last, step > 0 ? share * (last + 1) : share * last + 0.5);
    }

    /** The moment of a position, or of the nearer end for one that lies outside. */
    public double momentAt(double position) {
        int last = lastPosition();
        double within = Scalars.clamp(position, 0, last);
        return step > 0 ? (within + 0.5) / (last + 1) : within / last;
    }

    private int direction() {
        return to < from ? -1 : 1;
    }

    private static int exponentOf(double size) {
        return (int) Math.floor(Math.log10(size) + ROUNDING);
    }
}
