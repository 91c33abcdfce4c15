package org.arboretum.site.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.arboretum.site.testing.Packaged;
import org.junit.jupiter.api.Test;

class NoticesIT {
    private static final Pattern LICENCE_FILE =
            Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying|copyright)[^/]*(?<!\\.class)");

    @Test
    void everyLicenceFileOfEveryLibraryInTheJarIsKeptUnderThatLibrarysName() throws IOException {
        List<String> kept = new ArrayList<>();
        try (ZipFile jar = new ZipFile(Packaged.JAR.toFile())) {
            for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                if (path.endsWith(".jar")
                        && !Path.of(path).getFileName().toString().startsWith("arboretum")) {
                    kept.addAll(checkLicencesOf(Path.of(path), jar));
                }
            }
        }
        assertThat(kept).contains("attoparser/NOTICE.txt", "unbescape/NOTICE.txt", "jackson-core/NOTICE");
    }

    private static List<String> checkLicencesOf(Path path, ZipFile jar) throws IOException {
        List<String> kept = new ArrayList<>();
        try (ZipFile library = new ZipFile(path.toFile())) {
            if (library.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .noneMatch(entry -> holds(jar, entry.getName(), entry))) {
                return kept;
            }
            // A Maven repository has the folders NAME/VERSION.
            String folder = path.getName(path.getNameCount() - 3) + "/";
            for (ZipEntry entry : Collections.list(library.entries())) {
                if (LICENCE_FILE.matcher(entry.getName()).matches()) {
                    String name = folder + entry.getName().replaceFirst("^META-INF/", "");
                    assertThat(holds(jar, "META-INF/third-party/" + name, entry))
                            .as(name)
                            .isTrue();
                    kept.add(name);
                }
            }
        }
        return kept;
    }

    private static boolean holds(ZipFile jar, String name, ZipEntry original) {
        ZipEntry copy = jar.getEntry(name);
        return copy != null && copy.getCrc() == original.getCrc();
    }

    @Test
    void noLicenceLooksLikeOurOwn() throws IOException {
        try (ZipFile jar = new ZipFile(Packaged.JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(LICENCE_FILE.asMatchPredicate()))
                    .filteredOn(name -> name.matches("(META-INF/)?[^/]+"))
                    .containsExactly("META-INF/NOTICES.md");
        }
    }

    @Test
    void aSitePublishesWhatItsScriptsRequireAndEachScriptCarriesTheCredit() throws IOException {
        assertThat(List.of("third-party-licences.txt", "package-parts.js"))
                .allSatisfy(name -> assertThat(Packaged.GALLERY.resolve(name))
                        .content()
                        .contains("Alexey Andreev", "Apache Harmony", "END OF TERMS AND CONDITIONS"));
        for (String name :
                List.of("arboretum", "arboretum-full", "arboretum-wasm", "playground", "measure", "questions")) {
            String script = Files.readString(Packaged.GALLERY.resolve(name + ".js"));
            assertThat(script.substring(0, 400)).contains("Alexey Andreev", "apache.org/licenses/LICENSE-2.0");
            assertThat(script.contains("$jscomp"))
                    .as("Closure Compiler's runtime, which no site credits")
                    .isFalse();
        }
    }

    @Test
    void everyOutsideClassAndTableInTheJarHasItsNotice() throws IOException {
        try (ZipFile jar = new ZipFile(Packaged.JAR.toFile())) {
            String notices = new String(
                    jar.getInputStream(jar.getEntry("META-INF/NOTICES.md")).readAllBytes(), UTF_8);
            List<String> noticed = Pattern.compile("`([a-z0-9.]+)`")
                    .matcher(notices)
                    .results()
                    .map(match -> match.group(1).replace('.', '/') + "/")
                    .toList();

            assertThat(jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.endsWith(".class") && !name.startsWith("org/arboretum/"))
                            .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", "")))
                    .isNotEmpty()
                    .allMatch(name -> noticed.stream().anyMatch(name::startsWith));
            assertThat(jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches("org/arboretum/.*/LICENCES?.txt")))
                    .as("the licences of others' data among our own files")
                    .hasSizeGreaterThanOrEqualTo(2)
                    .allMatch(name -> notices.contains("`" + name.replaceFirst("/[^/]+$", "`")));
        }
    }
}
