package org.arboretum.text;

import java.util.ArrayList;
import java.util.List;

/** String handling that needs no regular expressions and no locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;

    private Words() {}

    /** Cuts at every separator, keeping empty pieces. */
    public static List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            pieces.add(text.substring(start, end));
            start = end + 1;
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Lowers A to Z only, so that a Turkish locale reads names like any other. */
    public static String lower(String text) {
        StringBuilder lowered = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            lowered.append(letter >= 'A' && letter <= 'Z' ? (char) (letter + ('a' - 'A')) : letter);
        }
        return lowered.toString();
    }

    /** A user's text as a message shows it: in quotes, short, and on one line. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            char letter = text.charAt(i);
            quoted.append(letter < ' ' || (letter >= 0x7f && letter < 0xa0) ? ' ' : letter);
        }
        return quoted.append(text.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
    }

    /** Makes text safe between HTML or XML tags and inside quoted attributes. */
    public static String escapeMarkup(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** The text as a JSON string, which YAML reads too. */
    public static String json(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ') {
                json.append("\\u00").append(hexByte(letter));
            } else {
                json.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
            }
        }
        return json.append('"').toString();
    }

    /** Two lower-case hexadecimal digits. */
    public static String hexByte(int value) {
        return Integer.toHexString(0x100 | (value & 0xff)).substring(1);
    }

    /** The value of a hexadecimal digit, or -1. */
    public static int hexValue(char digit) {
        return Math.max("0123456789abcdef".indexOf(digit), "0123456789ABCDEF".indexOf(digit));
    }
}
