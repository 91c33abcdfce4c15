package org.arboretum.message;

/**
 * Unicode's isolates, for languages that run from right to left. Without them a browser would move a minus sign, a unit
 * or a closing bracket to the wrong end of a number, a formula or a name.
 */
public final class Bidi {
    private static final String RIGHT_TO_LEFT_ISOLATE = "\u2067";
    private static final String FIRST_STRONG_ISOLATE = "\u2068";
    private static final String END_OF_ISOLATE = "\u2069";

    private Bidi() {}

    /** The text as it must stand among the language's own words. Plain digits stay joined to a unit that follows. */
    public static String isolate(String text, Language language) {
        return !language.rightToLeft() || hasRightToLeftLetter(text) || isPlainNumber(text)
                ? text
                : FIRST_STRONG_ISOLATE + text + END_OF_ISOLATE;
    }

    /** The text as it must stand in a drawing, which runs from left to right in every language. */
    public static String inDrawing(String text, Language language) {
        return language.rightToLeft() && hasRightToLeftLetter(text)
                ? RIGHT_TO_LEFT_ISOLATE + text + END_OF_ISOLATE
                : text;
    }

    /** A text that runs only one way needs no isolates within it, and may be a field's value. */
    static String withoutNeedlessIsolates(String text, Language language) {
        return !language.rightToLeft() || hasRightToLeftLetter(text)
                ? text
                : text.replace(FIRST_STRONG_ISOLATE, "").replace(END_OF_ISOLATE, "");
    }

    /** Hebrew, Arabic, Syriac, Thaana and N'Ko lie in one run of Unicode. */
    private static boolean hasRightToLeftLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x590 && text.charAt(i) < 0x900) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPlainNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789.,".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
