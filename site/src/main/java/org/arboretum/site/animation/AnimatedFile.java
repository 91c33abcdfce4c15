package org.arboretum.site.animation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.codec.Gif;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Box;
import org.arboretum.link.Playback;
import org.arboretum.link.Sweep;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.render.Size;
import org.arboretum.text.Words;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Model;
import org.arboretum.tree.Timeline;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A GIF or an animated PNG of any family's {@link Animation}, or of a sweep, with its values as the user typed them.
 *
 * @param rate in frames a second, or null for {@link Timeline#USUAL_RATE}
 * @param seconds or null for the animation's own length
 */
public record AnimatedFile(
        Path output,
        String animationName,
        @Nullable String rate,
        @Nullable String seconds) {
    /** Viewers slow down any GIF that asks for more frames a second. */
    public static final int HIGHEST_RATE = 50;

    /** Every frame has the same view, which is the animation's own if none is given. */
    public void write(Tree tree, Model model, @Nullable Box given, Size size, Warnings warnings, PrintWriter err)
            throws IOException {
        Animation animation = chosen(tree, model);
        double length = seconds == null ? animation.seconds() : Numbers.within("--seconds", seconds, Timeline.SECONDS);
        int perSecond = rate == null ? Timeline.USUAL_RATE : Numbers.whole("--fps", rate, 1, HIGHEST_RATE);
        Timeline timeline = Timeline.of(animation, length, perSecond);
        List<Timeline.Frame> frames = timeline.frames();
        boolean gif = Words.lower(output.toString()).endsWith(".gif");
        boolean transparent = tree.background() == Colours.NONE;
        FrameSequence sequence =
                new FrameSequence(tree, animation, frames, size, gif && transparent ? Gif.WHITE : tree.background());
        Box view = sequence.view(given, model);
        if (gif && transparent) {
            err.println(
                    "note: A GIF cannot hold soft transparent edges, so its background is white. A .png keeps them.");
        }
        if (timeline.skipsSteps(animation)) {
            warnings.warn(
                    "The sweep has more values than the file has frames, so some are left out. Raise --seconds or --fps.");
        }
        AtomicFile.write(
                output,
                out -> sequence.encodeWith(
                        gif ? new GifEncoder(out, size) : new ApngEncoder(out, size, frames.size(), transparent),
                        view,
                        warnings,
                        err));
    }

    /** What the name spells, for comparing it with a link's play option. */
    public Playback playback(Tree tree) {
        return Playback.parse(Words.lower(animationName.trim()), tree.family());
    }

    private Animation chosen(Tree tree, Model model) {
        Playback playback = playback(tree);
        if (playback.isHeld()) {
            throw new BadInputException("--animate " + Words.quote(animationName)
                    + " names one frame. For a still picture of it, give it as play= in place of --animate.");
        }
        Animation animation = playback.animationOf(tree, model.animations());
        if (animation == null) {
            List<String> names =
                    model.animations().stream().map(Animation::name).toList();
            String unknown = names.isEmpty()
                    ? "This " + tree.family().name() + " tree has no animation of its own."
                    : Misspelling.describe(tree.family().name() + " animation", animationName, names);
            throw new BadInputException(unknown + " " + Sweep.advice(tree).english());
        }
        if (animation.sweeps()) {
            Sweep.of(animation).check(tree);
        }
        return animation;
    }
}
