package org.arboretum.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Packaged;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The largest inputs that the limits allow, under a heap of 256 MB. */
class SmallHeapIT {
    private static final List<String> JAVA = List.of("-Xmx256m", "-XX:+UseSerialGC");

    @TempDir
    Path folder;

    @Test
    void anSvgOfTheMostElementsIsWritten() throws Exception {
        Packaged.run(
                        folder,
                        JAVA,
                        "render",
                        "branching?e=1&b=1&angle=90&depth=20",
                        "--size=20000x10000",
                        "--max-elements=2000000",
                        "--output=tree.svg")
                .succeeded();

        try (Stream<String> lines = Files.lines(folder.resolve("tree.svg"))) {
            assertThat(lines.count()).isBetween(1_000_000L, 2_000_010L);
        }
    }

    @Test
    void scoresFilesOfTenMegabytesAreReadOrRefused() throws Exception {
        String wide = IntStream.range(0, 238).mapToObj(i -> ",c" + i).collect(Collectors.joining());
        Workspace work = Workspace.in(folder);
        scores(work, "long", "family,p_tree\n" + "vee,1\n".repeat(1_600_000));
        scores(work, "wide", "family,p_tree" + ",a".repeat(4_800_000) + "\nvee,1\n");
        scores(work, "dense", "family,p_tree" + wide + "\n" + ("vee,1" + ",1".repeat(238) + "\n").repeat(19_999));
        scores(work, "padded", "family,p_tree\nvee,1" + ",".repeat(4_800_000) + "\n".repeat(4_800_000));

        Cli check = Packaged.run(folder, JAVA, "check", work.content());

        assertThat(check.status()).as(check.err()).isEqualTo(2);
        assertThat(check.err())
                .containsPattern("long.csv: .*more than 20000 rows")
                .containsPattern("wide.csv: .*more than 1000 columns")
                .containsPattern("dense.csv: .*more than 1000000 cells")
                .doesNotContain("padded");
    }

    private static void scores(Workspace work, String name, String table) throws IOException {
        work.write(name + ".csv", table)
                .write(name + ".yaml", "title: A\nscores: {file: " + name + ".csv, show: [charts]}\n");
    }
}
