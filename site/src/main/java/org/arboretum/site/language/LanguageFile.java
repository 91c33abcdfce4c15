package org.arboretum.site.language;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arboretum.BadInputException;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.language.EntryReader.Entry;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Spelling;
import org.arboretum.text.Words;

/** Reads an author's language file, and keeps only the messages that are fit to be shown. */
public final class LanguageFile {
    public static final String FOLDER = "languages";
    public static final String ENDING = ".properties";
    public static final int MOST_BYTES = 5_000_000;

    /** Each suggestion searches the whole catalogue. */
    private static final int MOST_UNKNOWN_NAMED = 30;

    private final Map<String, String> english = MessageCatalogue.patterns();
    private final Map<String, Entry> kept = new HashMap<>();
    private final PatternCheck check;
    private final Problems problems;
    private int unknown;

    private LanguageFile(String tag, Problems problems) {
        this.problems = problems;
        check = new PatternCheck(PluralForms.of(tag));
    }

    /** Where a language's file lies in the content folder. */
    public static String nameOf(String tag) {
        return FOLDER + "/" + tag + ENDING;
    }

    /** A key's first part, which says where its message appears. */
    public static String subjectOf(String key) {
        return key.substring(0, key.indexOf('.'));
    }

    /** The sound patterns by key. A broken one is an error, and any other mistake a warning. */
    public static Map<String, String> read(String file, String tag, String text, Problems problems) {
        LanguageFile reader = new LanguageFile(tag, problems);
        EntryReader.read(file, text, problems).forEach(reader::take);
        Map<String, String> patterns = new HashMap<>();
        reader.kept.forEach(
                (key, entry) -> patterns.put(key, Normalizer.normalize(entry.pattern(), Normalizer.Form.NFC)));
        return patterns;
    }

    private void take(Entry entry) {
        String original = english.get(entry.key());
        if (entry.pattern().isEmpty()) {
            return;
        }
        if (original == null) {
            warnOfUnknown(entry);
            return;
        }
        try {
            check.doubts(entry.pattern(), original)
                    .forEach(doubt -> problems.warn(entry.origin(), entry.key() + ": " + doubt));
        } catch (BadInputException broken) {
            problems.error(entry.origin(), entry.key() + ": " + broken.getMessage());
            return;
        }
        Entry earlier = kept.put(entry.key(), entry);
        if (earlier != null) {
            problems.warn(
                    entry.origin(),
                    entry.key() + " stands on line " + earlier.origin().line()
                            + " too. This later one is used: remove one of the two.");
        }
    }

    private void warnOfUnknown(Entry entry) {
        unknown++;
        if (unknown <= MOST_UNKNOWN_NAMED) {
            problems.warn(
                    entry.origin(),
                    "Unknown key " + Words.quote(entry.key()) + ". "
                            + meant(entry.key())
                                    .map(key -> "Did you mean " + key + "?")
                                    .orElse("Remove it; arboretum translate writes every key that there is."));
        } else if (unknown == MOST_UNKNOWN_NAMED + 1) {
            problems.warn(entry.origin(), "More keys are unknown, from this line on.");
        }
    }

    /** An author may write a label's English for its key, or leave out the key's first part. */
    private Optional<String> meant(String given) {
        List<String> keys = List.copyOf(english.keySet());
        return keys.stream()
                .filter(key -> given.equalsIgnoreCase(english.get(key)) || key.endsWith("." + given))
                .findFirst()
                .or(() -> Optional.ofNullable(Spelling.nearest(given, keys)));
    }
}
