package org.arboretum.site.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.site.io.AtomicFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    private Path site;
    private Path elsewhere;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        site = Files.createDirectory(directory.resolve("site"));
        elsewhere = Files.createDirectory(directory.resolve("elsewhere"));
    }

    @Test
    void aStrangersFolderIsRefusedUntouched() throws IOException {
        Files.writeString(site.resolve("thesis.tex"), "mine");
        assertThatThrownBy(() -> update(file("index.html")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("thesis.tex");
        assertThat(site.toFile().list()).containsExactly("thesis.tex");
    }

    @Test
    void aFreshRepositoryIsNoStranger() throws IOException {
        Files.createDirectory(site.resolve(".git"));
        Files.writeString(site.resolve("CNAME"), "example.org");
        update(file("index.html"));
        update();
        assertThat(site.resolve("CNAME")).hasContent("example.org");
    }

    @Test
    void filesAddedLaterAreNeitherRemovedNorReplaced() throws IOException {
        update(file("a/ours.html"));
        Path theirs = Files.writeString(site.resolve("a/theirs.html"), "mine");
        update();
        assertThat(site.resolve("a").toFile().list()).containsExactly("theirs.html");
        assertThatThrownBy(() -> update(file("b.html"), file("a/theirs.html"))).hasMessageContaining("is in the way");
        assertThat(theirs).hasContent("mine");
        assertThat(site.resolve("b.html")).doesNotExist();
    }

    @Test
    void aLinkInPlaceOfAFolderIsNotFollowed() throws IOException {
        update(file("a/page.html"));
        Files.move(site.resolve("a"), elsewhere.resolve("a"));
        Files.createSymbolicLink(site.resolve("a"), elsewhere.resolve("a"));
        assertThatThrownBy(() -> update(file("a/new.html"))).hasMessageContaining("is in the way");
        update();
        assertThat(elsewhere.resolve("a").toFile().list()).containsExactly("page.html");
    }

    @Test
    void aManifestThatNamesAFileOutsideIsRefused() throws IOException {
        Path precious = Files.writeString(elsewhere.resolve("precious"), "mine");
        update();
        Files.writeString(
                site.resolve(Manifest.NAME), "- - " + site.relativize(precious) + "\n", StandardOpenOption.APPEND);
        assertThatThrownBy(this::update).hasMessageContaining("damaged at line 2");
        assertThat(precious).hasContent("mine");
    }

    @Test
    void aBuildThatStopsLeavesWholeFilesAndTheNextClearsUp() throws IOException {
        update(file("old.html"));
        Artifact failing = new Artifact("old.html", "changed", () -> {
            throw new UncheckedIOException(new IOException("No space left on device"));
        });
        assertThatThrownBy(() -> update(file("a/new.html"), failing)).hasMessageContaining("No space");
        assertThat(site.resolve("old.html")).hasContent("old.html");
        Files.writeString(site.resolve("a/" + AtomicFile.UNFINISHED_PREFIX + "1f"), "half");

        update(file("old.html"));
        assertThat(site.toFile().list())
                .containsExactlyInAnyOrder("old.html", Manifest.NAME, Manifest.WARNINGS_NAME, ".arboretum-lock");
    }

    @Test
    void twoBuildsCannotHoldOneFolder() throws IOException {
        OutputFolder first = OutputFolder.open(site);
        assertThatThrownBy(this::update).hasMessageContaining("Another build is writing");
        first.close();
        assertThat(update(file("index.html")).made()).isEqualTo(1);
    }

    private OutputFolder.Changes update(Artifact... files) throws IOException {
        try (OutputFolder folder = OutputFolder.open(site)) {
            return folder.update(List.of(files), new WarningLog(), 1, new PrintWriter(Writer.nullWriter()));
        }
    }

    private static Artifact file(String path) {
        return Artifact.of(path, path.getBytes(UTF_8));
    }
}
