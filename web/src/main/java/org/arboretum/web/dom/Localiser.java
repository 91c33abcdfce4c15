package org.arboretum.web.dom;

import org.arboretum.message.Language;
import org.arboretum.message.Message;

/** The one place where the browser's code puts a message into words. Every element speaks English. */
public final class Localiser {
    private Localiser() {}

    /** The message as it reads in this element. */
    public static String text(Message message, Tag element) {
        return message.in(languageOf(element));
    }

    /** For what is drawn with words in it, such as a diagram. */
    public static Language languageOf(Tag element) {
        return Language.ENGLISH;
    }

    /** The same language as a lang attribute names it. */
    public static String languageTagOf(Tag element) {
        return "en";
    }

    /** The language that {@link #languageTagOf} named, for a worker, which has no elements. */
    public static Language languageTagged(String tag) {
        return Language.ENGLISH;
    }

    /** What the element's API hands to programs is not translated. */
    public static String forPrograms(Message message) {
        return message.english();
    }
}
