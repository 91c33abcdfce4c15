package org.arboretum.site.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arboretum.message.MessageCatalogue;
import org.junit.jupiter.api.Test;

/** Holds the catalogue and the sources of all three modules to each other. */
class MessageKeysTest {
    private static final Path THEME = Path.of("src/main/resources/org/arboretum/site/theme");
    private static final Pattern KEY_IN_THEME = Pattern.compile("(?:#\\{|msg:key=\"|messageText\\(\")([\\w.]+)");
    private static final Pattern CALL = Pattern.compile("\\b(\\w+Messages\\s*(?:\\.|::)\\w+)");

    @Test
    void everyKeyThatTheThemeNamesExists() throws IOException {
        assertThat(found(KEY_IN_THEME, THEME))
                .contains("site.skip", "teachers.start.find", "scores.ranking.showAll")
                .isSubsetOf(MessageCatalogue.patterns().keySet());
    }

    @Test
    void everyKeyIsUsed() throws IOException {
        Set<String> used = new TreeSet<>();
        found(KEY_IN_THEME, THEME).forEach(key -> used.add(letters(key)));
        for (String module : List.of("generator", "web", "site")) {
            found(CALL, Path.of("..", module, "src/main/java"))
                    .forEach(call -> used.add(letters(call.replaceFirst("Messages", ""))));
        }

        assertThat(MessageCatalogue.patterns().keySet())
                .filteredOn(key -> !used.contains(letters(key.replaceFirst("\\[.*", ""))))
                .isEmpty();
    }

    /** A key and its generated method differ only in their capitals and punctuation. */
    private static String letters(String name) {
        return name.replaceAll("\\W", "").toLowerCase(Locale.ROOT);
    }

    private static Set<String> found(Pattern pattern, Path folder) throws IOException {
        Set<String> found = new TreeSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }
}
