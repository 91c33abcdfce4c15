package org.arboretum.web.animation;

import org.arboretum.web.dom.Callback;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** The browser's own encoder, from WebCodecs. Every frame carries its time, so the device's speed plays no part. */
final class VideoEncoder {
    private final JSObject encoder;

    /** Takes one encoded sample. Only some come with the decoder's configuration, which is otherwise empty. */
    @JSFunctor
    interface Output extends JSObject {
        void receive(Int8Array sample, boolean keyFrame, Int8Array configuration);
    }

    VideoEncoder(JSObject settings, Output output, Callback failed) {
        encoder = create(settings, output, failed);
    }

    /** Browsers keep it from pages that are neither secure nor local, and older ones lack it. */
    @JSBody(script = "return typeof VideoEncoder === 'function' && typeof VideoFrame === 'function';")
    static native boolean exists();

    @JSBody(
            params = {"codec", "width", "height", "rate", "bitrate"},
            script = "return {codec: codec, width: width, height: height, framerate: rate, bitrate: bitrate,"
                    + "latencyMode: 'quality'};")
    static native JSObject settings(String codec, int width, int height, int rate, int bitrate);

    @JSBody(
            params = {"settings", "yes", "no"},
            script = "if (typeof VideoEncoder !== 'function' || !VideoEncoder.isConfigSupported) no();"
                    + "else VideoEncoder.isConfigSupported(settings).then("
                    + "function(answer) { if (answer.supported) yes(); else no(); }, function() { no(); });")
    static native void supports(JSObject settings, Callback yes, Callback no);

    /** Takes the planes that {@link org.arboretum.codec.Yuv} makes. Times are in microseconds. */
    void encode(Int8Array planes, int width, int height, int time, int duration, boolean keyFrame) {
        encode(encoder, planes, width, height, time, duration, keyFrame);
    }

    /** How many frames wait for their turn. */
    int waiting() {
        return waiting(encoder);
    }

    /** Runs {@code done} when the last sample has been given out. */
    void flush(Callback done, Callback failed) {
        flush(encoder, done, failed);
    }

    void close() {
        close(encoder);
    }

    @JSBody(
            params = {"settings", "output", "failed"},
            script = "if (typeof VideoEncoder !== 'function') throw new TypeError('VideoEncoder');"
                    + "var encoder = new VideoEncoder({error: function() { failed(); }, output: function(chunk, about) {"
                    + "  if (!chunk.copyTo) { failed(); return; }"
                    + "  var sample = new Int8Array(chunk.byteLength); chunk.copyTo(sample);"
                    + "  var given = about && about.decoderConfig && about.decoderConfig.description || [];"
                    + "  output(sample, chunk.type === 'key', given.buffer"
                    + "    ? new Int8Array(given.buffer, given.byteOffset, given.byteLength) : new Int8Array(given)); }});"
                    + "encoder.configure(settings); return encoder;")
    private static native JSObject create(JSObject settings, Output output, Callback failed);

    @JSBody(
            params = {"encoder", "planes", "width", "height", "time", "duration", "key"},
            script = "if (typeof VideoFrame !== 'function') throw new TypeError('VideoFrame');"
                    + "var frame = new VideoFrame(planes, {format: 'I420', codedWidth: width, codedHeight: height,"
                    + "  timestamp: time, duration: duration,"
                    + "  colorSpace: {primaries: 'bt709', transfer: 'iec61966-2-1', matrix: 'bt709', fullRange: false}});"
                    + "try { encoder.encode(frame, {keyFrame: !!key}); } finally { frame.close(); }")
    private static native void encode(
            JSObject encoder, Int8Array planes, int width, int height, int time, int duration, boolean key);

    @JSBody(params = "encoder", script = "return encoder.encodeQueueSize;")
    private static native int waiting(JSObject encoder);

    @JSBody(
            params = {"encoder", "done", "failed"},
            script = "encoder.flush().then(function() { done(); }, function() { failed(); });")
    private static native void flush(JSObject encoder, Callback done, Callback failed);

    @JSBody(params = "encoder", script = "if (encoder.state !== 'closed') encoder.close();")
    private static native void close(JSObject encoder);
}
