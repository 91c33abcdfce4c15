package org.arboretum.draw;

/**
 * Writes a picture as a PNG in a data: address. It packs only runs of one pixel, with deflate's fixed codes: a
 * cut-out is mostly such runs, and java.util.zip would take more of the browser's script than a whole family.
 */
public final class PngDataUrl {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private static final int ADLER_PRIME = 65_521;
    private static final int LONGEST_RUN = 64;

    private final byte[] bytes;
    private int bits;
    private int adlerLow = 1;
    private int adlerHigh;

    private PngDataUrl(Bitmap picture) {
        bytes = new byte[5 * picture.pixels().length + picture.height() + 100];
        word(0x89504e47);
        word(0x0d0a1a0a);
        int start = open(0x49484452);
        word(picture.width());
        word(picture.height());
        word(0x08060000);
        bits += 8;
        close(start);
        start = open(0x49444154);
        deflate(picture);
        close(start);
        close(open(0x49454e44));
    }

    public static String of(Bitmap picture) {
        PngDataUrl png = new PngDataUrl(picture);
        StringBuilder text = new StringBuilder("data:image/png;base64,");
        for (int bit = 0; bit < png.bits || bit % 24 != 0; bit += 6) {
            int pair = ((png.bytes[bit >> 3] & 0xff) << 8) | (png.bytes[(bit >> 3) + 1] & 0xff);
            text.append(bit < png.bits ? DIGITS.charAt((pair >> (10 - (bit & 7))) & 63) : '=');
        }
        return text.toString();
    }

    private void deflate(Bitmap picture) {
        // The zlib header, then the three bits that start a last block with fixed codes.
        lowFirst(0x030178, 19);
        for (int row = 0; row < picture.height(); row++) {
            literal(0);
            sum(0);
            int run = 0;
            for (int column = 0; column < picture.width(); column++) {
                int colour = picture.at(column, row);
                boolean repeats = column > 0 && colour == picture.at(column - 1, row);
                if (run == LONGEST_RUN || (run > 0 && !repeats)) {
                    repeat(run);
                    run = 0;
                }
                run += repeats ? 1 : 0;
                for (int shift = 16; shift >= -8; shift -= 8) {
                    int channel = (colour >>> (shift & 31)) & 0xff;
                    sum(channel);
                    if (!repeats) {
                        literal(channel);
                    }
                }
            }
            if (run > 0) {
                repeat(run);
            }
        }
        bits = (bits + 7 + 7) & ~7;
        word((adlerHigh << 16) | adlerLow);
    }

    private void literal(int value) {
        highFirst(value < 144 ? 0x30 + value : 0x100 + value, value < 144 ? 8 : 9);
    }

    /** Copies the last pixel so many times: a length, then the code for four bytes back. */
    private void repeat(int pixels) {
        int length = 4 * pixels - 3;
        int extra = Math.max(0, 29 - Integer.numberOfLeadingZeros(length));
        int code = 1 + 4 * extra + (length >> extra);
        highFirst(code < 24 ? code : code + 168, code < 24 ? 7 : 8);
        lowFirst(length, extra);
        highFirst(3, 5);
    }

    private void sum(int value) {
        adlerLow = (adlerLow + value) % ADLER_PRIME;
        adlerHigh = (adlerHigh + adlerLow) % ADLER_PRIME;
    }

    /** Starts a chunk, leaving room for its length, and says where its name is. */
    private int open(int name) {
        bits += 32;
        word(name);
        return bits / 8 - 4;
    }

    private void close(int start) {
        int end = bits / 8;
        int crc = -1;
        for (int at = start; at < end; at++) {
            crc ^= bytes[at] & 0xff;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
            }
        }
        bits = 8 * (start - 4);
        word(end - start - 4);
        bits = 8 * end;
        word(~crc);
    }

    private void word(int value) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            lowFirst(value >> shift, 8);
        }
    }

    private void highFirst(int value, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            lowFirst(value >> bit, 1);
        }
    }

    private void lowFirst(int value, int count) {
        for (int bit = 0; bit < count; bit++, bits++) {
            bytes[bits >> 3] |= (byte) (((value >> bit) & 1) << (bits & 7));
        }
    }
}
