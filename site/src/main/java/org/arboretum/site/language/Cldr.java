package org.arboretum.site.language;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.arboretum.message.NumberStyle;
import org.arboretum.site.io.Installation;

/**
 * What Unicode's CLDR, which browsers follow too, says of a language. The JDK's copy keeps its plural rules to itself,
 * and groups digits otherwise than browsers do.
 */
final class Cldr {
    private static final Map<String, String> TABLE = read();

    private Cldr() {}

    static PluralRules plurals(String tag) {
        return find("plurals", tag).map(PluralRules::new).orElse(PluralRules.ENGLISH);
    }

    static NumberStyle numbers(String tag) {
        return find("numbers", tag).map(NumberStyle::parse).orElse(NumberStyle.ENGLISH);
    }

    /** The longer tags of a language that write numbers in a way of their own. */
    static List<String> regionsWithOwnNumbers(String tag) {
        return TABLE.keySet().stream()
                .filter(key -> key.startsWith("numbers." + tag + "-"))
                .map(key -> key.substring(key.indexOf('.') + 1))
                .toList();
    }

    /** "ltr" or "rtl". A script in the tag outweighs the language's usual one. */
    static String direction(String tag) {
        String[] parts = tag.split("-", 0);
        return parts.length > 1 && parts[1].matches("[A-Z][a-z]{3}")
                ? find("script", parts[1]).orElse("ltr")
                : find("direction", tag).orElse("ltr");
    }

    private static Optional<String> find(String subject, String tag) {
        return LanguageTags.withParents(tag).stream()
                .map(each -> TABLE.get(subject + "." + each))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** A line's key names its subject, and then all the tags that share its value. */
    private static Map<String, String> read() {
        Properties lines = new Properties();
        try {
            lines.load(new ByteArrayInputStream(
                    Installation.requiredResource(Languages.RESOURCES + "cldr/table.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> table = new HashMap<>();
        for (String key : lines.stringPropertyNames()) {
            int tags = key.indexOf('.') + 1;
            for (String tag : key.substring(tags).split(",", 0)) {
                table.put(key.substring(0, tags) + tag, lines.getProperty(key));
            }
        }
        return table;
    }
}
