package org.arboretum.web.service;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.codec.Gif;
import org.arboretum.codec.Yuv;
import org.arboretum.colour.Colours;
import org.arboretum.draw.Bitmap;
import org.arboretum.message.Message;
import org.arboretum.raster.Drawing;
import org.arboretum.raster.Quality;
import org.arboretum.raster.Scene;
import org.arboretum.raster.TilePainter;
import org.jspecify.annotations.Nullable;

/** Draws one frame of an animated file in full, and encodes it as far as that can be done apart from the others. */
public final class FrameJob implements Job {
    /** Stands in the place of a GIF's delay to ask for a video's planes. */
    public static final int VIDEO = -1;

    private static final int STEPS_AT_ONCE = 2000;

    private final Drawing drawing;
    private final int hundredths;
    private final List<Message> warnings;
    private boolean drawn;

    /**
     * A job's answer.
     *
     * @param words its bytes, four to a word and the first lowest, as a browser's arrays have them
     * @param warning what the frame leaves out, or nothing
     */
    @SuppressWarnings("ArrayRecordComponent") // It only carries the bytes, and is never compared.
    public record Encoded(int[] words, int length, Message warning) {
        public static Encoded read(Packet answer) {
            return new Encoded(answer.bitmap().pixels(), answer.whole(), answer.message());
        }
    }

    FrameJob(GrownModel grown, Packet request) {
        Scene scene = SceneInput.read(request, grown);
        int background = scene.background() == Colours.NONE ? Gif.WHITE : scene.background();
        drawing = new Drawing(new Scene(grown.model, scene.viewport(), background), Quality.FULL, new TilePainter());
        hundredths = request.whole();
        warnings = new ArrayList<>(grown.model.warnings());
    }

    /** Asks for a GIF's frame that stays so long, or for {@link #VIDEO}. */
    public static Request request(SceneInput scene, int hundredths) {
        Request request = scene.request(RenderService.FRAME);
        request.packet().put(hundredths);
        return request;
    }

    @Override
    public @Nullable Packet advance() {
        if (!drawn) {
            drawn = drawing.advance(STEPS_AT_ONCE);
            return null;
        }
        byte[] bytes = hundredths == VIDEO ? Yuv.planes(drawing.bitmap()) : Gif.frame(drawing.bitmap(), hundredths);
        int[] words = new int[(bytes.length + 3) / 4];
        for (int i = 0; i < bytes.length; i++) {
            words[i >> 2] |= (bytes[i] & 0xff) << (8 * (i & 3));
        }
        if (drawing.coarsened()) {
            warnings.add(Drawing.COARSENED);
        }
        return Packet.answer()
                .put(new Bitmap(words.length, 1, words))
                .put(bytes.length)
                .put(Message.sentences(warnings));
    }
}
