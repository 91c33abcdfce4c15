package org.arboretum.web.animation;

import java.util.function.BiConsumer;
import org.arboretum.message.Message;
import org.arboretum.tree.Timeline;
import org.arboretum.web.service.FrameJob;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.SceneInput;
import org.teavm.jso.file.Blob;

/** One animated file being put together from its frames, which come in order. */
interface AnimatedFormat {
    /** Runs {@code ready} once frames may come. */
    void open(Runnable ready);

    Request requestFor(SceneInput scene, Timeline.Frame frame);

    /** Runs {@code ready} once the next frame may come. */
    void add(Timeline.Frame frame, FrameJob.Encoded encoded, Runnable ready);

    /** Gives the file, and anything that the user should know about it. */
    void finish(BiConsumer<Blob, Message> done);

    /** Gives up, and calls nothing more. */
    default void close() {}
}
