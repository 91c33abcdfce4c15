package org.arboretum.web.animation;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.arboretum.codec.Mp4;
import org.arboretum.geometry.Scalars;
import org.arboretum.message.Message;
import org.arboretum.message.ShareMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;
import org.arboretum.tree.Timeline;
import org.arboretum.web.dom.Callback;
import org.arboretum.web.dom.Timer;
import org.arboretum.web.service.FrameJob;
import org.arboretum.web.service.Request;
import org.arboretum.web.service.SceneInput;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.file.Blob;
import org.teavm.jso.typedarrays.Int8Array;

/** An MP4 file. It holds H.264, which slide programs play, or VP9 where the browser cannot make that. */
final class VideoFormat implements AnimatedFormat {
    private static final int MICROSECONDS = 1_000_000;
    private static final int SECONDS_PER_KEY_FRAME = 2;
    /** Twigs are all detail, so this is several times what a film takes. */
    private static final double BITS_PER_PIXEL = 0.5;

    private static final int LEAST_BITRATE = 1_000_000;
    private static final int MOST_BITRATE = 24_000_000;
    private static final int MOST_WAITING = 3;
    private static final double WAIT_MILLISECONDS = 10;

    private final int width;
    private final int height;
    private final int perSecond;
    private final Consumer<Message> failed;
    private final Mp4 index;
    private final FileParts samples = new FileParts();
    private @Nullable VideoEncoder encoder;
    private byte[] configuration = new byte[0];
    private boolean h264;
    private boolean closed;
    private int sent;

    /** Refuses a side that is odd, since colours are kept for squares of four pixels */
    VideoFormat(int width, int height, int perSecond, Consumer<Message> failed) {
        if (width % 2 != 0 || height % 2 != 0) {
            throw new ValidationException(ShareMessages.videoOdd());
        }
        this.width = width;
        this.height = height;
        this.perSecond = perSecond;
        this.failed = failed;
        index = new Mp4(width, height, perSecond);
    }

    @Override
    public void open(Runnable ready) {
        // Constrained Baseline keeps the samples in the order in which they are shown.
        String avc = "avc1.42e0" + Words.hexByte(level());
        attempt(
                avc,
                ready,
                () -> attempt("vp09.00." + level() + ".08", ready, () -> fail(ShareMessages.videoUnsupported())));
    }

    @Override
    public Request requestFor(SceneInput scene, Timeline.Frame frame) {
        return FrameJob.request(scene, FrameJob.VIDEO);
    }

    @Override
    public void add(Timeline.Frame frame, FrameJob.Encoded encoded, Runnable ready) {
        send(FileParts.bytesOf(encoded), sent + frame.samples(), ready);
    }

    @Override
    public void finish(BiConsumer<Blob, Message> done) {
        Objects.requireNonNull(encoder).flush(() -> deliver(done), () -> fail(ShareMessages.videoFailed()));
    }

    @Override
    public void close() {
        closed = true;
        if (encoder != null) {
            encoder.close();
        }
    }

    private void attempt(String codec, Runnable ready, Runnable next) {
        int bitrate = (int) Scalars.clamp(BITS_PER_PIXEL * width * height * perSecond, LEAST_BITRATE, MOST_BITRATE);
        JSObject settings = VideoEncoder.settings(codec, width, height, perSecond, bitrate);
        Callback supported = () -> {
            if (!closed) {
                h264 = codec.startsWith("avc");
                encoder = new VideoEncoder(settings, this::receive, () -> fail(ShareMessages.videoFailed()));
                ready.run();
            }
        };
        VideoEncoder.supports(settings, supported, next::run);
    }

    /** Level 4.1 of either codec reaches 1920×1080, and 5.1 passes the largest frame. */
    private int level() {
        return width * height <= 1920 * 1080 && Math.max(width, height) <= 2048 ? 41 : 51;
    }

    /** A picture that stays is sent again and again, since editors and slide programs want a steady rate. */
    private void send(Int8Array planes, int until, Runnable ready) {
        VideoEncoder running = Objects.requireNonNull(encoder);
        int duration = MICROSECONDS / perSecond;
        try {
            for (; !closed && sent < until && running.waiting() < MOST_WAITING; sent++) {
                boolean keyFrame = sent % (SECONDS_PER_KEY_FRAME * perSecond) == 0;
                running.encode(planes, width, height, sent * duration, duration, keyFrame);
            }
        } catch (RuntimeException e) {
            fail(ShareMessages.videoFailed());
        }
        if (closed) {
            return;
        }
        if (sent < until) {
            new Timer(() -> send(planes, until, ready)).start(WAIT_MILLISECONDS);
        } else {
            ready.run();
        }
    }

    private void receive(Int8Array sample, boolean keyFrame, Int8Array given) {
        if (configuration.length == 0) {
            configuration = given.copyToJavaArray();
        }
        index.add(sample.getLength(), keyFrame);
        samples.add(sample);
    }

    /** An encoder that has dropped a frame would give a file that is too short. */
    private void deliver(BiConsumer<Blob, Message> done) {
        if (index.samples() != sent || (h264 && configuration.length == 0)) {
            fail(ShareMessages.videoFailed());
        } else if (!closed) {
            close();
            byte[] start = h264 ? index.startOfH264(configuration) : index.startOfVp9(level());
            done.accept(samples.toFile(start, "video/mp4"), h264 ? Message.EMPTY : ShareMessages.videoVp9());
        }
    }

    private void fail(Message reason) {
        if (!closed) {
            close();
            failed.accept(reason);
        }
    }
}
