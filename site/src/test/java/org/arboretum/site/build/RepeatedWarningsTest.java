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
        List<String> first = work.build().succeeded().warnings();
        assertThat(first)
                .satisfiesExactly(
                        line -> assertThat(line).contains("a.yaml:1: A link is broken"),
                        line -> assertThat(line).contains("a.yaml:5: ", "area bound cannot go below"),
                        line -> assertThat(line)
                                .contains("a.yaml:6: The value of show is not valid, and is ignored. ")
                                .doesNotContain("In show"));
        assertThat(work.check().succeeded().warnings()).isEqualTo(first);

        Cli unchanged = work.build().succeeded();
        assertThat(unchanged.out()).contains(": 0 files made");
        assertThat(unchanged.warnings()).isEqualTo(first);
        assertThat(work.write("b.yaml", "text: Two").build().succeeded().warnings())
                .isEqualTo(first);
        assertThat(work.write("b.yaml", "txet: Two").build().warnings()).containsAll(first.subList(1, 3));
    }

    @Test
    void aCoarsePictureIsReportedAtItsPresentLineUntilItGoes() throws IOException {
        // Seen from afar it fills few tiles, and each dense tile takes seconds.
        String dense = "sections: [{size: small, tree: \"branching?b=1&v=2&view=-100,-700,700,100\"}]\n";
        Workspace work = Workspace.in(directory).write("a.yaml", dense);
        List<String> first = work.build().succeeded().warnings();

        assertThat(first).singleElement().asString().contains("a.yaml:1: ", "drawn with less detail");
        assertThat(work.build().succeeded().warnings()).isEqualTo(first);
        assertThat(work.write("a.yaml", "title: Moved\n" + dense)
                        .build()
                        .succeeded()
                        .warnings())
                .containsExactly(first.get(0).replace("a.yaml:1", "a.yaml:2"));
        assertThat(work.write("a.yaml", "text: Gone").build().succeeded().warnings())
                .isEmpty();
        assertThat(work.site().resolve(".arboretum-warnings")).content().doesNotContain("less detail");
    }

    @Test
    void theManifestKeepsTheReleasedFormatBesideWarnings() throws IOException {
        Workspace work = Workspace.in(directory).write("a.yaml", GALLERY);
        assertThat(work.build().succeeded().warnings()).hasSize(3);

        List<String> lines = Files.readAllLines(work.site().resolve(".arboretum-manifest"));
        assertThat(lines.get(0)).isEqualTo("arboretum manifest 1");
        assertThat(lines.subList(1, lines.size())).isNotEmpty().allSatisfy(line -> {
            assertThat(line).matches("\\w+ \\w+ [^.].*");
            assertThat(work.site().resolve(line.split(" ", 3)[2])).isRegularFile();
        });
    }

    @Test
    void aLostOrDamagedFileOfWarningsCostsNoWarning() throws IOException {
        Workspace work = Workspace.in(directory).write("a.yaml", GALLERY);
        work.build().succeeded();

        Files.delete(work.site().resolve(".arboretum-warnings"));
        assertThat(work.build().succeeded().warnings()).hasSize(3);
        Files.writeString(work.site().resolve(".arboretum-warnings"), "arboretum warnings 1\n<<<<<<< HEAD\n");
        assertThat(work.build().succeeded().warnings()).hasSize(3);
    }

    @Test
    void aManifestWithNoFileOfWarningsIsAcceptedAndTheBuildStillWarns() throws IOException {
        Workspace work = Workspace.in(directory).write("a.yaml", GALLERY);
        Files.createDirectories(work.site());
        Files.writeString(work.site().resolve("index.html"), "old");
        Files.writeString(work.site().resolve("gone.html"), "old");
        Files.writeString(
                work.site().resolve(".arboretum-manifest"),
                "arboretum manifest 1\n0123abcd 4567abcd gone.html\n0123abcd 4567abcd index.html\n");

        assertThat(work.build().succeeded().warnings()).hasSize(3);
        assertThat(work.site().resolve("gone.html")).doesNotExist();
    }
}
