package org.arboretum.site.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.site.output.Artifact;
import org.arboretum.text.Words;

/** The files that a package takes from its site, each made when it is first named. */
final class CarriedFiles {
    private static final Pattern OUTSIDE = Pattern.compile("(?s)([a-zA-Z][\\w+.-]*:|/|#).*");

    /** An address in a style sheet: the third group, in url() or after @import. */
    private static final Pattern NAMED_IN_STYLES =
            Pattern.compile("(url\\(\\s*|@import\\s*(?=[\"']))([\"']?)([\\w./-][^\"')\\s]*)\\2");

    private static final Map<String, String> TYPES = Map.of(
            "css", "text/css",
            "js", "text/javascript",
            "svg", "image/svg+xml",
            "png", "image/png",
            "jpg", "image/jpeg",
            "gif", "image/gif",
            "webp", "image/webp",
            "woff2", "font/woff2",
            "pdf", "application/pdf");

    private final Map<String, Artifact> offered;
    private final boolean inline;
    private final Consumer<String> warn;
    private final SortedMap<String, byte[]> made = new TreeMap<>();

    /** @param inline whether each file goes into its address, and not beside the page */
    CarriedFiles(Map<String, Artifact> offered, boolean inline, Consumer<String> warn) {
        this.offered = offered;
        this.inline = inline;
        this.warn = warn;
    }

    /** The path from the site's root that an address in a file leads to, or nothing if it leaves the site. */
    static String pathOf(String address, String from) {
        if (OUTSIDE.matcher(address).matches()) {
            return "";
        }
        Deque<String> names = new ArrayDeque<>(Words.split(from, '/'));
        names.removeLast();
        for (String name : Words.split(address.replaceFirst("(?s)[?#].*", ""), '/')) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    boolean offers(String path) {
        return offered.containsKey(path);
    }

    /** Takes the file along, if it is one of the site's, and gives the address that it has in the package. */
    String addressOf(String address, String from) {
        String path = pathOf(address, from);
        if (!offers(path)) {
            return address;
        }
        byte[] bytes = bytesOf(path);
        if (!inline) {
            return address.replaceFirst("\\?[^#]*", "");
        }
        String type = TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "application/octet-stream");
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
    }

    String textOf(String path) {
        return new String(bytesOf(path), UTF_8);
    }

    SortedMap<String, byte[]> files() {
        return made;
    }

    private byte[] bytesOf(String path) {
        byte[] bytes = made.get(path);
        if (bytes == null) {
            bytes = Objects.requireNonNull(offered.get(path)).maker().make(warn);
            // Noted at once, since two style sheets may import each other.
            made.put(path, bytes);
            if (path.endsWith(".css")) {
                bytes = withCarriedFiles(new String(bytes, UTF_8), path).getBytes(UTF_8);
                made.put(path, bytes);
            }
        }
        return bytes;
    }

    private String withCarriedFiles(String styles, String path) {
        return NAMED_IN_STYLES
                .matcher(styles)
                .replaceAll(named -> Matcher.quoteReplacement(
                        named.group(1) + named.group(2) + addressOf(named.group(3), path) + named.group(2)));
    }
}
