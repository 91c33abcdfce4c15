package org.arboretum.site.classifier;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.site.io.TextFile;
import org.arboretum.text.Words;
import tools.jackson.databind.JsonNode;

/** Reads the names of a model's classes, in the order of its outputs. */
final class LabelsFile {
    static final String[] KEYS = {"id2label", "label2id", "label_names"};

    private static final int MOST_BYTES = 10_000_000;

    private LabelsFile() {}

    /** One name a line, or JSON if the file's name says so. */
    static List<String> read(Path file, Consumer<String> warn) {
        if (Words.lower(file.toString()).endsWith(".json")) {
            return in(JsonFile.read(file));
        }
        List<String> names = TextFile.textOf(file, MOST_BYTES, warn)
                .lines()
                .map(LabelsFile::tidy)
                .filter(line -> !line.isEmpty())
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException(file + " names no class. List one on each line.");
        }
        return names;
    }

    /** A list of names, names by number or numbers by name: the whole file, or under one of the usual keys. */
    static List<String> in(JsonFile file) {
        JsonNode labels = file.has(KEYS) ? file.get(KEYS) : file.root();
        SortedMap<Integer, String> names = new TreeMap<>();
        for (int i = 0; labels.isArray() && i < labels.size(); i++) {
            names.put(i, name(file, labels.get(i)));
        }
        boolean byName = !file.has("id2label") && labels.valueStream().allMatch(LabelsFile::isIndex);
        for (Map.Entry<String, JsonNode> entry : labels.properties()) {
            String index = byName ? entry.getValue().asString() : entry.getKey();
            if (!index.matches("\\d{1,9}")) {
                throw file.refusal("It must number its classes, and " + Words.quote(index) + " is not a number.");
            }
            String name = byName ? tidy(entry.getKey()) : name(file, entry.getValue());
            if (names.put(Integer.valueOf(index), name) != null) {
                throw file.refusal("It has two classes with the number " + index + ".");
            }
        }
        if (names.isEmpty() || names.lastKey() != names.size() - 1) {
            throw file.refusal("Its classes must be numbered from 0 with no gap. Correct it, or give --labels a list.");
        }
        return List.copyOf(names.values());
    }

    private static boolean isIndex(JsonNode node) {
        return node.isInt() || (node.isString() && node.asString().matches("\\d+"));
    }

    /** Keras's index of ImageNet has an id and then the name. */
    private static String name(JsonFile file, JsonNode entry) {
        JsonNode name = entry.isArray() && entry.size() == 2 ? entry.get(1) : entry;
        if ((!name.isString() && !name.isInt()) || tidy(name.asString()).isEmpty()) {
            throw file.refusal("Each class must have a name, and " + Words.quote(entry.toString()) + " is none.");
        }
        return tidy(name.asString());
    }

    private static String tidy(String name) {
        return name.replaceAll("[\\u00a0\\p{Cc}]", " ").strip();
    }
}
