package org.arboretum.site.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CutLinkTest {
    private static String started(String arguments) {
        return "C:\\WINDOWS\\system32\\cmd.exe /c \"\"C:\\My tools (x86)\\arboretum.CMD\" " + arguments + "\"";
    }

    @Test
    void aLinkThatLostItsQuotesIsWholeAgainWithAllThatFollows() {
        assertThat(CutLink.mend(
                        List.of("render", "branching?e=5"),
                        started("render branching?e=5&b=1.5&view=0%2C0,1,1 -o \"C:\\my trees\\é!.png\"")))
                .contains(List.of("render", "branching?e=5&b=1.5&view=0%2C0,1,1", "-o", "C:\\my trees\\é!.png"));
    }

    /** The rows of Microsoft's table in "Parsing C command-line arguments". */
    @Test
    void quotesAndBackslashesAreReadAsWindowsReadsThem() {
        assertThat(CutLink.mend(List.of("t"), started("t&u \"ab\\\"c\" \"\\\\\" a\\\\\\b d\"e f\"g a\\\\\\\"b \"\"")))
                .contains(List.of("t&u", "ab\"c", "\\", "a\\\\\\b", "de fg", "a\\\"b", ""));
    }

    @Test
    void commandsThatWereJoinedOnPurposeAndWholeLinksAreLeftAlone() {
        List<String> given = List.of("init", "a");

        assertThat(List.of("init a && echo", "init a&&echo", "init a & echo", "init a > log 2>&1", "init a", "x a&b"))
                .allMatch(line -> CutLink.mend(given, started(line)).isEmpty());
        assertThat(CutLink.mend(given, "cmd.exe /c arboretum init a&echo")).isEmpty();
        assertThat(CutLink.mend(given, "\"C:\\WINDOWS\\system32\\cmd.exe\" ")).isEmpty();
        assertThat(CutLink.mend(given, null)).isEmpty();
        assertThat(CutLink.mend(List.of("info", "vee?a=1&b=2"), started("info \"vee?a=1&b=2\"")))
                .isEmpty();
    }

    @Test
    void randomWordsSurviveAndRandomTextBreaksNothing() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            List<String> words = new ArrayList<>(List.of("t&u"));
            while (random.nextInt(4) > 0) {
                words.add(text(random, "a é!%&()=,"));
            }
            String line = words.stream()
                    .map(word -> word.isEmpty() || word.contains(" ") ? "\"" + word + "\"" : word)
                    .collect(Collectors.joining(" "));
            assertThat(CutLink.mend(List.of("t"), started(line))).contains(words);

            CutLink.mend(List.of("t"), started("t" + text(random, "t&\"\\ \t\n")))
                    .ifPresent(mended -> assertThat(mended.get(0)).startsWith("t&"));
        }
    }

    private static String text(Random random, String letters) {
        return random.ints(random.nextInt(9), 0, letters.length())
                .mapToObj(index -> letters.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
