package org.arboretum.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            angle:0..180 | angle:30..90 | 0 | the live tree plays angle:30..90
            angle:0..20  | angle:30..90 | 2 | Angle stays between 30 and 90
            angle:0..200 | b            | 0 | angle must be a number from 0 to 180
            v:1..2       | b            | 2 | Try v:1..1.5.
            """)
    void aSweepThatCannotPlayAsWrittenIsToldWithItsLine(String play, String control, int status, String told)
            throws IOException {
        String gallery = "sections:\n  - {tree: {family: branching, depth: 30, play: \"%s\"}, controls: [\"%s\"]}\n";

        Cli run = Workspace.in(folder)
                .write("a.yaml", gallery.formatted(play, control))
                .check();

        assertThat(run.err()).contains("a.yaml:2", told);
        assertThat(run.status()).isEqualTo(status);
    }
}
