package org.arboretum.site.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.arboretum.site.image.BranchPhoto;
import org.arboretum.site.image.MadePictures;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Digest;
import org.arboretum.site.testing.Disk;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole builds on the file systems of Windows and macOS. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OtherSystemsBuildTest {
    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg'><path d='M0 0H4L2 3Z'/></svg>";

    private final Map<String, String> onLinux = new TreeMap<>();

    @BeforeAll
    void buildOnLinux() throws IOException {
        try (FileSystem files = Disk.LINUX.open()) {
            writeContent(files);
            build(files);
            onLinux.putAll(digests(files));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"WINDOWS", "MACOS"})
    void theSiteIsTheSameAndOutlivesAChangeOfLetterCase(Disk disk) throws IOException {
        try (FileSystem files = disk.open()) {
            writeContent(files);

            assertThat(build(files).problems()).isEmpty();
            assertThat(digests(files)).containsKey("assets/Logo.svg").isEqualTo(onLinux);
            assertThat(build(files).summary()).contains(" 0 files made", " 0 removed");

            Files.delete(files.getPath("My trees/theme/assets/Logo.svg"));
            write(files, "theme/assets/logo.svg", SVG);

            assertThat(build(files).summary()).contains(" 1 removed");
            assertThat(digests(files)).containsKey("assets/logo.svg").doesNotContainKey("assets/Logo.svg");
            assertThat(build(files).summary()).contains(" 0 files made", " 0 removed");
            assertThatThrownBy(() -> SiteBuild.build(
                            files.getPath("My trees"),
                            files.getPath("MY TREES/public"),
                            1,
                            new PrintWriter(Writer.nullWriter())))
                    .hasMessageContaining("is inside the content folder");
        }
    }

    @Test
    void namesThatOnlyLinuxCanKeepGetAWarningThere() throws IOException {
        try (FileSystem files = Disk.LINUX.open()) {
            writeContent(files);
            write(files, "theme/assets/Icon.svg", SVG);
            write(files, "theme/assets/aux.svg", SVG);

            assertThat(SiteBuild.check(files.getPath("My trees"), 1).problems())
                    .hasSize(2)
                    .anyMatch(line -> line.matches("warning: .*\"assets/Icon.svg\" and \"assets/icon.svg\".*"))
                    .anyMatch(line -> line.matches("warning: .*\"aux.svg\" for a device.*"));
        }
    }

    private static void writeContent(FileSystem files) throws IOException {
        write(files, "Bäume.yaml", """
                title: Bäume\r
                sections:\r
                  - trees:\r
                      - {family: window, area: 0.3, outline: 'formen\\Fenêtre.svg'}\r
                  - {size: small, tree: {family: photo, image: 'photos\\Chêne.JPG', generations: 1}}\r
                """);
        write(files, "Formen/Fenêtre.svg", SVG);
        AtomicFile.write(
                files.getPath("My trees/photos/Chêne.JPG"), MadePictures.encode(BranchPhoto.of(160, 160), "jpeg"));
        write(files, "theme/assets/Logo.svg", SVG);
    }

    private static void write(FileSystem files, String name, String text) throws IOException {
        AtomicFile.write(files.getPath("My trees", name), text.getBytes(UTF_8));
    }

    private static BuildResult build(FileSystem files) throws IOException {
        BuildResult result = SiteBuild.build(
                files.getPath("My trees"), files.getPath("public"), 2, new PrintWriter(Writer.nullWriter()));
        assertThat(result.verdict()).as("%s", result.problems()).isEqualTo(BuildResult.Verdict.OK);
        return result;
    }

    private static Map<String, String> digests(FileSystem files) throws IOException {
        Path site = files.getPath("public").toAbsolutePath();
        Map<String, String> digests = new TreeMap<>();
        for (String name : Disk.filesIn(site)) {
            digests.put(name, Digest.of(site.resolve(name)));
        }
        digests.put("manifest", Digest.of(site.resolve(".arboretum-manifest")));
        return digests;
    }
}
