package org.arboretum.site.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class LibraryJarsIT {
    private static List<String> entries(String ending) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../generator/target"));
                ZipFile jar = new ZipFile(files.filter(file -> file.toString().matches(".*" + ending))
                        .findAny()
                        .orElseThrow()
                        .toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void everyClassHasItsSourceEvenAGeneratedOne() throws IOException {
        List<String> expected = entries("\\d\\.jar").stream()
                .filter(name -> name.endsWith(".class"))
                .map(name -> name.replaceFirst("(\\$.*)?\\.class$", ".java"))
                .distinct()
                .toList();

        assertThat(expected).isNotEmpty().isSubsetOf(entries("-sources\\.jar"));
    }

    @Test
    void theJavadocHoldsThePublicInterfaceAndNothingElse() throws IOException {
        assertThat(entries("-javadoc\\.jar"))
                .filteredOn(name -> name.matches(".*/[A-Z][\\w.]*\\.html"))
                .map(name -> name.substring(name.lastIndexOf('/') + 1))
                .containsExactlyInAnyOrder("FractalTree.html", "TreePicture.html", "BadInputException.html");
    }
}
