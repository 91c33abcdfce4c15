package org.arboretum.site.output;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/**
 * The warnings that pieces of work gave, by their cache keys, so that a build which skips the work can repeat them.
 * Any thread may use it.
 */
public final class WarningLog {
    private final SortedMap<String, SortedSet<String>> byKey = new TreeMap<>();

    public synchronized void add(String cacheKey, String warning) {
        // Their file has one line for each.
        byKey.computeIfAbsent(cacheKey, key -> new TreeSet<>()).add(warning.replaceAll("[\\r\\n\\x00]", " "));
    }

    public synchronized List<String> of(String cacheKey) {
        return List.copyOf(byKey.getOrDefault(cacheKey, new TreeSet<>()));
    }

    /** Gives each cache key with each of its warnings, in a fixed order. */
    public synchronized void forEach(BiConsumer<String, String> action) {
        byKey.forEach((key, warnings) -> warnings.forEach(warning -> action.accept(key, warning)));
    }

    synchronized void retain(Set<String> cacheKeys) {
        byKey.keySet().retainAll(cacheKeys);
    }
}
