package org.arboretum.site.build;

import java.util.List;

/**
 * How a check or a build ended.
 *
 * @param problems a line for each error and warning
 * @param summary one line that says what was done
 */
public record BuildResult(Verdict verdict, List<String> problems, String summary) {
    public enum Verdict {
        OK,
        /** Some trees' files, or translated messages, cannot be used. A build leaves those out, and writes the rest. */
        PARTIAL,
        /** The content has errors. A build leaves the old site as it was. */
        FAILED
    }
}
