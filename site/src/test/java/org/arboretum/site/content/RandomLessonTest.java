package org.arboretum.site.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Problems;
import org.arboretum.testing.Fuzzer;
import org.arboretum.text.Words;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a lesson's files, they are read or refused. */
class RandomLessonTest {
    private static final List<String> PIECES = Words.split(
            "[~]~{~}~:~: ~,~- ~ ~\n~\"~'~#~%~.~..~@~0~9~-~/~<~>~&~=~🌳~1e999~auto~null~ask: Q, ~[]~{}", '~');

    private static final List<String> LESSONS = List.of("""
            tree: {family: branching, depth: 2}
            sections:
              - tree: {angle: 60}
                controls: [b, "angle:30..120:5", handles]
                measures: [widths, angles]
                unit: 5cm
                trace: corner
                questions:
                  - {ask: Q, goal: {angle: 90, b: 2}, within: {b: 5%}, hint: H}
                  - {ask: Q, number: 1/3, within: 0.01, unit: cm}
                  - {predict: Q, choices: [a, "> 5"], right: a, blind: true}
                explain: E
            """, """
            tree: {family: vee, depth: 2, palette: 531-3a4}
            guide: {aims: A, timing: T}
            sections:
              - tree: {play: "angle:30..90:15@60"}
                controls: [play, "ratio:0.2..0.5"]
                hold: on
                questions:
                  - {ask: Q, goal: {angle: 75}}
            """);

    private Workspace work;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        work = Workspace.in(directory);
    }

    @Test
    void questionsLimitsSweepsAndGuides() throws IOException {
        assertThat(LESSONS).allSatisfy(lesson -> assertThat(isRead(lesson)).isTrue());
        Fuzzer.textWithoutRefusal(LESSONS, PIECES, 200, this::isRead);
    }

    /** Only the command grows the trees, and searches for a way to each goal. */
    @Test
    void aGoalsNumbersThroughTheCommand() throws IOException {
        String lesson = Workspace.SAPLINGS
                + "sections: [{controls: ['angle:%s..%s:%s'], questions: [{ask: Q, goal: {apexAngle: %s}, within: '%s'}]}]";
        Fuzzer.text(
                List.of("0000030 0000120 0000005 0000090 0000001"),
                Words.split("0 1 5 9 00 . - %", ' '),
                12,
                numbers -> {
                    Object[] five = Words.split(numbers + " 1 1 1 1", ' ').toArray();
                    Cli check = work.write("g.yaml", lesson.formatted(five)).check();
                    assertThat(check.status()).as(check.err()).isIn(0, 2);
                    return check.status() == 0;
                });
    }

    @Test
    void anAttachedDrawingPassesForStillOnlyWithoutItsScript() throws IOException {
        String start = "<svg xmlns='http://www.w3.org/2000/svg'><style>g{fill:url(#a)}</style><use href='#a'/>";
        Fuzzer.textWithoutRefusal(
                List.of(start + "</svg>", start + "<script>a()</script></svg>"), PIECES, 300, text -> {
                    boolean still = StillSvg.is(Files.write(work.content().resolve("a.svg"), text.getBytes(UTF_8)));
                    assertThat(still && text.contains("<script>")).isFalse();
                    return still;
                });
    }

    private boolean isRead(String lesson) throws IOException {
        Files.write(work.content().resolve("g.yaml"), lesson.getBytes(UTF_8));
        Problems problems = new Problems();
        Content content = Workspace.read(work.content(), problems);
        assertThat(problems.hasErrors() || content.galleries().size() == 1).isTrue();
        return !problems.hasErrors();
    }
}
