package org.arboretum.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.arboretum.BadInputException;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Any number of a tree run from one value to another, written {@code angle:0..180}, {@code angle:180..0} or {@code
 * angle:0..180:15}.
 *
 * @param step the gap between its values, counted from {@code from}; 0 to take every value
 */
public record Sweep(Parameter parameter, double from, double to, double step) {
    public static final int MOST_VALUES = 1000;
    private static final double SMOOTH_SECONDS = 8;
    private static final double SECONDS_PER_VALUE = 0.5;
    private static final double LEAST_SECONDS = 2;
    /** Many values share this time, unless each would then get less than a frame of a film. */
    private static final double USUAL_MOST_SECONDS = 20;

    private static final double LEAST_SECONDS_PER_VALUE = 0.05;
    private static final int MOST_SAMPLED_STEPS = 100;
    private static final int SAMPLED_GAPS = 36;

    /** Whether the text has a range, and so is not just a name. */
    public static boolean isSpelled(String text) {
        return text.contains("..") && text.indexOf(':') >= 0;
    }

    static Sweep parse(Family family, String text) {
        int colon = text.indexOf(':');
        Parameter parameter = Tree.parameter(family, text.substring(0, colon));
        Span span = Span.parse(parameter, text.substring(colon + 1));
        return of(parameter, span.from(), span.to(), span.step());
    }

    /**
     * Checks a sweep's numbers. The step may be empty.
     *
     * @throws BadInputException naming the parameter
     */
    public static Sweep of(Parameter parameter, String from, String to, String step) {
        double first = Span.number(parameter, from);
        double last = Span.number(parameter, to);
        // Ends that differ only in their last digits would leave no values between them.
        if (Math.abs(last - first) <= 1e-9 * Math.max(1e-9, Math.abs(first))) {
            throw new ValidationException(LinkMessages.sweepEmpty(parameter.name(), first));
        }
        Sweep sweep = new Sweep(parameter, first, last, Span.step(parameter, step, Math.abs(last - first)));
        if (sweep.values() > MOST_VALUES) {
            throw new ValidationException(LinkMessages.sweepTooMany(parameter.name(), sweep.values(), MOST_VALUES));
        }
        return sweep;
    }

    /** The values that an animation runs through. */
    public static Sweep of(Animation animation) {
        boolean everyValue = ((Range) animation.parameter().kind()).whole() && animation.step() == 1;
        return new Sweep(animation.parameter(), animation.from(), animation.to(), everyValue ? 0 : animation.step());
    }

    /**
     * Over a number's whole slider, or the longest part of it that the tree allows.
     *
     * @param limit the teacher's, which then stands for the slider
     */
    public static Sweep alongSlider(Tree tree, Parameter parameter, @Nullable Limit limit) {
        Range range = (Range) parameter.kind();
        Sweep whole = limit == null
                ? new Sweep(parameter, range.sliderMin(), range.sliderMax(), 0)
                : new Sweep(parameter, limit.min(), limit.last(), limit.step());
        Sweep few = whole.thinned();
        Sweep possible = few.possiblePart(tree);
        return possible == null ? few : possible;
    }

    /** The numbers that have a control on this tree. */
    public static List<Parameter> numbersOf(Tree tree) {
        List<Parameter> numbers = new ArrayList<>();
        for (Parameter parameter : tree.family().parameters()) {
            if (parameter.kind() instanceof Range && tree.family().offersControl(tree, parameter)) {
                numbers.add(parameter);
            }
        }
        return numbers;
    }

    /** How to write a sweep, with one of this tree's as the example. */
    public static Message advice(Tree tree) {
        List<Parameter> numbers = numbersOf(tree);
        return numbers.isEmpty()
                ? Message.EMPTY
                : LinkMessages.sweepAdvice(
                        alongSlider(tree, numbers.get(0), null).text());
    }

    /** It loops if one of the tree's own animations, which are {@code offered}, does over the same span, such as a full turn. */
    public Animation animation(List<Animation> offered) {
        double seconds = gap() == 0
                ? SMOOTH_SECONDS
                : Scalars.clamp(
                        SECONDS_PER_VALUE * values(),
                        LEAST_SECONDS,
                        Math.max(USUAL_MOST_SECONDS, LEAST_SECONDS_PER_VALUE * values()));
        boolean loops = false;
        for (Animation one : offered) {
            if (one.loops()
                    && one.parameter().name().equals(parameter.name())
                    && Math.abs(Math.abs((to - from) / (one.to() - one.from())) - 1) < 1e-9) {
                loops = true;
                seconds = gap() == 0 ? one.seconds() : seconds;
            }
        }
        return new Animation(text(), parameter.label(), parameter, from, to, seconds, loops, gap(), true);
    }

    /** The moments that stand for all of an animation's: each of a few steps, or else an even spread with both ends. */
    public static double[] samples(Animation animation) {
        boolean stepped = animation.step() > 0;
        int last = animation.lastPosition();
        int gaps = stepped && last <= MOST_SAMPLED_STEPS ? last : SAMPLED_GAPS;
        double[] moments = new double[gaps + 1];
        for (int i = 0; i <= gaps; i++) {
            int position = i * last / Math.max(1, gaps);
            moments[i] = animation.momentAt(position);
        }
        return moments;
    }

    /**
     * Refuses a sweep that would stand still, or that meets values which the tree does not allow. It grows nothing.
     *
     * @throws BadInputException with the cause, and the part that is possible
     */
    public void check(Tree tree) {
        if (tree.family().ignores(tree, parameter)) {
            throw new ValidationException(LinkMessages.sweepIdle(parameter.name()));
        }
        Animation animation = animation(List.of());
        try {
            for (double moment : samples(animation)) {
                animation.frame(tree, moment);
            }
        } catch (BadInputException e) {
            Sweep part = possiblePart(tree);
            throw new ValidationException(
                    ValidationException.reasonOf(e), part == null ? Message.EMPTY : LinkMessages.sweepTry(part.text()));
        }
    }

    /**
     * The part that a teacher's limits allow. A family may move other values with the swept one, so theirs count too.
     *
     * @throws BadInputException if nothing is left
     */
    public Sweep within(Selection controls, Tree tree) {
        Limit own = controls.limit(parameter.name());
        Sweep allowed = own == null ? this : within(own);
        for (Limit limit : controls.limits()) {
            Animation animation = allowed.animation(List.of());
            Sweep part = allowed.longestPart(moment -> {
                Tree frame = frameOrNull(animation, tree, moment);
                return frame == null || !controls.exceededBy(frame).contains(limit);
            });
            if (part == null) {
                throw new ValidationException(limit.rule());
            }
            allowed = part;
        }
        return allowed;
    }

    /** The values at which a player's slider stops. */
    public Limit stops() {
        Animation animation = animation(List.of());
        double last = animation.valueAt(1);
        return new Limit(
                parameter,
                Math.min(from, last),
                Math.max(from, last),
                Math.abs(last - from) / Math.max(1, animation.lastPosition()));
    }

    public String text() {
        return Span.text(parameter, from, to, step);
    }

    private Sweep within(Limit limit) {
        double first = limit.nearest(from);
        double last = limit.nearest(to);
        if (first == last) {
            throw new ValidationException(limit.rule());
        }
        double steps = limit.step() == 0 ? step : limit.step() * Math.max(1, Math.floor(step / limit.step() + 0.5));
        return new Sweep(parameter, first, last, Decimals.roundToDigits(Math.min(steps, Math.abs(last - first)), 12))
                .thinned();
    }

    /** With every second value, or every third, and so on, where there are too many. */
    private Sweep thinned() {
        return values() <= MOST_VALUES
                ? this
                : new Sweep(parameter, from, to, Decimals.roundToDigits(gap() * Math.ceil(values() / MOST_VALUES), 12));
    }

    private @Nullable Sweep possiblePart(Tree tree) {
        Animation animation = animation(List.of());
        return longestPart(moment -> frameOrNull(animation, tree, moment) != null);
    }

    /** The longest run of samples that pass the test, or null if no two neighbours do. */
    private @Nullable Sweep longestPart(Predicate<Double> passes) {
        Animation animation = animation(List.of());
        double[] moments = samples(animation);
        int bestStart = 0;
        int bestEnd = 0;
        int start = 0;
        for (int i = 0; i < moments.length; i++) {
            if (!passes.test(moments[i])) {
                start = i + 1;
            } else if (i - start > bestEnd - bestStart) {
                bestStart = start;
                bestEnd = i;
            }
        }
        if (bestEnd - bestStart == moments.length - 1) {
            return this;
        }
        return bestEnd == bestStart
                ? null
                : new Sweep(
                        parameter, animation.valueAt(moments[bestStart]), animation.valueAt(moments[bestEnd]), step);
    }

    private static @Nullable Tree frameOrNull(Animation animation, Tree tree, double moment) {
        try {
            return animation.frame(tree, moment);
        } catch (BadInputException impossible) {
            return null;
        }
    }

    private double gap() {
        return step == 0 && ((Range) parameter.kind()).whole() ? 1 : step;
    }

    /** How many values it takes, or 0 if it runs smoothly. */
    private double values() {
        return gap() == 0 ? 0 : Math.floor(Math.abs(to - from) / gap() + 1e-9) + 1;
    }
}
