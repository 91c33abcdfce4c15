package org.arboretum.site.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.text.Words;

/** The names of languages, as BCP 47 spells them: de, pt-BR, zh-Hant. */
public final class LanguageTags {
    public static final String ENGLISH = "en";

    private LanguageTags() {}

    public static boolean isTag(String text) {
        return text.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8}){0,3}");
    }

    /**
     * The usual spelling of a tag that is given in any letter case, with hyphens or underscores.
     *
     * @throws BadInputException if it is no tag
     */
    public static String canonical(String text) {
        if (!isTag(text)) {
            throw new BadInputException("language must be a tag such as en or pt-BR, not " + Words.quote(text) + "."
                    + named(text).map(tag -> " Did you mean " + tag + "?").orElse(""));
        }
        List<String> parts = new ArrayList<>();
        for (String part : text.toLowerCase(Locale.ROOT).split("[-_]", 0)) {
            boolean region = !parts.isEmpty() && part.length() == 2;
            boolean script = parts.size() == 1 && part.matches("[a-z]{4}");
            int capitals = region ? 2 : script ? 1 : 0;
            parts.add(part.substring(0, capitals).toUpperCase(Locale.ROOT) + part.substring(capitals));
        }
        return String.join("-", parts);
    }

    /** A language's name in itself, such as "Español", or its tag if that is not known. */
    public static String ownName(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        String name = locale.getDisplayName(locale);
        return name.equalsIgnoreCase(tag) ? tag : name.substring(0, 1).toUpperCase(locale) + name.substring(1);
    }

    /** A language's name in English, or nothing if the tag names no language that the JDK knows. */
    public static Optional<String> englishName(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        return locale.getDisplayLanguage(Locale.ENGLISH).equalsIgnoreCase(locale.getLanguage())
                ? Optional.empty()
                : Optional.of(locale.getDisplayName(Locale.ENGLISH));
    }

    /** The tag of the language that has this name, in English or in itself. */
    public static Optional<String> named(String name) {
        return Stream.of(Locale.getISOLanguages())
                .map(Locale::forLanguageTag)
                .filter(locale -> name.equalsIgnoreCase(locale.getDisplayLanguage(Locale.ENGLISH))
                        || name.equalsIgnoreCase(locale.getDisplayLanguage(locale)))
                .map(Locale::toLanguageTag)
                .findFirst();
    }

    /** The tag and then each shorter one, as in es-MX, es. */
    static List<String> withParents(String tag) {
        List<String> tags = new ArrayList<>(List.of(tag));
        for (int end = tag.lastIndexOf('-'); end > 0; end = tag.lastIndexOf('-', end - 1)) {
            tags.add(tag.substring(0, end));
        }
        return tags;
    }

    /** The language without its region or script. */
    static String base(String tag) {
        return tag.split("-", 2)[0];
    }
}
