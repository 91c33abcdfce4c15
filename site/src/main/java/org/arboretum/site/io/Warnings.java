package org.arboretum.site.io;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import org.arboretum.BadInputException;
import org.arboretum.message.Message;

/** Tells a command's user what they should know about a result, each thing once. Any thread may use it. */
public final class Warnings {
    /** Why a tree's value is ignored. */
    public static final String NO_EFFECT = "The other values leave it with no effect.";

    private final PrintWriter err;
    private final Set<String> told = new HashSet<>();

    public Warnings(PrintWriter err) {
        this.err = err;
    }

    public void warn(String message) {
        tell("warning: ", message);
    }

    /** For what was assumed or worked out, where nothing seems wrong. */
    public void note(String message) {
        tell("note: ", message);
    }

    /** For a failure that the command goes on past. */
    public void error(String message) {
        tell("error: ", message);
    }

    private synchronized void tell(String kind, String message) {
        if (told.add(message)) {
            // Messages quote users' files, whose text must not steer the terminal.
            err.println(kind + message.replaceAll("\\p{Cc}", " "));
        }
    }

    public void warn(Message message) {
        warn(message.english());
    }

    /** For a flag that has no effect beside the others. {@code reason} is a whole sentence. */
    public void ignored(String flag, String reason) {
        warn(flag + " is ignored. " + reason);
    }

    /** The same for a flag with a value, which {@code check} refuses if it is not valid either. */
    public void ignored(String flag, String reason, Runnable check) {
        try {
            check.run();
            ignored(flag, reason);
        } catch (BadInputException invalid) {
            ignored(flag, reason + " Its value is not valid either: " + Failures.reason(invalid));
        }
    }
}
