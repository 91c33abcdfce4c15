package org.arboretum.mesh;

import org.arboretum.geometry.Vector3;

/** Writes a binary file of known length into words of four bytes, which a worker can hand over without a copy. */
final class LittleEndian {
    private final int[] words;
    private int halves;

    /** @param length in bytes, and a multiple of four */
    LittleEndian(int length) {
        words = new int[length / 4];
    }

    LittleEndian uint16(int value) {
        words[halves >> 1] |= (value & 0xffff) << (16 * (halves & 1));
        halves++;
        return this;
    }

    LittleEndian uint32(int value) {
        return uint16(value).uint16(value >>> 16);
    }

    LittleEndian floats(Vector3 vector) {
        return uint32(Float.floatToIntBits((float) vector.x()))
                .uint32(Float.floatToIntBits((float) vector.y()))
                .uint32(Float.floatToIntBits((float) vector.z()));
    }

    /** Fills an even number of bytes with the text, and spaces after it. */
    LittleEndian ascii(String text, int length) {
        String padded = text + " ".repeat(length - text.length());
        for (int i = 0; i < length; i += 2) {
            uint16(padded.charAt(i) | (padded.charAt(i + 1) << 8));
        }
        return this;
    }

    int[] words() {
        return words;
    }
}
