package org.arboretum.link;

import org.arboretum.message.LinkMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Words;

/** The value of a link's lang option. Whether a site has that language is found out only where the link is shown. */
final class LanguageOption {
    private static final int LONGEST = 35;
    private static final int LONGEST_SUBTAG = 8;

    private LanguageOption() {}

    /** Takes es-MX, or es_mx as Moodle spells it. Empty text names no language. */
    static String parse(String text) {
        String tag = text.trim().replace('_', '-');
        String lower = Words.lower(tag);
        int first = (lower + "-").indexOf('-');
        boolean valid = tag.length() <= LONGEST && (first == 2 || first == 3);
        int subtag = 0;
        for (int i = 0; valid && i < lower.length(); i++) {
            char letter = lower.charAt(i);
            valid = letter == '-'
                    ? subtag > 0
                    : subtag < LONGEST_SUBTAG
                            && ((letter >= 'a' && letter <= 'z') || (i > first && letter >= '0' && letter <= '9'));
            subtag = letter == '-' ? 0 : subtag + 1;
        }
        if (!tag.isEmpty() && (!valid || subtag == 0)) {
            throw new ValidationException(LinkMessages.notLanguage(Words.quote(text)));
        }
        return tag;
    }
}
