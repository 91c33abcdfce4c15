package org.arboretum.codec;

import java.util.Arrays;

/** GIF's compression of colour indices, after Terry Welch, "A Technique for High-Performance Data Compression". */
final class Lzw {
    static final int INDEX_BITS = 8;
    private static final int CLEAR = 1 << INDEX_BITS;
    private static final int END = CLEAR + 1;
    private static final int CODE_BITS = 12;
    private static final int CODES = 1 << CODE_BITS;
    private static final int SLOT_BITS = 14;

    private final Bytes out = new Bytes();
    /** An open-addressed table of the known runs. Each is the code of a shorter run and one more index, plus one. */
    private final int[] runs = new int[1 << SLOT_BITS];

    private final int[] codes = new int[runs.length];
    private int nextCode = END + 1;
    private int width = INDEX_BITS + 1;
    private int bits;
    private int bitCount;

    private Lzw() {}

    static byte[] compress(int[] indices) {
        Lzw lzw = new Lzw();
        lzw.write(CLEAR);
        int code = indices[0];
        for (int i = 1; i < indices.length; i++) {
            code = lzw.extend(code, indices[i]);
        }
        lzw.writeRun(code);
        lzw.write(END);
        if (lzw.bitCount > 0) {
            lzw.out.putOne(lzw.bits);
        }
        return lzw.out.toArray();
    }

    /** The code of the run with one more index. If there is none yet, the run is written, and the index starts the next. */
    private int extend(int code, int index) {
        int run = ((code << INDEX_BITS) | index) + 1;
        int slot = (run * 0x9e3779b9) >>> (Integer.SIZE - SLOT_BITS);
        while (runs[slot] != 0) {
            if (runs[slot] == run) {
                return codes[slot];
            }
            slot = (slot + 1) & (runs.length - 1);
        }
        writeRun(code);
        if (nextCode < CODES) {
            runs[slot] = run;
            codes[slot] = nextCode++;
        } else {
            write(CLEAR);
            Arrays.fill(runs, 0);
            nextCode = END + 1;
            width = INDEX_BITS + 1;
        }
        return index;
    }

    /** A decoder learns a code from each run, even the last, and reads wider ones as soon as it may meet that code. */
    private void writeRun(int code) {
        write(code);
        if (nextCode == 1 << width && width < CODE_BITS) {
            width++;
        }
    }

    private void write(int code) {
        bits |= code << bitCount;
        for (bitCount += width; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE) {
            out.putOne(bits);
            bits >>>= Byte.SIZE;
        }
    }
}
