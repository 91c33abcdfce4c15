package org.arboretum.message;

/** How one language says the catalogue's messages. Whatever it leaves out is English. */
public interface Language {
    Language ENGLISH = new Language() {};

    /** This language's pattern for a key. It may put the blanks in any order. */
    default String pattern(String key, String english) {
        return english;
    }

    /** The Unicode plural category of a count: zero, one, two, few, many or other. */
    default String pluralCategory(int count) {
        return count == 1 ? "one" : "other";
    }

    /** A number in this language's way, given it with a decimal point and perhaps commas between its thousands. */
    default String numeral(String digits) {
        return digits;
    }
}
