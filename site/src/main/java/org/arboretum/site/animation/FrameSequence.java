package org.arboretum.site.animation;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Viewport;
import org.arboretum.raster.Scene;
import org.arboretum.site.io.Progress;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.io.Workers;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.render.Pictures;
import org.arboretum.tree.Model;

/** Frames that share one view and one background. Only a few are ever held in memory. */
record FrameSequence(List<Frame> frames, Viewport viewport, int background) {
    private static final int MOST_MEGAPIXELS = 4;
    private static final int MOST_MEGAPIXELS_IN_ALL = 2000;
    /** For a frame's pixels, its reduction to few colours, and the finished frames that wait their turn. */
    private static final int BYTES_PER_PIXEL = 24;

    FrameSequence {
        double megapixels = viewport.width() / 1e6 * viewport.height();
        String size = viewport.width() + "x" + viewport.height();
        if (megapixels > MOST_MEGAPIXELS) {
            throw new BadInputException("size " + size + " is too large to animate. A frame may have at most "
                    + MOST_MEGAPIXELS + " megapixels, such as 2560x1440.");
        }
        if (megapixels * frames.size() > MOST_MEGAPIXELS_IN_ALL) {
            throw new BadInputException(frames.size() + " frames of " + size + " pass the limit of "
                    + MOST_MEGAPIXELS_IN_ALL + " megapixels in all. Lower --size, --fps or --seconds.");
        }
    }

    void encodeWith(AnimationEncoder encoder, Warnings warnings, PrintWriter err) throws IOException {
        long bytesPerThread = (long) BYTES_PER_PIXEL * viewport.width() * viewport.height() + 20_000_000;
        int threads = Workers.thatFit(Workers.allCores(), bytesPerThread);
        Set<String> found = new ConcurrentSkipListSet<>();
        try (Progress progress = new Progress("Drawing frames", frames.size(), err)) {
            Workers.inOrder(frames.size(), threads, index -> encode(frames.get(index), encoder, found), encoded -> {
                encoded.write();
                progress.step();
            });
        }
        encoder.finish();
        found.forEach(warnings::warn);
    }

    private AnimationEncoder.EncodedFrame encode(Frame frame, AnimationEncoder encoder, Set<String> warnings) {
        Model model = FileAssets.ANYWHERE.grow(frame.tree(), warnings::add);
        Bitmap picture = Pictures.draw(new Scene(model, viewport, background), warnings::add);
        return encoder.encode(picture, frame.hundredths());
    }
}
