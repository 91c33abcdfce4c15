package org.arboretum.codec;

/**
 * The boxes of an MP4 file (ISO/IEC 14496-12) with one video track. Its samples come at a steady rate, in the order in which
 * they are shown, and follow the start as the encoder gave them.
 */
public final class Mp4 {
    /** The clock's ticks to a sample. */
    private static final int TICKS = 512;

    private static final int ONE = 0x10000;
    private static final int TRACK_IN_USE = 3;
    private static final int SELF_CONTAINED = 1;
    private static final int UNDETERMINED_LANGUAGE = 0x55c4;
    private static final int SEVENTY_TWO_DPI = 72 * ONE;
    /** The numbers of ITU-T H.273 for what {@link Yuv} makes of sRGB. */
    private static final int BT_709 = 1;

    private static final int SRGB_TRANSFER = 13;

    private final int width;
    private final int height;
    private final int perSecond;
    private final Bytes sizes = new Bytes();
    private final Bytes keyFrames = new Bytes();
    private int samples;
    private int keyFrameCount;
    private int totalSize;

    public Mp4(int width, int height, int perSecond) {
        this.width = width;
        this.height = height;
        this.perSecond = perSecond;
    }

    /** Notes the next sample, which has so many bytes. */
    public void add(int size, boolean keyFrame) {
        samples++;
        totalSize += size;
        sizes.bigEndian32(size);
        if (keyFrame) {
            keyFrameCount++;
            keyFrames.bigEndian32(samples);
        }
    }

    public int samples() {
        return samples;
    }

    /** All that goes before samples of H.264, given the encoder's decoder configuration record. */
    public byte[] startOfH264(byte[] configuration) {
        return start(description("avc1", box("avcC", new Bytes().put(configuration))));
    }

    /** The same for VP9 of profile 0 at this level, such as 41 for 4.1. */
    public byte[] startOfVp9(int level) {
        int eightBitsAt420 = 0x82;
        Bytes configuration = new Bytes().put(1, 0, 0, 0).put(0, level, eightBitsAt420);
        return start(description(
                "vp09",
                box("vpcC", configuration.put(BT_709, SRGB_TRANSFER, BT_709).zeros(2))));
    }

    /** The index comes first, so that a video on a page plays before all of it has arrived. */
    private byte[] start(byte[] description) {
        byte[] type = box("ftyp", new Bytes().ascii("isom").bigEndian32(0).ascii("isommp41"));
        int firstSample = type.length + movie(description, 0).length + 8;
        Bytes start = new Bytes().put(type).put(movie(description, firstSample));
        return start.bigEndian32(8 + totalSize).ascii("mdat").toArray();
    }

    private byte[] movie(byte[] description, int firstSample) {
        int duration = samples * TICKS;
        Bytes movie = new Bytes().zeros(12).bigEndian32(perSecond * TICKS, duration, ONE);
        identity(movie.bigEndian16(0x100).zeros(10)).zeros(24).bigEndian32(2);
        Bytes track = new Bytes().bigEndian32(TRACK_IN_USE, 0, 0, 1, 0, duration);
        identity(track.zeros(16)).bigEndian32(width * ONE, height * ONE);
        Bytes clock = new Bytes().zeros(12).bigEndian32(perSecond * TICKS, duration);
        byte[] thisFile = box("url ", new Bytes().bigEndian32(SELF_CONTAINED));
        byte[] media = box(
                "mdia",
                box("mdhd", clock.bigEndian16(UNDETERMINED_LANGUAGE, 0)),
                box("hdlr", new Bytes().zeros(8).ascii("vide").zeros(13)),
                box(
                        "minf",
                        box("vmhd", new Bytes().bigEndian32(1, 0, 0)),
                        box("dinf", box("dref", table(1).put(thisFile))),
                        sampleTable(description, firstSample)));
        return box("moov", box("mvhd", movie), box("trak", box("tkhd", track), media));
    }

    /** All samples are one chunk. */
    private byte[] sampleTable(byte[] description, int firstSample) {
        return box(
                "stbl",
                box("stsd", table(1).put(description)),
                box("stts", table(1).bigEndian32(samples, TICKS)),
                box("stss", table(keyFrameCount).put(keyFrames.toArray())),
                box("stsc", table(1).bigEndian32(1, samples, 1)),
                box("stsz", new Bytes().bigEndian32(0, 0, samples).put(sizes.toArray())),
                box("stco", table(1).bigEndian32(firstSample)));
    }

    private byte[] description(String codec, byte[] configuration) {
        Bytes entry = new Bytes().zeros(6).bigEndian16(1).zeros(16).bigEndian16(width, height);
        entry.bigEndian32(SEVENTY_TWO_DPI, SEVENTY_TWO_DPI, 0)
                .bigEndian16(1)
                .zeros(32)
                .bigEndian16(24, -1);
        Bytes colours = new Bytes().ascii("nclx").bigEndian16(BT_709, SRGB_TRANSFER, BT_709);
        return box(codec, entry.put(configuration).put(box("colr", colours.put(0))));
    }

    private static Bytes identity(Bytes bytes) {
        return bytes.bigEndian32(ONE, 0, 0, 0, ONE, 0, 0, 0, 1 << 30);
    }

    /** The version, the flags and the count with which a table starts. */
    private static Bytes table(int entries) {
        return new Bytes().bigEndian32(0, entries);
    }

    private static byte[] box(String type, byte[]... children) {
        Bytes content = new Bytes();
        for (byte[] child : children) {
            content.put(child);
        }
        return box(type, content);
    }

    private static byte[] box(String type, Bytes content) {
        byte[] bytes = content.toArray();
        return new Bytes().bigEndian32(8 + bytes.length).ascii(type).put(bytes).toArray();
    }
}
