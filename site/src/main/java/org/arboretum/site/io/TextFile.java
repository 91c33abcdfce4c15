package org.arboretum.site.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A text file as people save them: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or Windows-1252.
 *
 * @param text with \n between lines and no byte-order mark
 * @param guessed whether the bytes were not Unicode and were read as Windows-1252, which deserves a warning
 */
public record TextFile(String text, boolean guessed) {
    public static TextFile read(Path file, int mostBytes) {
        return read(InputFile.of(file), mostBytes);
    }

    /** The text alone, with a warning if its encoding had to be guessed. */
    public static String textOf(Path file, int mostBytes, Consumer<String> warn) {
        TextFile read = read(file, mostBytes);
        if (read.guessed) {
            warn.accept(file + " is not Unicode, so it is read as Windows-1252.");
        }
        return read.text;
    }

    /** Reads a file. A missing, unreadable, binary or oversized one is refused by name. */
    public static TextFile read(InputFile file, int mostBytes) {
        TextFile decoded = decode(file.bytes(mostBytes));
        if (decoded.text.indexOf('\0') >= 0) {
            throw file.refusal("is not a text file. Save it as plain text in UTF-8.");
        }
        return decoded;
    }

    private static TextFile decode(byte[] bytes) {
        try {
            return tidy(
                    unicodeOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), false);
        } catch (CharacterCodingException e) {
            return tidy(new String(bytes, Charset.forName("windows-1252")), true);
        }
    }

    private static TextFile tidy(String text, boolean guessed) {
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return new TextFile(unmarked.replace("\r\n", "\n").replace('\r', '\n'), guessed);
    }

    /** By the byte-order mark, or else by where an ASCII first character has its zero bytes. */
    private static Charset unicodeOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = ((bytes[0] & 0xff) << 8) | (bytes[1] & 0xff);
        if (first == 0xfffe || (bytes[0] != 0 && bytes[1] == 0)) {
            boolean wide = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
            return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        }
        return first == 0xfeff || bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
