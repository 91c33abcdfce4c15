package org.arboretum.site.pages;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;

/**
 * One of the browser's scripts as the jar holds it, before a site's addresses are written into it.
 *
 * @param text empty if the jar was built without it
 */
record CompiledScript(String text, String digest) {
    /** They hold megabytes, and serve builds again after every edit. */
    private static final Map<String, CompiledScript> READ = new ConcurrentHashMap<>();

    static CompiledScript named(String name) {
        return READ.computeIfAbsent(name, CompiledScript::read);
    }

    private static CompiledScript read(String name) {
        byte[] bytes = Installation.resource("org/arboretum/web/" + name);
        return bytes == null
                ? new CompiledScript("", "")
                : new CompiledScript(new String(bytes, StandardCharsets.US_ASCII), Digest.of(bytes));
    }
}
