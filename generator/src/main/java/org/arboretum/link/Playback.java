package org.arboretum.link;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.message.LinkMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Where an animation stands. In a link, {@code play=growth} plays it and {@code play=growth:0.4} holds it still.
 *
 * @param animation its name, or nothing where the tree itself is shown
 * @param moment the share of the way through, from 0 to 1
 */
public record Playback(String animation, double moment, boolean playing) {
    public static final Playback NONE = new Playback("", 0, false);

    static Playback parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            return text.isEmpty() ? NONE : new Playback(text, 0, true);
        }
        double moment = momentOf(text.substring(colon + 1));
        return colon == 0 ? NONE : new Playback(text.substring(0, colon), moment, false);
    }

    private static double momentOf(String text) {
        try {
            return Decimals.parse(Range.of(0, 1).canonical(LinkOption.PLAY.key(), text));
        } catch (BadInputException e) {
            throw new ValidationException(LinkMessages.notMoment(Words.quote(text)));
        }
    }

    /** The model's animation of this name, if it has one. */
    public @Nullable Animation animationOf(Model model) {
        return animation.isEmpty() ? null : animationAmong(model.animations());
    }

    public @Nullable Animation animationAmong(List<Animation> animations) {
        for (Animation offered : animations) {
            if (offered.name().equals(animation)) {
                return offered;
            }
        }
        return null;
    }

    public boolean isHeld() {
        return !playing && !animation.isEmpty();
    }

    /** An animation that does not loop stops at its end, and is forgotten if that end is the tree itself. */
    public Playback after(double seconds, Animation played, Tree tree) {
        double next = moment + seconds / Math.max(played.seconds(), 0.01);
        if (next < 1 || played.loops()) {
            return new Playback(animation, next % 1, true);
        }
        return still(played, 1, tree);
    }

    /** The animation held at a moment. */
    public static Playback still(Animation animation, double moment, Tree tree) {
        // A link must hold the very moment that is shown.
        double rounded = Decimals.parse(Decimals.fixed(moment, 4));
        return animation.frame(tree, rounded).equals(tree) ? NONE : new Playback(animation.name(), rounded, false);
    }

    public String text() {
        return playing || animation.isEmpty() ? animation : animation + ":" + Decimals.format(moment);
    }
}
