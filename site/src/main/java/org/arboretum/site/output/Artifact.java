package org.arboretum.site.output;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arboretum.site.io.Digest;

/**
 * One file of the site, not yet made.
 *
 * @param path from the site's root, with / between folders
 * @param cacheKey a digest of everything that decides its bytes, so an equal cache key means that the old file will do
 */
public record Artifact(String path, String cacheKey, Maker maker) {
    /** Runs only when the old file will not do. The manifest keeps its warnings for the builds that skip it. */
    @FunctionalInterface
    public interface Maker {
        byte[] make(Consumer<String> warn);
    }

    /** A file whose making never warns. */
    public Artifact(String path, String cacheKey, Supplier<byte[]> bytes) {
        this(path, cacheKey, warn -> bytes.get());
    }

    /** A file whose bytes are known already. */
    public static Artifact of(String path, byte[] bytes) {
        return new Artifact(path, Digest.of(bytes), () -> bytes);
    }

    /** Its address from the site's root. The query changes with the file, so no cache can serve an old one. */
    public String address() {
        return path + "?v=" + cacheKey.substring(0, 8);
    }
}
