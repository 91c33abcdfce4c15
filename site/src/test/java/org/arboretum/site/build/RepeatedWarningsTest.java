package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A build gives every warning, whatever work the builds before it have saved it. */
class RepeatedWarningsTest {
    private static final String GALLERY = """
            text: "[Nowhere](nowhere.html)"
            sections:
              - size: small
                trees:
                  - {family: window, style: carved, area: 0.0015}
                  - "vee?depth=2&show=nonsense"
            """;

    @TempDir
    private Path directory;

    @Test
    void laterBuildsRepeatWhatValidationFound() throws IOException {
        Workspace work = Workspace.in(directory).write("a.yaml", GALLERY).write("b.yaml", "text: One");
        List<String> first = warnings(work.build().succeeded());
        assertThat(first)
                .satisfiesExactly(
                        line -> assertThat(line).contains("a.yaml:1: A link is broken"),
                        line -> assertThat(line).contains("a.yaml:5: ", "area bound stops"),
                        line -> assertThat(line).contains("a.yaml:6: ", "show is not valid"));
        assertThat(warnings(work.check().succeeded())).isEqualTo(first);

        Cli unchanged = work.build().succeeded();
        assertThat(unchanged.out()).contains(": 0 files made");
        assertThat(warnings(unchanged)).isEqualTo(first);
        assertThat(warnings(work.write("b.yaml", "text: Two").build().succeeded()))
                .isEqualTo(first);
        assertThat(warnings(work.write("b.yaml", "txet: Two").build())).containsAll(first.subList(1, 3));
    }

    @Test
    void aCoarsePictureIsReportedAtItsPresentLineUntilItGoes() throws IOException {
        String dense = "sections: [{size: small, tree: \"branching?b=1&v=2\"}]\n";
        Workspace work = Workspace.in(directory).write("a.yaml", dense);
        List<String> first = warnings(work.build().succeeded());

        assertThat(first).singleElement().asString().contains("a.yaml:1: ", "drawn coarser");
        assertThat(warnings(work.build().succeeded())).isEqualTo(first);
        assertThat(warnings(
                        work.write("a.yaml", "title: Moved\n" + dense).build().succeeded()))
                .containsExactly(first.get(0).replace("a.yaml:1", "a.yaml:2"));
        assertThat(warnings(work.write("a.yaml", "text: Gone").build().succeeded()))
                .isEmpty();
        assertThat(work.site().resolve(".arboretum-manifest")).content().doesNotContain("coarser");
    }

    @Test
    void aManifestOfTheFirstFormatIsAcceptedAndTheBuildStillWarns() throws IOException {
        Workspace work = Workspace.in(directory).write("a.yaml", GALLERY);
        Files.createDirectories(work.site());
        Files.writeString(work.site().resolve("index.html"), "old");
        Files.writeString(work.site().resolve("gone.html"), "old");
        Files.writeString(
                work.site().resolve(".arboretum-manifest"),
                "arboretum manifest 1\n0123abcd 4567abcd gone.html\n0123abcd 4567abcd index.html\n");

        assertThat(warnings(work.build().succeeded())).hasSize(3);
        assertThat(work.site().resolve("gone.html")).doesNotExist();
    }

    private static List<String> warnings(Cli run) {
        return run.err().lines().filter(line -> line.startsWith("warning: ")).toList();
    }
}
