package org.arboretum.site.io;

import java.util.LinkedHashMap;
import java.util.Map;

/** Gathers the warnings of many pictures, so that each is told once, with its first picture and a count. */
public final class WarningCounts {
    private record Count(String first, int pictures) {}

    private final Map<String, Count> byWarning = new LinkedHashMap<>();

    public void add(String picture, String warning) {
        byWarning.merge(warning, new Count(picture, 1), (old, one) -> new Count(old.first, old.pictures + 1));
    }

    public void reportTo(Warnings warnings) {
        byWarning.forEach((warning, count) -> warnings.warn(
                count.first + (count.pictures > 1 ? " and " + (count.pictures - 1) + " more" : "") + ": " + warning));
    }
}
