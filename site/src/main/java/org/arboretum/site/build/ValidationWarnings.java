package org.arboretum.site.build;

import java.util.function.BiConsumer;
import org.arboretum.site.io.Digest;
import org.arboretum.site.output.WarningLog;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/**
 * What validation has to say of each part of the content: found now, or taken over from the build that validated it.
 * A part goes by the cache key of its pages, which covers its files whole, so that a kept line number is still right.
 */
final class ValidationWarnings {
    private static final String SEPARATOR = "\t";

    private final WarningLog log = new WarningLog();

    BiConsumer<Origin, String> sinkFor(String pageKey) {
        return (origin, message) -> log.add(
                keyOf(pageKey),
                String.join(
                        SEPARATOR, String.valueOf(origin.line()), origin.file().replace(SEPARATOR, " "), message));
    }

    void takeOver(String pageKey, WarningLog earlier) {
        String key = keyOf(pageKey);
        earlier.of(key).forEach(warning -> log.add(key, warning));
    }

    void reportTo(Problems problems) {
        log.forEach((key, warning) -> {
            String[] parts = warning.split(SEPARATOR, 3);
            if (parts.length == 3 && parts[0].matches("\\d{1,9}")) {
                problems.warn(new Origin(parts[1], Integer.parseInt(parts[0])), parts[2]);
            } else {
                problems.warn(new Origin("An earlier build", 0), warning);
            }
        });
    }

    WarningLog log() {
        return log;
    }

    /** Apart from the key under which the pages' own warnings would stand. */
    private static String keyOf(String pageKey) {
        return Digest.brief("validation", pageKey);
    }
}
