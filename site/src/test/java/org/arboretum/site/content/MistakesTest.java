package org.arboretum.site.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arboretum.site.testing.Workspace.SAPLINGS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MistakesTest {
    private Workspace work;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        work = Workspace.in(directory);
    }

    @Test
    void oneRunReportsEveryErrorWithItsFileLineAndMend() throws IOException {
        work.write("a.yaml", """
                titel: Oaks
                sections:
                  - tree: {family: branching, angel: 60}
                  - tree: {family: branching}
                    rows:
                      b:
                        - 1
                        - 0.5
                  - tree: {family: brunching}
                """).write("b.yaml", "title: [unclosed\n").write("site.yaml", "\nurl: example.org");
        assertThat(errors())
                .satisfiesExactly(
                        line -> assertThat(line).contains("a.yaml:1:", "titel", "\"title\""),
                        line -> assertThat(line).contains("a.yaml:3:", "angel", "\"angle\""),
                        line -> assertThat(line).contains("a.yaml:8:", "b must be a number from 1"),
                        line -> assertThat(line).contains("a.yaml:9:", "\"branching\""),
                        line -> assertThat(line).contains("b.yaml:1:", "Close each ["),
                        line -> assertThat(line).contains("site.yaml:2:", "https://"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sections: [{rows: {b: [1,5, 2]}}]           | 0 | a.yaml:2: "1,5" is read as two numbers
            sections: [{controls: ["b:1..3:0,5"]}]      | 2 | a.yaml:2: A comma between digits ends a control
            text: "> [!RESPUESTA] Diez."                | 0 | a.yaml:2: "[!RESPUESTA]" is shown as typed
            sections: [{tree: {b: 1,5}}]                | 2 | looks like a decimal comma
            sections: [{tree: {b: "1,5"}}]              | 2 | Write decimals with a point
            title: Oak #3                               | 0 | a.yaml:2: "#3" is read as a comment
            title: A\\nTitle: B                         | 2 | a.yaml:3: "title" is given twice, here and on line 2
            sections:\\n\\t- title: A                   | 2 | a.yaml:3: This line has a tab
            title: Oaks: a study                        | 2 | in quotes
            title:\u00a0A\\ntext: B                    | 2 | a.yaml:2: This line has a no-break space
            \u00a0\u00a0title: A                        | 2 | a.yaml:2: This line has a no-break space
            cover: {background: #fff}\\n                | 2 | a.yaml:2: A # starts a comment
            cover: {background: #fff}\\ntitle: A        | 2 | a.yaml:2: A # starts a comment
            cover: {title: "A #1", b: 2                 | 2 | Close each [
            cover: {image: oak}                         | 2 | For image, write family: photo.
            sections: [{tree: {b: 0}, controls: angel}] | 2 | Unknown control "angel"
            format: 2                                   | 2 | Use a newer Arboretum
            text: "[next](b.yaml)"                      | 0 | A link is broken. Unknown gallery "b". Use a.
            text: "[next](b.html)"                      | 0 | A link is broken. The site has no "b.html"
            sections: [{controls: [angel]}]             | 2 | "angle"
            sections: [{controls: ["b:3..1"]}]          | 2 | a.yaml:2: The range of b must go
            sections: [{tree: {b: 5}, controls: [b: 1..3]}] | 0 | a.yaml:2: b is 5, which is outside the range
            sections: [{tree: {play: dance}}]           | 2 | animation
            sections: [{diagram: boxes}]                | 2 | controls
            sections: [{diagram: constructoin}]         | 2 | "construction"
            sections: [{rows: {b: [1]}, columns: {b: [2]}}] | 2 | Choose two parameters
            """)
    void whatIsWrongOrAmbiguousIsNamed(String yaml, int status, String message) throws IOException {
        Cli check = work.write("a.yaml", SAPLINGS + yaml.replace("\\n", "\n").replace("\\t", "\t"))
                .check();
        assertThat(check.err()).contains(message);
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    void contentCannotPullInAFileFromOutside() throws IOException {
        Path outside = Files.writeString(work.content().resolveSibling("private.svg"), "title: Private");
        Files.createSymbolicLink(work.content().resolve("link.svg"), outside);
        Files.createSymbolicLink(work.content().resolve("up"), outside.getParent());
        for (String name :
                List.of("../private.svg", "..\\private.svg", outside.toString(), "link.svg", "up/private.svg")) {
            work.write(
                    "a.yaml",
                    "text: '![x](N)'\nscores: 'N'\nsections: [{tree: {family: window, outline: 'N'}}]"
                            .replace("N", name));
            assertThat(errors()).as(name).hasSize(3).allMatch(line -> line.contains("outside the content folder"));
        }
        work.write("a.yaml", "text: Hello");
        Files.createSymbolicLink(work.content().resolve("b.yaml"), outside);
        assertThat(errors()).singleElement().asString().contains("b.yaml", "outside the content folder");
    }

    @Test
    void aFileInAnotherFolderIsSuggested() throws IOException {
        work.write("photos/Mon chêne.png", "").write("a.yaml", "cover: {family: photo, image: Mon chêne.png}\ntext: A");
        assertThat(errors()).anyMatch(line -> line.endsWith("Did you mean \"photos/Mon chêne.png\"?"));
    }

    @Test
    void aFileThatCannotBeUsedIsNamedOnceAndAsTheContentNamesIt() throws IOException {
        work.write("photos/empty.png", "")
                .write("leaf.png", "text")
                .write("binary.svg", "abc\0")
                .write("binary.csv", "abc\0")
                .write("b.yaml", "abc\0")
                .write(
                        "a.yaml",
                        "text: '![x](leaf.png)'\nscores: binary.csv\ncover: {family: window, outline: binary.svg}");
        assertThat(errors())
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).startsWith("error: photos/empty.png: This file is empty."),
                        line -> assertThat(line).startsWith("error: b.yaml: This file is not a text file."),
                        line -> assertThat(line).startsWith("error: a.yaml:1: leaf.png is not a picture"),
                        line -> assertThat(line).startsWith("error: a.yaml:2: binary.csv is not a text file."),
                        line -> assertThat(line).startsWith("error: a.yaml:3: binary.svg is not a text file."));
    }

    static Stream<Arguments> excesses() {
        String values = IntStream.rangeClosed(1, 101).boxed().toList().toString();
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            laughs.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        return Stream.of(
                Arguments.of("limit of 2 MB", "#".repeat(2_000_001)),
                Arguments.of("limit of 20 levels", "a: " + "[".repeat(100_000)),
                Arguments.of("limit of 1000 aliases", laughs.toString()),
                Arguments.of(
                        "10201 trees",
                        SAPLINGS + "sections: [{rows: {e: " + values + "}, columns: {seed: " + values + "}}]"),
                Arguments.of("limit of 40", "text: '" + "> ".repeat(20_000) + "x'"),
                Arguments.of("limit is 300", "title: " + "x".repeat(301)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void limitsAreStatedWhenTheyRefuse(String message, String yaml) throws IOException {
        work.write("a.yaml", yaml);
        assertThat(errors()).singleElement().asString().contains(message);
    }

    @Test
    void aMutatedGalleryIsReadOrRefusedAndNeverCrashes() throws IOException {
        Starter.writeTo(work.content());
        String sound =
                Files.readString(work.content().resolve("first-trees.yaml")).replaceAll("(?m)^ *#.*\n", "");
        List<String> pieces = Words.split(
                "[ ] { } : , - ? &a *a <<: ! !!binary !!int !!null !!float | > \" ' # % \t \n \n--- \0 \u2028 \u0085 🌳 $ \\ ~ 1e999 .inf view: family: rows:",
                ' ');
        Random random = new Random(5);
        int refused = 0;
        for (int i = 0; i < 1_500; i++) {
            StringBuilder text = new StringBuilder(sound);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextBoolean()
                        ? random.nextInt(text.length())
                        : 1 + text.indexOf(" ", random.nextInt(text.length()));
                text.replace(
                        at,
                        at + random.nextInt(4),
                        pieces.get(random.nextInt(pieces.size())) + (random.nextBoolean() ? " " : ""));
            }
            Files.write(
                    work.content().resolve("first-trees.yaml"), text.toString().getBytes(UTF_8));
            Problems problems = new Problems();
            Content content = Workspace.read(work.content(), problems);
            assertThat(problems.hasErrors() || content.galleries().size() == 1)
                    .as("%s", text)
                    .isTrue();
            refused += problems.hasErrors() ? 1 : 0;
        }
        assertThat(refused).isBetween(500, 1_450);
    }

    private List<String> errors() {
        Cli check = work.check();
        assertThat(check.status()).as(check.err()).isEqualTo(2);
        return check.err().lines().filter(line -> line.startsWith("error: ")).toList();
    }
}
