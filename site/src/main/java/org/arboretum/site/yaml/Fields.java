package org.arboretum.site.yaml;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arboretum.site.io.Misspelling;
import org.jspecify.annotations.Nullable;

/** Reads one mapping key by key, noting whatever is not of the expected form and carrying on. */
public final class Fields {
    private final Origin origin;
    private final Map<String, Node.Field> fields;
    private final Problems problems;

    /** Messages call the mapping {@code what}, as in "A section". */
    public Fields(Node node, String what, Problems problems) {
        this.problems = problems;
        origin = node.origin();
        fields = node instanceof Node.Mapping mapping ? mapping.fields() : Map.of();
        if (!(node instanceof Node.Mapping) && !isBlank(node)) {
            problems.error(origin, what + " must be made of key: value pairs, with a space after each colon.");
        }
    }

    public Origin origin() {
        return origin;
    }

    /** The place of a key, or of the mapping where it lacks that key. */
    public Origin origin(String key) {
        Node.Field field = fields.get(key);
        return field == null ? origin : field.origin();
    }

    public Map<String, Node.Field> all() {
        return fields;
    }

    public void allowOnly(String what, List<String> keys) {
        fields.forEach((key, field) -> {
            if (!keys.contains(key)) {
                boolean split = isBlank(field.value()) && DecimalCommas.isDecimals(key);
                problems.error(
                        field.origin(),
                        split ? DecimalCommas.adviceOnKey(key) : Misspelling.describe(what + " key", key, keys));
            }
        });
    }

    /** The key's value, or null if it is missing or blank. */
    public @Nullable Node node(String key) {
        Node.Field field = fields.get(key);
        return field == null || isBlank(field.value()) ? null : field.value();
    }

    /** The key's text, which is empty where the key is missing. */
    public String text(String key) {
        Node node = node(key);
        return node == null ? "" : textOf(key, node, problems);
    }

    /** The key's text on one line. */
    public String line(String key, int longest) {
        String line = text(key).replaceAll("\\s+", " ");
        if (line.length() > longest) {
            problems.error(
                    origin(key),
                    key + " is " + line.length() + " characters long. The limit is " + longest + ": shorten it.");
        }
        return line;
    }

    /** The key's list. A lone value counts as a list of one. */
    public List<Node> list(String key) {
        Node node = node(key);
        return node == null ? List.of() : node instanceof Node.Sequence sequence ? sequence.items() : List.of(node);
    }

    /** The key's words, whether they are written as a list or with commas between them. */
    public String joined(String key) {
        return list(key).stream().map(item -> textOf(key, item, problems)).collect(Collectors.joining(","));
    }

    /** What the reader makes of the key's text, or the fallback where that is missing or refused. */
    public <T> T read(String key, Function<String, T> reader, T fallback) {
        String text = text(key);
        T value = text.isEmpty() ? null : problems.attempt(origin(key), () -> reader.apply(text));
        return value == null ? fallback : value;
    }

    public static String textOf(String key, Node node, Problems problems) {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text().strip();
        }
        problems.error(
                node.origin(),
                key + " must be one value. Put text that starts with [ or {, or that holds \": \", in quotes.");
        return "";
    }

    private static boolean isBlank(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text().isBlank();
    }
}
