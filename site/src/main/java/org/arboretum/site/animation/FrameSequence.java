package org.arboretum.site.animation;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Viewport;
import org.arboretum.link.SweepView;
import org.arboretum.raster.Scene;
import org.arboretum.site.io.Progress;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.io.Workers;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.render.Pictures;
import org.arboretum.site.render.Size;
import org.arboretum.tree.Animation;
import org.arboretum.tree.Model;
import org.arboretum.tree.Timeline;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Frames that share one view and one background. Only a few are ever held in memory. */
record FrameSequence(Tree tree, Animation animation, List<Timeline.Frame> frames, Size size, int background) {
    /** For a frame's pixels, its reduction to few colours, and the finished frames that wait their turn. */
    private static final int BYTES_PER_PIXEL = 24;

    FrameSequence {
        double megapixels = size.width() / 1e6 * size.height();
        String sides = size.width() + "x" + size.height();
        if (megapixels > Timeline.MOST_MEGAPIXELS) {
            throw new BadInputException("size " + sides + " is too large to animate. A frame may have at most "
                    + Timeline.MOST_MEGAPIXELS + " megapixels, such as 2560x1440.");
        }
        if (megapixels * frames.size() > Timeline.MOST_MEGAPIXELS_IN_ALL) {
            throw new BadInputException(frames.size() + " frames of " + sides + " pass the limit of "
                    + Timeline.MOST_MEGAPIXELS_IN_ALL + " megapixels in all. Lower --size, --fps or --seconds.");
        }
    }

    /**
     * The view that the frames share. It makes each frame's tree first, so that an impossible one is refused at once.
     *
     * @param given the user's own, or null
     */
    Box view(@Nullable Box given, Model model) {
        List<Tree> trees = frames.stream()
                .map(frame -> animation.frame(tree, frame.moment()))
                .toList();
        if (given != null || !animation.sweeps()) {
            return given != null ? given : model.view();
        }
        Function<Tree, Model> grow = frame -> FileAssets.ANYWHERE.grow(frame, toldWhenDrawn -> {});
        Box view = SweepView.of(tree, animation, grow);
        for (Box own : trees.parallelStream().map(grow).map(Model::view).toList()) {
            view = SweepView.holding(view, own);
        }
        return view;
    }

    void encodeWith(AnimationEncoder encoder, Box view, Warnings warnings, PrintWriter err) throws IOException {
        long bytesPerThread = (long) BYTES_PER_PIXEL * size.width() * size.height() + 20_000_000;
        int threads = Workers.thatFit(Workers.allCores(), bytesPerThread);
        Set<String> found = new ConcurrentSkipListSet<>();
        try (Progress progress = new Progress("Drawing frames", frames.size(), err)) {
            Workers.inOrder(
                    frames.size(), threads, index -> encode(frames.get(index), view, encoder, found), encoded -> {
                        encoded.write();
                        progress.step();
                    });
        }
        encoder.finish();
        found.forEach(warnings::warn);
    }

    private AnimationEncoder.EncodedFrame encode(
            Timeline.Frame frame, Box view, AnimationEncoder encoder, Set<String> warnings) {
        Model model = FileAssets.ANYWHERE.grow(animation.frame(tree, frame.moment()), warnings::add);
        Viewport viewport = Viewport.showing(view, size.width(), size.height());
        Bitmap picture = Pictures.draw(new Scene(model, viewport, background), warnings::add);
        return encoder.encode(picture, frame.hundredths());
    }
}
