package org.arboretum.site.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlayKeysTest {
    @Test
    void whatWouldDoNothingIsReportedWithItsLine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("forks.yaml"), """
                tree: {family: branching, depth: 1}
                sections:
                  - controls: [depth, handles]
                  - tree: {b: 2}
                    hold: on
                  - tree: {b: 3}
                    measures: [widths, area]
                  - controls: [b]
                    unit: 5 miles
                """);

        assertThat(Cli.run("check", folder).err())
                .containsPattern("forks.yaml:3: The handles have nothing to move. Add .*angle")
                .contains("forks.yaml:5: hold has no effect on still pictures")
                .containsPattern("forks.yaml:7: .*Unknown measure \"area\".*areas")
                .containsPattern("forks.yaml:9: .*5 miles");
    }
}
