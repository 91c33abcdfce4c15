package org.arboretum.site.pages;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
import org.arboretum.site.output.Artifact;
import org.jspecify.annotations.Nullable;

/**
 * One of the browser's scripts as the jar holds it. The scripts hold megabytes, and the serve command builds again after
 * every edit, so each is read once and remembers how it was last published.
 */
final class CompiledScript {
    private static final Map<String, CompiledScript> READ = new ConcurrentHashMap<>();

    private final String name;
    private final String text;
    private final String digest;
    private Map<String, String> lastReplacements = Map.of();
    private @Nullable Artifact lastPublished;

    private CompiledScript(String name) {
        byte[] bytes = Objects.requireNonNullElse(Installation.resource("org/arboretum/web/" + name), new byte[0]);
        this.name = name;
        text = new String(bytes, US_ASCII);
        digest = Digest.of(bytes);
    }

    static CompiledScript named(String name) {
        return READ.computeIfAbsent(name, CompiledScript::new);
    }

    /** Empty if the jar was built without it. */
    String text() {
        return text;
    }

    String digest() {
        return digest;
    }

    /** The script with a site's own text in the place of each placeholder. */
    synchronized Artifact published(Map<String, String> replacements) {
        if (lastPublished == null || !replacements.equals(lastReplacements)) {
            String filled = text;
            for (Map.Entry<String, String> replacement : replacements.entrySet()) {
                filled = filled.replace(replacement.getKey(), replacement.getValue());
            }
            lastReplacements = Map.copyOf(replacements);
            lastPublished = Artifact.of(name, filled.getBytes(US_ASCII));
        }
        return lastPublished;
    }
}
