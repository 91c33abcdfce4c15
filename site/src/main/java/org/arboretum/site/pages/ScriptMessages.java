package org.arboretum.site.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.io.Installation;
import org.arboretum.site.language.Translation;
import org.arboretum.text.Words;

/**
 * Publishes a theme's script with the messages that it asks {@code messageText} for. They travel in the script and
 * not in the page, so that it has its words under anyone's templates. Every blank of such a message is a count.
 */
final class ScriptMessages {
    private static final Pattern CALL = Pattern.compile("\\bmessageText\\(\"([a-z]\\w*\\.[\\w.]+)\"");
    private static final String PRELUDE = "org/arboretum/site/pages/message-text.js";

    private ScriptMessages() {}

    /** @throws org.arboretum.BadInputException if the script names a message that does not exist */
    static byte[] addTo(byte[] script, Translation language) {
        String source = new String(script, UTF_8);
        Map<String, String> messages = new TreeMap<>();
        CALL.matcher(source)
                .results()
                .map(call -> TemplateMessages.known(call.group(1)))
                .forEach(key -> messages.put(key, entry(key, language)));
        if (messages.isEmpty()) {
            return script;
        }
        String json = "[" + intlTag(language.rulesTag()) + "," + jsonObject(messages) + "]";
        String prelude = new String(Installation.requiredResource(PRELUDE), UTF_8);
        return ("{\nconst [messageLanguage, messagePatterns] = " + json + ";\n" + prelude + source + "\n}\n")
                .getBytes(UTF_8);
    }

    /** Takes values that are JSON already. Loading Jackson for this would slow every rebuild. */
    private static String jsonObject(Map<String, String> members) {
        return members.entrySet().stream()
                .map(member -> Words.json(member.getKey()) + ":" + member.getValue())
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static String entry(String key, Translation language) {
        String pattern = language.pattern(
                key, Objects.requireNonNull(MessageCatalogue.patterns().get(key)));
        // The script may be set into a page, where </script> would end it.
        String json = Words.json(pattern).replace("<", "\\u003c");
        return "[" + json + "," + intlTag(language.translates(key) ? language.rulesTag() : "en") + "]";
    }

    /** Less any part that is out of its place, which would make a browser's Intl throw. */
    private static String intlTag(String tag) {
        return Words.json(Locale.forLanguageTag(tag).toLanguageTag());
    }
}
