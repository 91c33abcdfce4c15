package org.arboretum.link;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Edition;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Where an animation stands. In a link, {@code play=growth} plays it and {@code play=growth:0.4} holds it still. A sweep is
 * held at a value: {@code play=angle:0..180@60}.
 *
 * @param animation its name, or nothing where the tree itself is shown
 * @param moment the share of the way through, from 0 to 1
 * @param sweep what the name spells, if it has a range
 */
public record Playback(
        String animation,
        double moment,
        boolean playing,
        @Nullable Sweep sweep) {
    public static final Playback NONE = new Playback("", 0, false);

    public Playback(String animation, double moment, boolean playing) {
        this(animation, moment, playing, null);
    }

    public static Playback of(Animation animation, double moment, boolean playing) {
        boolean spelled = Edition.isFull() && Sweep.isSpelled(animation.name());
        return new Playback(animation.name(), moment, playing, spelled ? Sweep.of(animation) : null);
    }

    /**
     * Reads the value of a play option.
     *
     * @throws BadInputException for a sweep or a moment that is not valid. Names are checked once the tree has grown.
     */
    public static Playback parse(String text, Family family) {
        if (Edition.isFull() && Sweep.isSpelled(text)) {
            return parseSweep(text, family);
        }
        int colon = text.indexOf(':');
        if (colon < 0) {
            return text.isEmpty() ? NONE : new Playback(text, 0, true);
        }
        Playback named = new Playback(text.substring(0, colon), 0, true);
        double moment = momentOf(text.substring(colon + 1), Edition.isFull() ? named.numberNamed(family) : null);
        return colon == 0 ? NONE : named.at(moment, false);
    }

    private static Playback parseSweep(String text, Family family) {
        int at = text.indexOf('@', text.indexOf(':'));
        Sweep sweep = Sweep.parse(family, at < 0 ? text : text.substring(0, at));
        if (at < 0) {
            return new Playback(sweep.text(), 0, true, sweep);
        }
        Animation animation = sweep.animation(List.of());
        double value = Span.number(sweep.parameter(), text.substring(at + 1));
        double moment = animation.momentOf(value);
        if (Math.abs(animation.valueAt(moment) - value)
                > 1e-10 * Math.max(Math.abs(sweep.from()), Math.abs(sweep.to()))) {
            throw new ValidationException(LinkMessages.sweepMisses(sweep.text(), value));
        }
        return new Playback(sweep.text(), moment, false, sweep);
    }

    /** After a number's name, what is no moment was most likely meant as a range, as in {@code angle:0-180}. */
    private static double momentOf(String text, @Nullable Parameter number) {
        try {
            return Decimals.parse(Range.of(0, 1).canonical(LinkOption.PLAY.key(), text));
        } catch (BadInputException e) {
            Message advice = Edition.isFull() && number != null && number.kind() instanceof Range range
                    ? LinkMessages.sweepAdvice(Span.text(number, range.sliderMin(), range.sliderMax(), 0))
                    : Message.EMPTY;
            throw new ValidationException(LinkMessages.notMoment(Words.quote(text)), advice);
        }
    }

    /**
     * What it plays on this tree, or null if the name is unknown. A number's name alone is a sweep along its slider, unless
     * the tree has an animation of that name.
     *
     * @param offered the tree's own animations
     */
    public @Nullable Animation animationOf(Tree tree, List<Animation> offered) {
        if (Edition.isFull() && sweep != null) {
            return sweep.animation(offered);
        }
        for (Animation one : offered) {
            if (one.name().equals(animation)) {
                return one;
            }
        }
        Parameter number = Edition.isFull() ? numberNamed(tree.family()) : null;
        return Edition.isFull() && number != null
                ? Sweep.alongSlider(tree, number, null).animation(offered)
                : null;
    }

    /** The number whose name alone it plays. One that is held has a range, since a moment of a slider could change. */
    @Nullable
    Parameter numberNamed(Family family) {
        for (Parameter parameter : family.parameters()) {
            if (playing && parameter.kind() instanceof Range && parameter.name().equals(animation)) {
                return parameter;
            }
        }
        return null;
    }

    public boolean isHeld() {
        return !playing && !animation.isEmpty();
    }

    /** The same animation at another moment. */
    public Playback at(double otherMoment, boolean plays) {
        return new Playback(animation, otherMoment, plays, sweep);
    }

    /** An animation that does not loop stops at its end, and is forgotten if that end is the tree itself. */
    public Playback after(double seconds, Animation played, Tree tree) {
        double next = moment + played.end() * seconds / Math.max(played.seconds(), 0.01);
        if (next < 1 || played.loops()) {
            return at(next % played.end(), true);
        }
        return still(played, 1, tree);
    }

    /** The animation held at a moment. A link must hold the very moment that is shown, so it is rounded. */
    public static Playback still(Animation animation, double moment, Tree tree) {
        Playback held = of(animation, Decimals.roundToPlaces(moment, 4), false);
        if (held.sweep != null) {
            double value =
                    moment > 0 && moment < 1 ? animation.rounded(animation.valueAt(moment)) : animation.valueAt(moment);
            return held.at(animation.momentOf(value), false);
        }
        return !animation.sweeps() && animation.frame(tree, held.moment).equals(tree) ? NONE : held;
    }

    public String text() {
        if (playing || animation.isEmpty()) {
            return animation;
        }
        return Edition.isFull() && sweep != null
                ? animation + "@" + Decimals.format(sweep.animation(List.of()).valueAt(moment))
                : animation + ":" + Decimals.format(moment);
    }
}
