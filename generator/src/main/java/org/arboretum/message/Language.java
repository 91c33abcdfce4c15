package org.arboretum.message;

import org.arboretum.text.Words;

/** How one language says the catalogue's messages. Whatever it leaves out is English. */
public interface Language {
    Language ENGLISH = new Language() {};

    /** Its BCP 47 tag, by which a browser knows its plurals and its numbers. */
    default String tag() {
        return "en";
    }

    /** Whether its lines start at the right. */
    default boolean rightToLeft() {
        return false;
    }

    /** This language's pattern for a key. It may put the blanks in any order. */
    default String pattern(String key, String english) {
        return english;
    }

    /** Whether it has a pattern of its own for a key. If not, the English one follows the English rule for plurals. */
    default boolean translates(String key) {
        return true;
    }

    /** The Unicode plural category of a number: zero, one, two, few, many or other. */
    default String pluralCategory(double number) {
        return number == 1 ? "one" : "other";
    }

    /** A number in this language's way, given it with a decimal point and perhaps commas between its thousands. */
    default String numeral(String digits) {
        return digits;
    }

    /** A label, such as "Angle", as it is written in the middle of a sentence. */
    default String midSentence(String label) {
        return label.isEmpty() ? label : Words.lower(label.substring(0, 1)) + label.substring(1);
    }
}
