package org.arboretum.site.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.testing.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output folders on the file systems of Windows and macOS. */
class OtherSystemsOutputTest {
    @ParameterizedTest
    @EnumSource
    void aFileMayChangeItsSpellingOrBecomeAFolder(Disk disk) throws IOException {
        try (FileSystem files = disk.open()) {
            Path site = files.getPath("site").toAbsolutePath();
            for (String path : List.of("a/Logo.svg", "a/logo.svg", "A/logo.svg", "a", "A/b/c", "A/B", "a/b/C")) {
                update(site, path, "index.html");

                assertThat(Disk.filesIn(site)).containsExactlyInAnyOrder(path, "index.html");
                assertThat(Files.readString(site.resolve(path))).isEqualTo(path);
                assertThat(update(site, path, "index.html")).isEqualTo(new OutputFolder.Changes(0, 2, 0));
            }
        }
    }

    @Test
    void anAccentMayChangeItsForm() throws IOException {
        try (FileSystem files = Disk.MACOS.open()) {
            Path site = files.getPath("site");
            update(site, "e\u0301.pdf");

            assertThat(update(site, "\u00e9.pdf")).isEqualTo(new OutputFolder.Changes(1, 0, 1));
            assertThat(Files.readString(site.resolve("\u00e9.pdf"))).isEqualTo("\u00e9.pdf");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WINDOWS", "MACOS"})
    void aRespelledFolderKeepsSomeoneElsesFile(Disk disk) throws IOException {
        try (FileSystem files = disk.open()) {
            Path site = files.getPath("site").toAbsolutePath();
            update(site, "Sheets/a.pdf");
            Files.writeString(site.resolve("Sheets/mine.txt"), "mine");

            update(site, "sheets/a.pdf");

            assertThat(Disk.filesIn(site)).containsExactly("sheets/a.pdf", "sheets/mine.txt");
            assertThatThrownBy(() -> update(site, "sheets/MINE.txt")).hasMessageContaining("did not write it");
            assertThat(Files.readString(site.resolve("sheets/mine.txt"))).isEqualTo("mine");
        }
    }

    @ParameterizedTest
    @CsvSource({"WINDOWS, Logo.svg, logo.svg", "MACOS, A/x, a/y", "MACOS, \u00e9, e\u0301"})
    void twoNamesForOneFileAreRefusedBeforeAnythingChanges(Disk disk, String one, String other) throws IOException {
        try (FileSystem files = disk.open();
                FileSystem linux = Disk.LINUX.open()) {
            Path site = files.getPath("site").toAbsolutePath();
            update(site, "index.html");

            assertThatThrownBy(() -> update(site, one, other))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("one name on Windows and macOS");
            assertThat(Disk.filesIn(site)).containsExactly("index.html");
            assertThat(update(linux.getPath("site"), one, other).made()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"aux.svg", "NUL", "Com1.tar.gz", "logo.", "con/index.html"})
    void aNameThatWindowsLosesIsRefusedThere(String path) throws IOException {
        try (FileSystem files = Disk.WINDOWS.open()) {
            assertThatThrownBy(() -> update(files.getPath("site"), path))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cannot be kept on Windows");
        }
    }

    @Test
    void noSingleFileIsWrittenToADevice() throws IOException {
        try (FileSystem files = Disk.WINDOWS.open()) {
            assertThatThrownBy(() -> AtomicFile.write(files.getPath("con.png"), new byte[1]))
                    .hasMessageContaining("for a device");
            AtomicFile.write(files.getPath("conifer.png"), new byte[1]);
            assertThat(Files.size(files.getPath("conifer.png"))).isEqualTo(1);
        }
    }

    /** Git for Windows checks text out with CRLF, and cannot check out every name that Linux allows. */
    @Test
    void aSiteFromLinuxIsRebuiltOnWindows() throws IOException {
        try (FileSystem files = Disk.WINDOWS.open()) {
            Path site = files.getPath("site");
            update(site, "a/index.html");
            Files.writeString(site.resolve(Manifest.NAME), "1 2 why?.svg\n", StandardOpenOption.APPEND);
            for (Path file : List.of(site.resolve(Manifest.NAME), site.resolve(Manifest.WARNINGS_NAME))) {
                Files.writeString(file, Files.readString(file).replace("\n", "\r\n"));
            }

            assertThat(update(site, "a/index.html")).isEqualTo(new OutputFolder.Changes(0, 1, 0));
        }
    }

    @Test
    void whatTheSystemPutsInAFolderLeavesItEmpty() throws IOException {
        try (FileSystem files = Disk.MACOS.open()) {
            Path site = Files.createDirectory(files.getPath("site"));
            for (String name : List.of("Desktop.ini", "Icon\r", ".DS_Store", "Readme.md")) {
                Files.createFile(site.resolve(name));
            }

            assertThat(update(site, "index.html").made()).isEqualTo(1);
        }
    }

    private static OutputFolder.Changes update(Path site, String... paths) throws IOException {
        List<Artifact> artifacts = Arrays.stream(paths)
                .map(path -> Artifact.of(path, path.getBytes(UTF_8)))
                .toList();
        try (OutputFolder folder = OutputFolder.open(site)) {
            return folder.update(artifacts, new WarningLog(), 2, new PrintWriter(Writer.nullWriter()));
        }
    }
}
