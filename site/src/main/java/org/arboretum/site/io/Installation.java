package org.arboretum.site.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What this copy of Arboretum is made of, whether it runs from its jar or from folders of classes. */
public final class Installation {
    private static final String OURS = "org/arboretum/";

    /** Each of our classes and resources, with a checksum. */
    private static final SortedMap<String, String> FILES = list();

    /** Changes with any of our code, so it tells even two builds of one version apart. */
    public static final String VERSION = Digest.of(FILES.entrySet().stream()
            .filter(file -> file.getKey().endsWith(".class"))
            .map(file -> file.getKey() + file.getValue())
            .toList());

    private Installation() {}

    /** The resources under a folder, by their names within it. */
    public static SortedMap<String, byte[]> resources(String folder) {
        SortedMap<String, byte[]> resources = new TreeMap<>();
        for (String name : FILES.keySet()) {
            if (name.startsWith(folder)) {
                resources.put(name.substring(folder.length()), requiredResource(name));
            }
        }
        return resources;
    }

    public static byte[] requiredResource(String name) {
        return Objects.requireNonNull(resource(name), name);
    }

    public static byte @Nullable [] resource(String name) {
        try (InputStream in = Installation.class.getResourceAsStream("/" + name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static SortedMap<String, String> list() {
        SortedMap<String, String> files = new TreeMap<>();
        try {
            for (Path source : new HashSet<>(List.of(sourceOf(Installation.class), sourceOf(Tree.class)))) {
                files.putAll(Files.isDirectory(source) ? listFolder(source) : listJar(source));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Arboretum's own files cannot be read: " + Failures.reason(e), e);
        }
        return files;
    }

    private static Path sourceOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static Map<String, String> listJar(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> entry.getName().startsWith(OURS) && !entry.isDirectory())
                    .collect(Collectors.toMap(ZipEntry::getName, entry -> Long.toHexString(entry.getCrc())));
        }
    }

    private static Map<String, String> listFolder(Path classes) throws IOException {
        Map<String, String> files = new HashMap<>();
        try (Stream<Path> walk = Files.walk(classes.resolve(OURS))) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                files.put(classes.relativize(file).toString().replace('\\', '/'), Digest.of(file));
            }
        }
        return files;
    }
}
