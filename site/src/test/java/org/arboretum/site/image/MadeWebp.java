package org.arboretum.site.image;

import static org.arboretum.site.image.MadePictures.latin;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;

/** WebP files for tests, put together as the container's specification says. ImageIO cannot write any. */
final class MadeWebp {
    static final int ALPHA = 0x10;
    static final int EXIF = 0x08;
    static final int ANIMATION = 0x02;

    /** A gradient of 32 × 32, as cwebp wrote it. */
    private static final String LOSSY =
            "UklGRngAAABXRUJQVlA4IGwAAADQAwCdASogACAACoBCJbACdMoRwN4t+OlSB1APEABgBBgQ8mW6aAAA/viLd0z/sh75lv/7BknP"
                    + "ILq5Nrf2ZHLkccZ1U+tEDnIfqGTCn/dN9woEumMvL5rxRwJjjxj28oYXsW/DiSBCUFMAAAA=";

    private final BitSet bits = new BitSet();
    private int length;

    private MadeWebp() {}

    static byte[] lossy() {
        return Base64.getDecoder().decode(LOSSY);
    }

    /** The chunk that holds the colours of {@link #lossy}. */
    static byte[] lossyChunk() {
        return Arrays.copyOfRange(lossy(), 12, lossy().length);
    }

    static byte[] extended(int flags, int width, int height, byte[]... chunks) {
        byte[] header = join(number(flags, 4), number(width - 1, 3), number(height - 1, 3));
        return chunk("RIFF", join(latin("WEBP"), chunk("VP8X", header), join(chunks)));
    }

    static byte[] frame(int side, byte[]... chunks) {
        return chunk("ANMF", join(new byte[6], number(side - 1, 3), number(side - 1, 3), new byte[4], join(chunks)));
    }

    static byte[] chunk(String type, byte[] data) {
        return join(latin(type), number(data.length, 4), data, new byte[data.length % 2]);
    }

    /** An ALPH chunk of 32 × 32. The filters are none, horizontal, vertical and gradient. */
    static byte[] alpha(IntBinaryOperator alpha, int filter, boolean compressed) {
        IntBinaryOperator stored = (x, y) -> (alpha.applyAsInt(x, y) - prediction(alpha, filter, x, y)) & 0xff;
        MadeWebp data = new MadeWebp().put(filter << 2 | (compressed ? 1 : 0), 8);
        if (compressed) {
            return chunk(
                    "ALPH",
                    data.putImage(32, 32, (x, y) -> stored.applyAsInt(x, y) << 8)
                            .bytes());
        }
        for (int at = 0; at < 32 * 32; at++) {
            data.put(stored.applyAsInt(at % 32, at / 32), 8);
        }
        return chunk("ALPH", data.bytes());
    }

    static byte[] lossless(int width, int height, IntBinaryOperator argb) {
        MadeWebp data = new MadeWebp()
                .put(0x2f, 8)
                .put(width - 1, 14)
                .put(height - 1, 14)
                .put(1, 4);
        return chunk("VP8L", data.putImage(width, height, argb).bytes());
    }

    private static int prediction(IntBinaryOperator alpha, int filter, int x, int y) {
        if (filter == 0 || x + y == 0) {
            return 0;
        }
        if (x == 0 || y == 0) {
            return alpha.applyAsInt(Math.max(0, x - 1), Math.max(0, y - 1));
        }
        int left = alpha.applyAsInt(x - 1, y);
        int above = alpha.applyAsInt(x, y - 1);
        int slope = Math.max(0, Math.min(255, left + above - alpha.applyAsInt(x - 1, y - 1)));
        return filter == 1 ? left : filter == 2 ? above : slope;
    }

    /** With no transform and no cache, and with codes in which every level takes eight bits. */
    private MadeWebp putImage(int width, int height, IntBinaryOperator argb) {
        put(0, 3);
        for (int symbols : new int[] {280, 256, 256, 256}) {
            put(0, 1).put(12 - 4, 4);
            for (int place = 0; place < 12; place++) {
                // The places of the lengths 0 and 8.
                put(place == 2 || place == 11 ? 1 : 0, 3);
            }
            put(0, 1);
            for (int symbol = 0; symbol < symbols; symbol++) {
                put(symbol < 256 ? 1 : 0, 1);
            }
        }
        put(1, 4);
        for (int at = 0; at < width * height; at++) {
            for (int shift : new int[] {8, 16, 0, 24}) {
                put(Integer.reverse(argb.applyAsInt(at % width, at / width) >> shift) >>> 24, 8);
            }
        }
        return this;
    }

    private MadeWebp put(int value, int count) {
        for (int bit = 0; bit < count; bit++) {
            bits.set(length++, (value >> bit & 1) != 0);
        }
        return this;
    }

    private byte[] bytes() {
        return Arrays.copyOf(bits.toByteArray(), (length + 7) / 8);
    }

    private static byte[] number(int value, int bytes) {
        return Arrays.copyOf(
                ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(value)
                        .array(),
                bytes);
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
