package org.arboretum.site.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A block of commands in the manual works in cmd.exe and PowerShell, or the paragraph above asks for a POSIX shell. */
class PortableCommandsTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(?:sh|bash|shell|console)\n(.*?)```");

    /** A program that every system has, with arguments that all three shells pass on as they are. */
    private static final Pattern PORTABLE =
            Pattern.compile("(arboretum|java|mvn|git|cd|npm)( +(?!-D[\\w-]*\\.)([\\w=.:/+-]|\"[^\"$`%!\\\\]*\")+)*");

    @Test
    void everyBlockIsPortableOrSaysThatItIsNot() {
        assertThat(ManualPage.faultsOfAll(page -> unportable(page.text()).stream()))
                .isEmpty();
        assertThat(unportable(ManualPage.read("site/src/test/frozen/README.md").text()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "java -jar a.jar 'vee?depth=3'",
                "java -jar a.jar init a # a note",
                "cd a && cd b",
                "cd ~",
                "java -jar a.jar stem=1,0",
                "mvn -Dgallery.skip package",
                "java -jar a.jar \\",
                "scripts/test"
            })
    void whatOnlyAPosixShellReadsIsFound(String command) {
        String block = "\n\n```sh\njava -jar a.jar \"vee?a=1&b=2\"\n" + command + "\n```\n";

        assertThat(unportable("A POSIX shell is good.\n\nRun this." + block)).containsExactly(command);
        assertThat(unportable("Run this in a POSIX\nshell." + block)).isEmpty();
    }

    private static List<String> unportable(String page) {
        return BLOCK.matcher(page)
                .results()
                .filter(block -> {
                    String above = page.substring(0, block.start()).strip();
                    return !above.substring(above.lastIndexOf("\n\n") + 1)
                            .replace('\n', ' ')
                            .contains("POSIX shell");
                })
                .flatMap(block -> block.group(1).lines())
                .filter(line -> !line.isBlank() && !PORTABLE.matcher(line).matches())
                .toList();
    }
}
