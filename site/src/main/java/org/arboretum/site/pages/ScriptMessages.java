package org.arboretum.site.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.message.Language;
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

    /** Every plural category of a whole number has a member below this, or else holds the millions. */
    private static final int SAMPLED_COUNTS = 200;

    private ScriptMessages() {}

    /** @throws org.arboretum.BadInputException if the script names a message that does not exist */
    static byte[] addTo(byte[] script, Translation language) {
        String source = new String(script, UTF_8);
        Map<String, String> messages = new TreeMap<>();
        CALL.matcher(source)
                .results()
                .forEach(call -> messages.put(call.group(1), jsonObject(forms(call.group(1), language))));
        if (messages.isEmpty()) {
            return script;
        }
        String json = "[" + Words.json(language.rulesTag()) + "," + jsonObject(messages) + "]";
        String prelude = new String(Installation.requiredResource(PRELUDE), UTF_8);
        return ("{\nconst [messageLanguage, messageForms] = " + json + ";\n" + prelude + source + "\n}\n")
                .getBytes(UTF_8);
    }

    /** Takes values that are JSON already. Loading Jackson for this would slow every rebuild. */
    private static String jsonObject(Map<String, String> members) {
        return members.entrySet().stream()
                .map(member -> Words.json(member.getKey()) + ":" + member.getValue())
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** The message's text, as JSON, under the plural categories of its counts, in the order of their names: "one,other". */
    private static Map<String, String> forms(String key, Language language) {
        List<String> blanks = MessageCatalogue.blanks(TemplateMessages.known(key)).stream()
                .sorted()
                .toList();
        List<String> categories = Stream.concat(
                        IntStream.concat(IntStream.range(0, SAMPLED_COUNTS), IntStream.of(1_000_000))
                                .mapToObj(language::pluralCategory),
                        Stream.of("other"))
                .distinct()
                .toList();
        Map<String, String> forms = new TreeMap<>();
        for (List<String> chosen : tuples(categories, blanks.size())) {
            Language unfilled = new Unfilled(language, blanks, chosen);
            forms.put(
                    String.join(",", chosen),
                    Words.json(TemplateMessages.message(key, blanks::indexOf).in(unfilled)));
        }
        return forms;
    }

    private static List<List<String>> tuples(List<String> items, int length) {
        if (length == 0) {
            return List.of(List.of());
        }
        List<List<String>> tuples = new ArrayList<>();
        for (List<String> start : tuples(items, length - 1)) {
            items.forEach(last ->
                    tuples.add(Stream.concat(start.stream(), Stream.of(last)).toList()));
        }
        return tuples;
    }

    /** Takes each count for the index of its blank. It gives the chosen plural form, and leaves the blank in place. */
    private record Unfilled(Language language, List<String> blanks, List<String> categories) implements Language {
        @Override
        public String pattern(String key, String english) {
            return language.pattern(key, english);
        }

        @Override
        public String pluralCategory(double index) {
            return categories.get((int) index);
        }

        @Override
        public String numeral(String index) {
            return "{" + blanks.get(Integer.parseInt(index)) + "}";
        }
    }
}
