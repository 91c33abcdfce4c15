package org.arboretum.text;

import org.jspecify.annotations.Nullable;

/** The %XX escapes of links, over UTF-8. A plus sign stays a plus sign. */
public final class PercentCoding {
    private static final String PLAIN_MARKS = "-._~,:/";

    private PercentCoding() {}

    public static String encode(String text) {
        StringBuilder coded = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            at += point > 0xffff ? 2 : 1;
            if (isPlain(point)) {
                coded.append((char) point);
                continue;
            }
            int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            int lead = following == 0 ? 0 : 0xff80 >> following;
            coded.append('%').append(Words.hexByte(lead | (point >> (6 * following))));
            for (int i = following - 1; i >= 0; i--) {
                coded.append('%').append(Words.hexByte(0x80 | ((point >> (6 * i)) & 0x3f)));
            }
        }
        return coded.toString();
    }

    /** Undoes the escapes, or gives null if one is damaged. */
    public static @Nullable String decode(String text) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            if (text.charAt(at) != '%') {
                plain.append(text.charAt(at++));
                continue;
            }
            int lead = byteAt(text, at);
            int following = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
            boolean sound = lead >= 0 && (lead < 0x80 || (lead >= 0xc2 && lead <= 0xf4));
            int point = following == 0 ? lead : lead & (0x3f >> following);
            for (int i = 1; i <= following; i++) {
                int next = byteAt(text, at + 3 * i);
                sound &= next >> 6 == 2;
                point = (point << 6) | (next & 0x3f);
            }
            if (!sound || point > 0x10ffff) {
                return null;
            }
            plain.appendCodePoint(point);
            at += 3 * (following + 1);
        }
        return plain.toString();
    }

    private static boolean isPlain(int point) {
        return (point >= 'a' && point <= 'z')
                || (point >= 'A' && point <= 'Z')
                || (point >= '0' && point <= '9')
                || PLAIN_MARKS.indexOf(point) >= 0;
    }

    /** The escaped byte at this place, or a negative number if there is none. */
    private static int byteAt(String text, int at) {
        if (at + 2 >= text.length() || text.charAt(at) != '%') {
            return -1;
        }
        return (Words.hexValue(text.charAt(at + 1)) << 4) | Words.hexValue(text.charAt(at + 2));
    }
}
