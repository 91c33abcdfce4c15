package org.arboretum.site.io;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;

/** Tells a command's user what they should know about a result, each thing once. Any thread may use it. */
public final class Warnings {
    private final PrintWriter err;
    private final Set<String> told = new HashSet<>();

    public Warnings(PrintWriter err) {
        this.err = err;
    }

    public synchronized void warn(String message) {
        if (told.add(message)) {
            err.println("warning: " + message);
        }
    }
}
