package org.arboretum.text;

import java.util.List;

/** Digits, signs and marks as any keyboard gives them. */
public final class Keystrokes {
    /** Each sign of the first row stands for the one below it. */
    private static final String SIGNS = "−–—‐‑‒﹣－＋⁄∕／÷．٫，٬’′º˚μ×·⋅％٪\u00a0\u2007\u2009\u202f\u3000\t";

    private static final String PLAIN = "--------+////..,'''°°µ***%%      ";

    /** The zeros of the Arabic, Persian, Devanagari, Bengali and full-width digits. */
    private static final String ZEROS = "\u0660\u06f0\u0966\u09e6\uff10";

    /** Marks of direction, which right-to-left keyboards and pasted text put round a number. */
    private static final String UNSEEN = "\u061c\u200b\u200e\u200f\u2066\u2067\u2068\u2069";

    private Keystrokes() {}

    /** With the digits and signs of a plain keyboard. */
    public static String plain(String typed) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < typed.length(); i++) {
            char letter = typed.charAt(i);
            int sign = SIGNS.indexOf(letter);
            if (UNSEEN.indexOf(letter) < 0) {
                plain.append(sign < 0 ? digit(letter) : PLAIN.charAt(sign));
            }
        }
        return plain.toString();
    }

    /** The digit from 0 to 9 that this is in another script, or else the letter itself. */
    public static char digit(char letter) {
        for (int i = 0; i < ZEROS.length(); i++) {
            char zero = ZEROS.charAt(i);
            if (letter >= zero && letter <= zero + 9) {
                return (char) ('0' + letter - zero);
            }
        }
        return letter;
    }

    /** Plain digits and marks as a link spells them, if this is the decimal mark. Empty if they are then no number. */
    public static String withPoint(String number, char decimalMark) {
        int point = (number + decimalMark).indexOf(decimalMark);
        String whole = ungrouped(number.substring(0, point));
        String decimals = number.substring(Math.min(point + 1, number.length()));
        return !isDigits(whole + decimals) ? "" : decimals.isEmpty() ? whole : whole + "." + decimals;
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < '0' || letter > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Takes out the marks between thousands, if they are all alike and stand where such marks do. */
    private static String ungrouped(String whole) {
        for (char separator : new char[] {',', '.', '\'', ' '}) {
            List<String> groups = Words.split(whole, separator);
            // India writes 1,31,072.
            int higher = separator == ',' && groups.size() > 2 && groups.get(1).length() == 2 ? 2 : 3;
            boolean grouped = groups.get(0).length() <= higher && isDigits(groups.get(0));
            for (int i = 1; i < groups.size(); i++) {
                grouped &= groups.get(i).length() == (i < groups.size() - 1 ? higher : 3);
            }
            if (grouped && groups.size() > 1 && !whole.startsWith("0")) {
                return String.join("", groups);
            }
        }
        return whole;
    }
}
