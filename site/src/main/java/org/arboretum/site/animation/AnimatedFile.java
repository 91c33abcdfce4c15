package org.arboretum.site.animation;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.colour.Colours;
import org.arboretum.geometry.Viewport;
import org.arboretum.param.Range;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.render.Size;
import org.arboretum.text.Words;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A GIF or an animated PNG of any family's {@link Animation}, with its values as the user typed them.
 *
 * @param rate in frames a second, or null for {@link #DEFAULT_RATE}
 * @param seconds or null for the animation's own length
 */
public record AnimatedFile(
        Path output,
        String animationName,
        @Nullable String rate,
        @Nullable String seconds) {
    public static final int DEFAULT_RATE = 25;
    /** Viewers slow down any GIF that asks for more frames a second. */
    public static final int HIGHEST_RATE = 50;

    private static final int WHITE = 0xffffffff;

    /** Every frame has the same viewport. */
    public void write(Tree tree, Model model, Viewport viewport, Warnings warnings, PrintWriter err)
            throws IOException {
        Animation animation = chosen(tree, model);
        double length =
                seconds == null ? animation.seconds() : Numbers.within("--seconds", seconds, Range.of(0.1, 120));
        int perSecond = rate == null ? DEFAULT_RATE : Numbers.whole("--fps", rate, 1, HIGHEST_RATE);
        List<Frame> frames = Frame.of(tree, animation, length, perSecond);
        boolean gif = Words.lower(output.toString()).endsWith(".gif");
        boolean transparent = tree.background() == Colours.NONE;
        FrameSequence sequence = new FrameSequence(frames, viewport, gif && transparent ? WHITE : tree.background());
        if (gif && transparent) {
            err.println(
                    "note: A GIF cannot hold soft transparent edges, so its background is white. A .png keeps them.");
        }
        Size size = new Size(viewport.width(), viewport.height());
        AtomicFile.write(
                output,
                out -> sequence.encodeWith(
                        gif ? new GifEncoder(out) : new ApngEncoder(out, size, frames.size(), transparent),
                        warnings,
                        err));
    }

    private Animation chosen(Tree tree, Model model) {
        List<String> names = model.animations().stream().map(Animation::name).toList();
        if (names.isEmpty()) {
            throw new BadInputException(
                    "This " + tree.family().name() + " tree has no animation. Leave out --animate.");
        }
        int index = names.indexOf(Words.lower(animationName.trim()));
        if (index < 0) {
            throw new BadInputException(
                    Misspelling.describe(tree.family().name() + " animation", animationName, names));
        }
        return model.animations().get(index);
    }
}
