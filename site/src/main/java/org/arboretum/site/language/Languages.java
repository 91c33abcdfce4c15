package org.arboretum.site.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
import org.arboretum.site.yaml.Problems;

/** The languages of one site: ours, with its author's files laid over them key by key. Any thread may use it. */
public final class Languages {
    /** Where our own files lie. */
    public static final String RESOURCES = "org/arboretum/site/language/";

    static final List<String> SHIPPED = List.of("de", "es", "fr");

    private static final Map<String, Map<String, String>> SHIPPED_PATTERNS = new ConcurrentHashMap<>();

    private final Map<String, Map<String, String>> authors;
    private final Map<String, Translation> translations = new ConcurrentHashMap<>();

    /** @param authors the sound patterns of each of the author's files, under its canonical tag */
    public Languages(Map<String, Map<String, String>> authors) {
        this.authors = Map.copyOf(authors);
    }

    /** Ours alone. */
    public static Languages shipped() {
        return new Languages(Map.of());
    }

    /** The tags that have a file, in order. English has one only if the author rewords it. */
    public List<String> tags() {
        return Stream.concat(SHIPPED.stream(), authors.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The longest part of a tag that has a file, as "es" is of "es-MX", or "" if none has. */
    public String fileTag(String tag) {
        return LanguageTags.withParents(LanguageTags.canonical(tag)).stream()
                .filter(tags()::contains)
                .findFirst()
                .orElse("");
    }

    /**
     * The language of a tag in any letter case. One that has no file keeps its tag, and is English in all else.
     *
     * @throws org.arboretum.BadInputException if it is no tag
     */
    public Translation of(String tag) {
        return translations.computeIfAbsent(LanguageTags.canonical(tag), this::merge);
    }

    /** The {@link Translation#numberStyle} of each longer tag that has one of its own, as es-MX has under es. */
    public SortedMap<String, String> regionalNumberStyles(String tag) {
        SortedMap<String, String> styles = new TreeMap<>();
        if (!isEnglish(tag)) {
            Cldr.regionsWithOwnNumbers(tag)
                    .forEach(region -> styles.put(region, Cldr.numbers(region).text()));
        }
        return styles;
    }

    /** A digest of the files that a tag's words come from. It takes less time than to read ours. */
    public String fingerprint(String tag) {
        List<String> parts = new ArrayList<>();
        for (String layer : Stream.concat(LanguageTags.withParents(tag).stream(), Stream.of(LanguageTags.ENGLISH))
                .toList()) {
            parts.add(SHIPPED.contains(layer) ? Digest.of(Installation.requiredResource(resourceOf(layer))) : "");
            new TreeMap<>(authors.getOrDefault(layer, Map.of()))
                    .forEach((key, pattern) -> parts.add(key + "=" + pattern));
        }
        return Digest.of(parts);
    }

    /** Whether the tag asks for other words than English, and no file has any. */
    public boolean lacks(String tag) {
        return !isEnglish(tag) && fileTag(tag).isEmpty();
    }

    /**
     * The keys that a language shows in English, in the catalogue's order. A file that only rewords English, one of
     * ours, or another of the author's (as pt-BR does pt) is not meant to be whole, and has none.
     */
    public List<String> keysLeftToAuthor(String tag) {
        Map<String, String> translated = layers(tag);
        boolean rewords = isEnglish(tag)
                || SHIPPED.contains(tag)
                || LanguageTags.withParents(tag).stream().skip(1).anyMatch(tags()::contains);
        return rewords
                ? List.of()
                : MessageCatalogue.patterns().keySet().stream()
                        .filter(key -> !translated.containsKey(key))
                        .toList();
    }

    private Translation merge(String tag) {
        boolean english = isEnglish(tag) || lacks(tag);
        SortedMap<String, String> patterns = new TreeMap<>();
        layers(LanguageTags.ENGLISH)
                .forEach(
                        (key, reworded) -> patterns.put(key, english ? reworded : Blanks.withEnglishPlurals(reworded)));
        patterns.putAll(layers(tag));
        return new Translation(tag, english ? LanguageTags.ENGLISH : tag, patterns);
    }

    /** A longer tag lies over a shorter one, and the author's file over ours. */
    Map<String, String> layers(String tag) {
        Map<String, String> patterns = new HashMap<>();
        for (String layer : LanguageTags.withParents(tag)) {
            authors.getOrDefault(layer, Map.of()).forEach(patterns::putIfAbsent);
            if (SHIPPED.contains(layer)) {
                SHIPPED_PATTERNS.computeIfAbsent(layer, Languages::readShipped).forEach(patterns::putIfAbsent);
            }
        }
        return patterns;
    }

    private static boolean isEnglish(String tag) {
        return LanguageTags.base(tag).equals(LanguageTags.ENGLISH);
    }

    /** A test checks their blanks, so that no build need spend time on it. */
    private static Map<String, String> readShipped(String tag) {
        Map<String, String> patterns = new HashMap<>();
        EntryReader.read(tag, shippedText(tag), new Problems()).stream()
                .filter(entry -> !entry.pattern().isEmpty())
                .forEach(entry -> patterns.put(entry.key(), entry.pattern()));
        return patterns;
    }

    static String shippedText(String tag) {
        return new String(Installation.requiredResource(resourceOf(tag)), UTF_8).replace("\r\n", "\n");
    }

    private static String resourceOf(String tag) {
        return RESOURCES + tag + LanguageFile.ENDING;
    }
}
