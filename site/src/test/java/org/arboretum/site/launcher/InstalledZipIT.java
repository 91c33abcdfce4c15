package org.arboretum.site.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked into an awkward place and run on the real Java, in the C locale. */
@DisabledOnOs(OS.WINDOWS)
class InstalledZipIT {
    private static final String AWKWARD = "Mes outils d'été (1) & co!";

    @TempDir
    Path home;

    private Path installed;
    private Shell shell;

    @BeforeEach
    void unpack() throws IOException {
        installed = home.resolve(AWKWARD);
        Path archive = Packaged.JAR.resolveSibling("arboretum.zip");
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("arboretum"))) {
            for (Path entry : entries.toList()) {
                Path copy = installed.resolve(
                        zip.getPath("arboretum").relativize(entry).toString());
                Files.setPosixFilePermissions(Files.copy(entry, copy), Files.getPosixFilePermissions(entry));
            }
        }
        shell = new Shell(home)
                .set("JAVA_HOME", System.getProperty("java.home"))
                .set("LANG", "C");
        shell.link("arboretum", installed.resolve("arboretum"));
    }

    @Test
    void itHoldsTheJarBothLaunchersAndTheNotices() throws IOException {
        assertThat(installed.resolve("arboretum.jar")).hasSameBinaryContentAs(Packaged.JAR);
        assertThat(installed.resolve("arboretum")).isExecutable().content().doesNotContain("\r", "@BUILD@");
        assertThat(Files.readString(installed.resolve("arboretum.cmd")).replace("\r\n", ""))
                .matches("[ -~]+")
                .doesNotContain("@BUILD@");
        assertThat(List.of(
                        "completion.sh",
                        "README.txt",
                        "NOTICES.md",
                        "licences/Apache-2.0.txt",
                        "licences/attoparser/NOTICE.txt",
                        "licences/katex/LICENCES.txt",
                        "licences/unicode-cldr/LICENCE.txt"))
                .allSatisfy(name -> assertThat(installed.resolve(name)).isNotEmptyFile());
    }

    @Test
    void theFirstRunsMakeOneArchiveWhichLaterOnesUseUntilTheJarChanges() throws Exception {
        installed = Files.move(installed, home.resolve("plain"));
        Files.delete(home.resolve("bin/arboretum"));
        shell.set("XDG_CACHE_HOME", home.resolve(AWKWARD)).link("arboretum", installed.resolve("arboretum"));

        Cli first = shell.run("arboretum --version > a & arboretum --version > b && wait $! && cat a b");
        assertThat(first.succeeded().out()).matches("(Arboretum \\S+\n){2}");
        assertThat(first.err()).isEmpty();
        Path archive = onlyArchive();
        FileTime made = Files.getLastModifiedTime(archive);

        Cli.run("render", "cantor", "--size=300", "-o", home.resolve("plain.png"))
                .succeeded();
        assertThat(shell.run(
                        "ARBORETUM_OPTS=-Xlog:class+load:file=log arboretum render cantor --size=300 -o 'é ü.png'"))
                .isEqualTo(new Cli(0, "", ""));
        assertThat(home.resolve("é ü.png")).hasSameBinaryContentAs(home.resolve("plain.png"));
        assertThat(home.resolve("log")).content().contains("org.arboretum.raster.Tile source: shared objects file");
        assertThat(Files.getLastModifiedTime(archive)).isEqualTo(made);

        Files.setLastModifiedTime(installed.resolve("arboretum.jar"), FileTime.fromMillis(1_000_000_000_000L));
        assertThat(shell.run("arboretum info vee")).isEqualTo(Cli.run("info", "vee"));
        assertThat(Files.getLastModifiedTime(onlyArchive())).isGreaterThan(made);
    }

    private Path onlyArchive() throws IOException {
        try (Stream<Path> cache = Files.list(home.resolve(AWKWARD).resolve("arboretum"))) {
            List<Path> files = cache.sorted().toList();
            assertThat(files)
                    .map(file -> file.toString().replaceAll(".*[./]", ""))
                    .containsExactly("jsa", "stamp", "lock");
            return files.get(0);
        }
    }

    @Test
    void aCacheThatCannotBeWrittenChangesNothing() throws Exception {
        Files.writeString(home.resolve(".cache"), "A file is in the way, even for root.");

        assertThat(shell.run("arboretum render vee --size=20 -o 'à b.png'")).isEqualTo(new Cli(0, "", ""));
        assertThat(home.resolve("à b.png")).isNotEmptyFile();
    }

    @Test
    void adviceOnMemoryNamesTheLaunchersVariable() throws Exception {
        Files.writeString(home.resolve("long.yaml"), "intro: " + "*a* ".repeat(200_000) + "\nsections: []");

        assertThat(shell.run("ARBORETUM_OPTS=-Xmx8m arboretum check").err()).contains("ARBORETUM_OPTS to -Xmx2g.");
    }

    /** A class from a far later Java is to this one what ours are to Java 8 or 11. */
    @Test
    void aJavaThatIsTooOldIsNamed() throws Exception {
        int majorVersion = 7;
        try (FileSystem jar = FileSystems.newFileSystem(installed.resolve("arboretum.jar"))) {
            assertThat(Files.readAllBytes(jar.getPath("org/arboretum/site/cli/JavaCheck.class"))[majorVersion])
                    .as("Java 8's class format")
                    .isEqualTo((byte) 52);
            Path main = jar.getPath("org/arboretum/site/cli/Main.class");
            byte[] bytes = Files.readAllBytes(main);
            bytes[majorVersion] = 127;
            Files.write(main, bytes);
        }

        Cli result = shell.run("arboretum --help");
        assertThat(result.status()).isOne();
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .startsWith("error: Arboretum needs Java 17 or later, but this is Java "
                        + System.getProperty("java.version"))
                .hasLineCount(1);
    }

    @Test
    void aLinkThatCmdHasCutIsMendedAndTheStatusSaysSo() throws Exception {
        shell.set("ARBORETUM_CMD_LINE", "cmd.exe /c \"\"C:\\a\\arboretum.cmd\" info branching?e=5&b=1.5\"");

        assertThat(shell.set("HOME", "").run("arboretum info 'branching?e=5'"))
                .isEqualTo(new Cli(100, Cli.run("info", "branching?e=5&b=1.5").out(), ""));
    }
}
