package org.arboretum.codec;

import java.util.Arrays;

/** A growing row of bytes, since the generator has no streams. */
final class Bytes {
    private byte[] bytes = new byte[256];
    private int size;

    /** Appends the lowest byte of each value. */
    Bytes put(int... values) {
        for (int value : values) {
            putOne(value);
        }
        return this;
    }

    void putOne(int value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) value;
    }

    Bytes put(byte[] more) {
        if (size + more.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size + more.length);
        }
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
        return this;
    }

    Bytes ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            putOne(text.charAt(i));
        }
        return this;
    }

    Bytes zeros(int count) {
        return put(new byte[count]);
    }

    Bytes littleEndian16(int value) {
        return put(value, value >> 8);
    }

    Bytes littleEndian32(int... values) {
        for (int value : values) {
            littleEndian16(value).littleEndian16(value >> 16);
        }
        return this;
    }

    Bytes bigEndian16(int... values) {
        for (int value : values) {
            put(value >> 8, value);
        }
        return this;
    }

    Bytes bigEndian32(int... values) {
        for (int value : values) {
            bigEndian16(value >> 16, value);
        }
        return this;
    }

    int size() {
        return size;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }
}
