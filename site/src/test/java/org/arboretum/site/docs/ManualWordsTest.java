package org.arboretum.site.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arboretum.site.cli.Usage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' pages keep the project's insides out, and the command is spelled in one way wherever a user reads it. */
class ManualWordsTest {
    private static final Pattern INSIDES =
            Pattern.compile("\\b[A-Z]\\w+(?:Test|IT|Benchmark)\\b|-Dtest\\b|src/test\\b|scripts/bench\\b");
    private static final Pattern OTHER_SPELLING = Pattern.compile("java +(?:-\\S+ +)*-jar\\b"
            + "|(?:[/\\\\]arboretum|arboretum\\.(?:cmd|jar)) +(?:" + String.join("|", Usage.COMMANDS) + ")\\b");

    /** This page tells how to start the command before it is on the PATH. */
    private static final String INSTALL = "docs/install.md";

    @Test
    void usersPagesNameNoTestAndNoBenchmark() {
        assertThat(ManualPage.faultsOfAll(ManualWordsTest::insides)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"LayoutIT", "TwinTest", "SiteBenchmark", "-Dtest", "scripts/bench"})
    void aTestIsFoundInAUsersPageAlone(String word) {
        String text = "Test IT with `" + word + "`.";

        assertThat(insides(new ManualPage("docs/guides/a.md", text))).containsExactly(word);
        assertThat(insides(new ManualPage("docs/contributing/a.md", text))).isEmpty();
    }

    @Test
    void theCommandHasOneSpellingInTheManualTheMessagesAndTheGalleries() {
        Stream<ManualPage> others = Stream.of(
                        "generator/src/main/messages", "site/src/main/resources", "gallery-content", "examples")
                .flatMap(ManualPage::filesIn)
                .filter(name -> name.matches(".*\\.(properties|yaml|html)"))
                .map(ManualPage::read);

        assertThat(ManualPage.faultsOfAll(ManualWordsTest::otherSpellings)).isEmpty();
        assertThat(others)
                .isNotEmpty()
                .allSatisfy(
                        file -> assertThat(otherSpellings(file)).as(file.name()).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"java -jar a.jar", "java -Xmx2g -jar a.jar", "./arboretum", "bin\\arboretum", "arboretum.cmd"})
    void anotherSpellingIsFound(String command) {
        assertThat(otherSpellings(new ManualPage("a.md", "`arboretum init a`, `" + command + " init a`")))
                .hasSize(1);
    }

    @Test
    void aCommandWithinASentenceHasARealNameAndRealOptions() {
        assertThat(ManualPage.faultsOfAll(ManualWordsTest::unknownWords)).isEmpty();
        assertThat(unknownWords(new ManualPage(
                        "a.md", "`arboretum draw`, `arboretum COMMAND`, `arboretum build -o a --size=9`")))
                .containsExactly("draw", "--size");
    }

    private static Stream<String> insides(ManualPage page) {
        return page.isForContributors()
                ? Stream.empty()
                : INSIDES.matcher(page.text()).results().map(MatchResult::group);
    }

    private static Stream<String> otherSpellings(ManualPage page) {
        return page.name().equals(INSTALL)
                ? Stream.empty()
                : OTHER_SPELLING.matcher(page.text()).results().map(MatchResult::group);
    }

    private static Stream<String> unknownWords(ManualPage page) {
        return page.codeSpans()
                .filter(span -> span.matches("arboretum [a-z].*"))
                .flatMap(span -> {
                    List<String> words = Arrays.asList(span.split("[ =\\[\\]]+"));
                    String command = words.get(1);
                    return Usage.COMMANDS.contains(command)
                            ? words.stream()
                                    .filter(word -> word.matches("--?[a-z].*")
                                            && !Usage.optionsOf(command).contains(word))
                            : Stream.of(command);
                });
    }
}
