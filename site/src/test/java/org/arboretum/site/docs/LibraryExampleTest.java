package org.arboretum.site.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.FractalTree;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    @TempDir
    Path folder;

    @Test
    void theManualsExampleNeedsOnlyTheExportedPackageAndAgreesWithTheCommands() throws Exception {
        Files.writeString(
                folder.resolve("Maple.java"),
                ManualPage.read("docs/reference/library.md").example("java"));
        Path library = Path.of(FractalTree.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        Process example = new ProcessBuilder(
                        java, "-p", library.toString(), "--add-modules=org.arboretum", "Maple.java")
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(example.getInputStream().readAllBytes());

        String tree = "branching?e=5&b=1.5&angle=90&palette=autumn";
        Cli.run("render", tree, "--size=800x600", "-o", folder.resolve("rendered.png"))
                .succeeded();
        assertThat(example.waitFor()).isZero();
        assertThat(printed).isEqualTo(Cli.run("info", tree).out());
        assertThat(Images.read(folder.resolve("maple.png")).pixels())
                .isEqualTo(Images.read(folder.resolve("rendered.png")).pixels());
    }
}
