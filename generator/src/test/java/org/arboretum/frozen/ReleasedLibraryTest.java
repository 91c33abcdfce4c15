package org.arboretum.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Executable;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.FractalTree;
import org.arboretum.TreePicture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing that a released program or link could name goes away. Additions pass. */
class ReleasedLibraryTest {
    private static final Path LISTS = Path.of("src/test/resources/org/arboretum/frozen");

    static List<String> parameters() {
        return ReleasedList.read(LISTS.resolve("parameters.txt"));
    }

    static List<String> spellings() {
        return ReleasedList.read(LISTS.resolve("spellings.txt"));
    }

    @Test
    void everySignatureIsStillThere() {
        List<String> signatures = new ArrayList<>();
        for (Class<?> type : List.of(BadInputException.class, FractalTree.class, TreePicture.class)) {
            signatures.add(type.toGenericString());
            for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
                signatures.add(type.getName() + " extends " + above.getName());
            }
            Stream.<Executable>concat(Arrays.stream(type.getConstructors()), Arrays.stream(type.getMethods()))
                    .forEach(member -> signatures.add(member.toGenericString()));
        }

        assertThat(signatures).containsAll(ReleasedList.read(LISTS.resolve("signatures.txt")));
    }

    @Test
    void theModuleKeepsItsNameAndExportsThePackage() throws URISyntaxException {
        Path classes = Path.of(FractalTree.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ModuleDescriptor module =
                ModuleFinder.of(classes).find("org.arboretum").orElseThrow().descriptor();

        assertThat(module.exports())
                .anyMatch(export -> export.source().equals("org.arboretum") && !export.isQualified());
    }

    @ParameterizedTest
    @MethodSource("parameters")
    void aParameterKeepsItsDefaultAndTakesItsValues(String entry) {
        List<String> words = List.of(entry.split(" "));
        String[] link = words.get(0).split("\\?", 2);
        String name = words.get(1).split("=")[0];

        assertThat(pairsOf(FractalTree.parse(link[0]))).contains(words.get(1));
        for (String value : words.subList(2, words.size())) {
            assertThat(pairsOf(FractalTree.parse(words.get(0)).with(name, value)))
                    .contains(name + "=" + value);
        }
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void anotherSpellingStillMeansTheSame(String entry) {
        String[] sides = entry.split(" +means +");

        assertThat(pairsOf(FractalTree.parse(sides[0]))).contains(sides[1].split("&"));
    }

    private static List<String> pairsOf(FractalTree tree) {
        return List.of(tree.text().split("[?&]"));
    }
}
