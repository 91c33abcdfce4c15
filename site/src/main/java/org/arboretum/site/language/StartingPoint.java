package org.arboretum.site.language;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.yaml.Problems;
import org.jspecify.annotations.Nullable;

/**
 * The text of a language file before anyone has worked on it. Its entries are empty, so that one which the author
 * leaves alone neither counts as translated nor hides a later correction of ours.
 */
public final class StartingPoint {
    private static final String INTRODUCTION = """
            # The words of this site in the language "%s". Save this file as UTF-8.
            #
            # Type your text after the = sign. An entry that you leave empty, or delete, keeps its present words.
            # A line that starts with # is a note, and is never shown. Your text is plain text: HTML is shown as typed.
            #
            # Braces hold a blank, such as {file} or {angle, number}, which Arboretum fills in. Move a blank to where
            # your language needs it, but do not translate what stands inside it.
            #
            # A plural, such as {count, plural, one {# tree} other {# trees}}, chooses a form by its number, which
            # appears in place of the #. Translate the text of each form. This language has these forms:
            %s# You may add a form for one number, such as =0 {no trees}.
            #
            # To find mistakes, and what is still to be translated, run: arboretum check
            """;

    private final String tag;
    private final Map<String, String> present;

    /** @param tag in its canonical spelling */
    public StartingPoint(String tag, Languages languages) {
        this.tag = tag;
        present = languages.layers(tag);
    }

    /** A whole new file. */
    public String text() {
        return INTRODUCTION.formatted(tag, pluralForms())
                + entries(List.copyOf(MessageCatalogue.patterns().keySet()));
    }

    /** The keys that a file's text has no entry for, not even an empty one. */
    public static List<String> keysAbsentFrom(String text) {
        Set<String> written = EntryReader.read("", text, new Problems()).stream()
                .map(EntryReader.Entry::key)
                .collect(Collectors.toSet());
        return MessageCatalogue.patterns().keySet().stream()
                .filter(key -> !written.contains(key))
                .toList();
    }

    /** An empty entry for each key, under its notes for translators and its present words. */
    public String entries(List<String> keys) {
        Map<String, String> notes = MessageCatalogue.notes();
        StringBuilder text = new StringBuilder();
        String subject = "";
        for (String key : keys) {
            if (!LanguageFile.subjectOf(key).equals(subject)) {
                subject = LanguageFile.subjectOf(key);
                text.append("\n\n# ======== ").append(subject).append(" ========\n");
            }
            text.append('\n');
            notes.getOrDefault(key, "")
                    .lines()
                    .forEach(line -> text.append("# ").append(line).append('\n'));
            text.append(quoted("English", MessageCatalogue.patterns().get(key)))
                    .append(quoted("Now", present.get(key)))
                    .append(key)
                    .append(" = \n");
        }
        return text.toString();
    }

    /** As it would be written after the =, so that it can be copied there. */
    private static String quoted(String heading, @Nullable String pattern) {
        return pattern == null
                ? ""
                : "# " + heading + ": " + pattern.replace("\\", "\\\\").replace("\n", "\\n") + "\n";
    }

    private String pluralForms() {
        PluralForms forms = PluralForms.of(tag);
        return forms.categories().stream()
                .map(category -> "#   %-6s%s\n".formatted(category, forms.use(category)))
                .collect(Collectors.joining());
    }
}
