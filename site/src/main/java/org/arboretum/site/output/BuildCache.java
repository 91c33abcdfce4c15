package org.arboretum.site.output;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What earlier builds have done in an output folder.
 *
 * @param keys the cache keys of the files that they finished
 */
public record BuildCache(Set<String> keys, WarningLog warnings) {
    public static BuildCache empty() {
        return new BuildCache(Set.of(), new WarningLog());
    }

    public static BuildCache in(Path folder) {
        Manifest manifest = new Manifest(folder);
        return new BuildCache(
                manifest.entries.values().stream().map(Manifest.Entry::cacheKey).collect(Collectors.toSet()),
                manifest.warnings);
    }
}
