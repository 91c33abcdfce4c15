import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns each file of the message catalogue into a class with one method for each message. The compiler then checks
 * every key and blank, and a browser's script carries only the messages that it uses.
 */
final class MessageCompiler {
    private static final Pattern KEY = Pattern.compile("([a-z][a-zA-Z0-9]*(?:\\.[a-z][a-zA-Z0-9]*)*)(?:\\[([^=]+)])?");
    private static final Pattern BLANK = Pattern.compile("\\{([a-z][a-zA-Z0-9]*)(?:, (number|message)}|(, plural,)|})");
    private static final Pattern PLURAL_FORM = Pattern.compile(" (one|other) \\{");
    private static final String PACKAGE = "package org.arboretum.message;\n\n";

    private MessageCompiler() {}

    /** Takes the catalogue's folder, and the folder for the classes. */
    public static void main(String[] arguments) throws IOException {
        Map<String, String> classes = new TreeMap<>();
        Map<String, String> allPatterns = new LinkedHashMap<>();
        Map<String, String> allNotes = new LinkedHashMap<>();
        for (Path file : filesIn(Path.of(arguments[0]))) {
            String section = file.getFileName().toString().replace(".properties", "");
            Map<String, String> patterns = read(file);
            classes.put(capitalised(section) + "Messages.java", sectionClass(section, patterns));
            patterns.forEach((key, pattern) -> allPatterns.put(section + "." + key, pattern));
            notesIn(file).forEach((key, note) -> allNotes.put(section + "." + key, note));
        }
        classes.put("EnglishPatterns.java", tableClass("EnglishPatterns", allPatterns));
        classes.put("TranslatorNotes.java", tableClass("TranslatorNotes", allNotes));
        write(classes, Path.of(arguments[1], "org", "arboretum", "message"));
    }

    private static String tableClass(String name, Map<String, String> table) {
        StringBuilder puts = new StringBuilder();
        table.forEach((key, text) -> puts.append("        all.put(%s, %s);\n".formatted(literal(key), literal(text))));
        return PACKAGE + """
                final class %1$s {
                    private %1$s() {}

                    static void addTo(java.util.Map<String, String> all) {
                %2$s    }
                }
                """.formatted(name, puts);
    }

    /** The comments of a file, each under the key that follows it. */
    private static Map<String, String> notesIn(Path file) throws IOException {
        Map<String, String> notes = new LinkedHashMap<>();
        List<String> comments = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith("#")) {
                comments.add(line.substring(1).strip());
            } else if (!line.isBlank() && !comments.isEmpty()) {
                notes.put(line.split("[ =]", 2)[0], String.join("\n", comments));
                comments.clear();
            }
        }
        return notes;
    }

    private static Map<String, String> read(Path file) throws IOException {
        Map<String, String> patterns = new LinkedHashMap<>();
        try (Reader reader = Files.newBufferedReader(file)) {
            new Properties() {
                @Override
                public Object put(Object key, Object pattern) {
                    require(patterns.put((String) key, (String) pattern) == null, file + ": " + key + " stands twice");
                    return pattern;
                }
            }.load(reader);
        }
        return patterns;
    }

    private static String sectionClass(String section, Map<String, String> patterns) {
        Map<String, Map<String, String>> byMethod = new LinkedHashMap<>();
        patterns.forEach((key, pattern) -> {
            Matcher parts = KEY.matcher(key);
            require(parts.matches(), section + "." + key + " is not a key like tree.title or season[spring]");
            String variant = parts.group(2) == null ? "" : parts.group(2);
            byMethod.computeIfAbsent(parts.group(1), name -> new LinkedHashMap<>())
                    .put(variant, pattern);
        });
        String name = capitalised(section) + "Messages";
        StringBuilder source = new StringBuilder(PACKAGE)
                .append("/** Made from %s.properties. */\npublic final class %s {\n".formatted(section, name))
                .append("    private %s() {}\n".formatted(name));
        byMethod.forEach((key, variants) -> source.append(method(section, key, variants)));
        return source.append("}\n").toString();
    }

    private static String method(String section, String key, Map<String, String> variants) {
        String fullKey = section + "." + key;
        Map<String, String> blanks = new LinkedHashMap<>();
        variants.values().forEach(pattern -> blanks.putAll(blanksOf(fullKey, pattern)));
        List<String> parameters = new ArrayList<>();
        blanks.forEach((blank, type) -> parameters.add(type + " " + blank));
        String body;
        if (variants.containsKey("")) {
            require(variants.size() == 1, fullKey + " stands both with and without a variant");
            body = construction(fullKey, variants.get(""));
        } else {
            parameters.add(0, "String variant");
            StringBuilder cases = new StringBuilder("switch (variant) {\n");
            variants.forEach((variant, pattern) -> cases.append("            case %s -> %s;\n"
                    .formatted(literal(variant), construction(fullKey + "[" + variant + "]", pattern))));
            body = cases + "            default -> throw Message.missing(" + literal(fullKey)
                    + ", variant);\n        }";
        }
        String name = Pattern.compile("\\.(.)").matcher(key).replaceAll(dot -> capitalised(dot.group(1)));
        return "\n    public static Message %s(%s) {\n        return %s;\n    }\n"
                .formatted(name, String.join(", ", parameters), body);
    }

    private static String construction(String key, String pattern) {
        StringBuilder call = new StringBuilder("Message.ofEntry(" + literal(key + "=" + pattern));
        blanksOf(key, pattern)
                .forEach((blank, type) -> call.append(", ")
                        .append(
                                switch (type) {
                                    case "Message" -> blank;
                                    case "String" -> "Message.verbatim(" + blank + ")";
                                    default -> "Message.number(" + blank + ")";
                                }));
        return call + ")";
    }

    /** The Java type of each blank, in the order in which they first stand. */
    private static Map<String, String> blanksOf(String key, String pattern) {
        Map<String, String> blanks = new LinkedHashMap<>();
        require(!pattern.isEmpty(), key + " is empty");
        require(scan(key, pattern, 0, blanks) == pattern.length(), key + " has a } too many");
        return blanks;
    }

    /** Notes the blanks up to the end of the pattern or of one plural form, and says where that is. */
    private static int scan(String key, String pattern, int start, Map<String, String> blanks) {
        int at = start;
        while (at < pattern.length() && pattern.charAt(at) != '}') {
            if (pattern.charAt(at) != '{') {
                at++;
                continue;
            }
            Matcher blank = BLANK.matcher(pattern).region(at, pattern.length());
            require(blank.lookingAt(), key + " has a malformed blank at " + pattern.substring(at));
            boolean plural = blank.group(3) != null;
            String type = plural ? "int" : blank.group(2) == null ? "String" : blank.group(2);
            blanks.putIfAbsent(blank.group(1), type.replace("number", "double").replace("message", "Message"));
            at = plural ? scanPluralForms(key, pattern, blank.end(), blanks) : blank.end();
        }
        return at;
    }

    private static int scanPluralForms(String key, String pattern, int start, Map<String, String> blanks) {
        int at = start;
        for (String category : List.of("one", "other")) {
            Matcher form = PLURAL_FORM.matcher(pattern).region(Math.min(at, pattern.length()), pattern.length());
            require(form.lookingAt() && form.group(1).equals(category), key + " needs one {...} other {...}");
            at = scan(key, pattern, form.end(), blanks) + 1;
        }
        require(pattern.startsWith("}", at), key + " has a plural that is not closed");
        return at + 1;
    }

    /** Leaves unchanged files alone, so that Maven need not compile again. */
    private static void write(Map<String, String> classes, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Path old : filesIn(folder)) {
            if (!Files.readString(old).equals(classes.get(old.getFileName().toString()))) {
                Files.delete(old);
            }
        }
        for (Map.Entry<String, String> entry : classes.entrySet()) {
            if (Files.notExists(folder.resolve(entry.getKey()))) {
                Files.writeString(folder.resolve(entry.getKey()), entry.getValue());
            }
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".properties")
                            || file.toString().endsWith(".java"))
                    .sorted()
                    .toList();
        }
    }

    private static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(fault);
        }
    }
}
