package org.arboretum.web.animation;

import java.util.function.BiConsumer;
import org.arboretum.codec.Gif;
import org.arboretum.message.Message;
import org.arboretum.tree.Timeline;
import org.arboretum.web.service.FrameJob;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.SceneInput;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Int8Array;

/** A GIF, whose frames the workers have encoded whole. */
final class GifFormat implements AnimatedFormat {
    private final FileParts parts = new FileParts();
    private final byte[] start;

    GifFormat(int width, int height) {
        start = Gif.start(width, height);
    }

    @Override
    public void open(Runnable ready) {
        ready.run();
    }

    @Override
    public Request requestFor(SceneInput scene, Timeline.Frame frame) {
        return FrameJob.request(scene, frame.hundredths());
    }

    @Override
    public void add(Timeline.Frame frame, FrameJob.Encoded encoded, Runnable ready) {
        parts.add(FileParts.bytesOf(encoded));
        ready.run();
    }

    @Override
    public void finish(BiConsumer<Blob, Message> done) {
        parts.add(Int8Array.fromJavaArray(Gif.end()));
        done.accept(parts.toFile(start, "image/gif"), Message.EMPTY);
    }
}
