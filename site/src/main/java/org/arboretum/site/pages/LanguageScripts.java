package org.arboretum.site.pages;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Installation;
import org.arboretum.site.language.LanguageTags;
import org.arboretum.site.language.Languages;
import org.arboretum.site.language.Translation;
import org.arboretum.site.output.Artifact;
import org.jspecify.annotations.Nullable;

/**
 * Publishes each of a site's languages as languages/TAG.js, with the messages that the compiled scripts hold. They are
 * scripts for the reason that {@link PictureScripts} gives. A rebuild with no change reads none of our translations.
 */
final class LanguageScripts {
    /** The list as web's languages.js has it before a build. */
    static final String UNLISTED = "{own: 'en', offered: []}";

    private static final String WRAPPER = "org/arboretum/site/pages/language.js";

    /** A compiled script holds each message as a string: its short key, "=" and its pattern. */
    private static final Pattern QUOTED_KEY = Pattern.compile("[\"'](~\\w+)=");

    /** old-browser.js is not compiled, and names its one message in full. */
    private static final String OLD_BROWSER_KEY = "element.unloaded";

    private static final Pattern FIRST_SCRIPT = Pattern.compile("(?i)<script\\b");

    private final Languages languages;
    private final String own;
    private final Map<String, Artifact> files = new TreeMap<>();
    private final Lazy<Set<String>> usedKeys;
    private final String catalogue = Digest.brief(MessageCatalogue.patterns().toString());

    /**
     * @param siteTag the language of the site's own pages
     * @param compiled the scripts that put messages into words
     */
    LanguageScripts(Languages languages, String siteTag, List<CompiledScript> compiled) {
        String compiledKey =
                Digest.of(compiled.stream().map(CompiledScript::digest).toList());
        this.languages = languages;
        own = Set.of("", LanguageTags.ENGLISH).contains(languages.fileTag(siteTag)) ? LanguageTags.ENGLISH : siteTag;
        usedKeys = new Lazy<>(() -> keysIn(compiled));
        for (String tag : languages.tags()) {
            String cacheKey = Digest.of(List.of(Installation.VERSION, compiledKey, tag, languages.fingerprint(tag)));
            files.put(tag, new Artifact("languages/" + tag + ".js", cacheKey, () -> script(languages.of(tag))));
        }
    }

    List<Artifact> files() {
        return List.copyOf(files.values());
    }

    /** What takes the place of {@link #UNLISTED}. English is always on offer, and has a file only if it is reworded. */
    String list() {
        String offered = Stream.concat(Stream.of(LanguageTags.ENGLISH), files.keySet().stream())
                .distinct()
                .sorted()
                .map(tag -> {
                    Artifact file = files.get(tag);
                    return object(Map.of(
                            "tag", text(tag),
                            "name", text(LanguageTags.ownName(tag)),
                            "address", text(file == null ? "" : file.address())));
                })
                .collect(Collectors.joining(",", "[", "]"));
        return object(Map.of("own", text(own), "catalogue", text(catalogue), "offered", offered));
    }

    /** Has a page fetch its language along with its scripts. A script element would hold those up if the file hung. */
    String preloadIn(String html, String tag, String root) {
        return named(html, tag, "<link rel=\"preload\" as=\"script\" href=\"" + root, "\">");
    }

    /** Has a package's page run its language first. That makes the package carry the file. */
    String carryIn(String html, String tag) {
        return named(html, tag, "<script defer src=\"", "\"></script>");
    }

    private String named(String html, String tag, String before, String after) {
        Artifact file = fileOf(tag);
        Matcher first = FIRST_SCRIPT.matcher(html);
        return file == null || !first.find()
                ? html
                : html.substring(0, first.start()) + before + file.address() + after + "\n  "
                        + html.substring(first.start());
    }

    private @Nullable Artifact fileOf(String tag) {
        return files.getOrDefault(languages.fileTag(tag), files.get(LanguageTags.ENGLISH));
    }

    private byte[] script(Translation language) {
        Map<String, String> patterns = new TreeMap<>();
        Map<String, String> shortKeys = MessageCatalogue.shortKeys();
        language.patterns().forEach((key, pattern) -> {
            if (usedKeys.get().contains(shortKeys.get(key))) {
                patterns.put(shortKeys.get(key), pattern);
            }
            if (key.equals(OLD_BROWSER_KEY)) {
                patterns.put(key, pattern);
            }
        });
        String contents = object(Map.of(
                "tag",
                text(language.tag()),
                "catalogue",
                text(catalogue),
                "direction",
                text(language.direction()),
                "numbers",
                text(language.numberStyle()),
                "regions",
                texts(languages.regionalNumberStyles(language.tag())),
                "patterns",
                texts(patterns)));
        return new String(Installation.requiredResource(WRAPPER), US_ASCII)
                .lines()
                .map(String::strip)
                .filter(line -> !line.startsWith("//"))
                .collect(Collectors.joining("\n", "", "\n"))
                .replace("@LANGUAGE@", contents)
                .getBytes(US_ASCII);
    }

    private static Set<String> keysIn(List<CompiledScript> scripts) {
        Set<String> keys = new HashSet<>();
        for (CompiledScript script : scripts) {
            QUOTED_KEY.matcher(script.text()).results().forEach(found -> keys.add(found.group(1)));
        }
        return keys;
    }

    private static String texts(Map<String, String> members) {
        Map<String, String> written = new TreeMap<>(members);
        written.replaceAll((name, value) -> text(value));
        return object(written);
    }

    /** Takes values that are JSON already. */
    private static String object(Map<String, String> members) {
        List<String> written = new ArrayList<>();
        new TreeMap<>(members).forEach((name, json) -> written.add(text(name) + ":" + json));
        return "{" + String.join(",", written) + "}";
    }

    /** Nothing in it can end a script that is written into a page. */
    private static String text(String text) {
        return PictureScripts.asciiJson(text).replace("<", "\\u003c");
    }
}
