package org.arboretum.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.frozen.FrozenLink;
import org.arboretum.frozen.ReleasedList;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** No released command, flag, argument or key of a result goes away. Additions pass. */
class ReleasedCommandsTest {
    private static final String LAST_WORD = "--not-a-flag";

    static List<String> commandLines() {
        return ReleasedList.read(FrozenLink.FOLDER.resolve("commands.txt"));
    }

    static Stream<String> commands() {
        return Stream.concat(
                Stream.of(""),
                commandLines().stream().map(line -> line.split(" ")[0]).distinct());
    }

    static Stream<Arguments> animations() {
        return ReleasedList.pairs(FrozenLink.FOLDER.resolve("animations.txt"));
    }

    static List<String> results() {
        return ReleasedList.read(FrozenLink.FOLDER.resolve("json-keys.txt"));
    }

    @ParameterizedTest
    @MethodSource("commandLines")
    void aCommandLineIsStillUnderstood(String line) {
        assertThat(firstComplaint(line)).contains('"' + LAST_WORD + '"');
    }

    @ParameterizedTest
    @ValueSource(strings = {"prune", "check --prune", "check -x", "check one two", "build", "fit --decimal=dash"})
    void aLineThatIsNotUnderstoodWouldBeNoticed(String line) {
        assertThat(firstComplaint(line)).doesNotContain('"' + LAST_WORD + '"');
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpAndTheVersionAreGivenUnderBothSpellings(String command) {
        assertThat(List.of(" -h", " --help"))
                .allSatisfy(flag ->
                        assertThat(run(command + flag).succeeded().out()).contains("arboretum " + command));
        assertThat(List.of(" -V", " --version"))
                .allSatisfy(flag ->
                        assertThat(run(command + flag).succeeded().out()).hasLineCount(1));
    }

    @Test
    void eachSchemaIsStillPrintedByItsName() {
        assertThat(json("schema site").get("properties").propertyNames()).contains("url");
        assertThat(json("schema gallery").get("properties").propertyNames()).contains("sections");
        assertThat(json("schema")).isEqualTo(json("schema gallery"));
    }

    @ParameterizedTest
    @MethodSource("animations")
    void anAnimationIsStillWrittenByItsName(String tree, String name, @TempDir Path folder) {
        Path file = folder.resolve("tree.gif");
        Cli.run("render", tree, "--animate", name, "--size=16", "--seconds=1", "--fps=2", "-o", file)
                .succeeded();

        assertThat(file).isNotEmptyFile();
    }

    @ParameterizedTest
    @MethodSource("results")
    void aResultKeepsItsKeysAndTheirTypes(String entry) {
        String[] sides = entry.split(" prints ");

        assertThat(json(sides[0])
                        .propertyStream()
                        .map(key -> key.getKey() + ":" + key.getValue().getNodeType()))
                .contains(sides[1].split(" "));
    }

    /** The parser names the first word that it cannot place, and then runs nothing. */
    private static String firstComplaint(String line) {
        return run(line + " " + LAST_WORD).refusal();
    }

    private static JsonNode json(String line) {
        return run(line).json();
    }

    private static Cli run(String line) {
        return Cli.run((Object[]) line.strip().split(" "));
    }
}
