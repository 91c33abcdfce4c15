package org.arboretum.site.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Failures;
import org.jspecify.annotations.Nullable;

/** Gathers every mistake in the content, so that one run can report them all. Any thread may add to it. */
public final class Problems {
    private static final int MOST_SHOWN = 200;

    /** Beyond these, problems are only counted. */
    private static final int MOST_KEPT = 20_000;

    private record Problem(boolean error, Origin origin, String message) {
        /** A file that is itself the place of the problem is not named twice. */
        String worded() {
            return message.startsWith(origin.file() + " ")
                    ? "This file" + message.substring(origin.file().length())
                    : message;
        }
    }

    /** A set, since a mistake in a grid's base tree is met once for each cell. */
    private final SortedSet<Problem> found = new TreeSet<>(Comparator.comparing((Problem problem) -> !problem.error)
            .thenComparing(problem -> problem.origin.file())
            .thenComparingInt(problem -> problem.origin.line())
            .thenComparing(Problem::message));

    private final Set<String> filesWithErrors = new HashSet<>();
    private long dropped;

    public synchronized void error(Origin origin, String message) {
        filesWithErrors.add(origin.file());
        add(new Problem(true, origin, message));
    }

    public synchronized void warn(Origin origin, String message) {
        add(new Problem(false, origin, message));
    }

    private void add(Problem problem) {
        if (found.add(problem) && found.size() > MOST_KEPT) {
            found.remove(found.last());
            dropped++;
        }
    }

    /** The step's result, or null once its refusal has been noted as an error. */
    public <T> @Nullable T attempt(Origin origin, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            error(origin, Failures.reason(e));
            return null;
        }
    }

    public synchronized boolean hasErrors() {
        return !found.isEmpty() && found.first().error;
    }

    public synchronized boolean hasErrorsIn(String file) {
        return filesWithErrors.contains(file);
    }

    /** One line for each problem: errors first, then by file and line. */
    public synchronized List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Problem problem : found) {
            if (lines.size() == MOST_SHOWN) {
                lines.add("and " + (found.size() + dropped - MOST_SHOWN) + " more.");
                break;
            }
            // File names and messages quote the user, whose text must not steer the terminal.
            String line = (problem.error ? "error: " : "warning: ") + problem.origin + ": " + problem.worded();
            lines.add(line.replaceAll("\\p{Cc}", " "));
        }
        return lines;
    }
}
