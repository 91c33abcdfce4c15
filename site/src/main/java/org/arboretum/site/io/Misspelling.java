package org.arboretum.site.io;

import java.util.List;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.text.Words;

/** Tells an author, in English, that a name is unknown. */
public final class Misspelling {
    private Misspelling() {}

    /** One line: the nearest right name, if any is near, and all that are allowed. */
    public static String describe(String what, String given, List<String> allowed) {
        Message problem = Message.verbatim("Unknown " + what + " " + Words.quote(given) + ".");
        return UnknownName.refusal(problem, given, allowed).reason().english();
    }
}
