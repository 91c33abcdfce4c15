package org.arboretum;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.arboretum.tree.GrowthCache;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.arboretum");

    /** Each is missing under TeaVM, gives another answer there, or adds 10 KB or more to the script. */
    private static final Set<String> BANNED = Set.of(
            "String.format",
            "String.formatted",
            "String.split",
            "String.matches",
            "String.replaceAll",
            "String.replaceFirst",
            "String.toLowerCase",
            "String.toUpperCase",
            "Double.parseDouble",
            "Double.toString",
            "Float.parseFloat",
            "Float.toString",
            "Math.fma",
            "Math.random",
            "Math.toRadians",
            "System.currentTimeMillis",
            "System.nanoTime");

    @Test
    void theCoreNeedsNothingButTheLanguageAndCollections() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.arboretum..", "java.lang", "java.util", "java.util.function", "org.jspecify.annotations")
                .check(CORE);
    }

    @Test
    void theCoreAvoidsWhatTheBrowserLacksOrPaysDearlyFor() {
        noClasses()
                .should()
                .accessTargetWhere(describe("it is banned", ArchitectureTest::isBanned))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(java.util.Random.class, java.util.SplittableRandom.class, Thread.class)
                .check(CORE);
    }

    /** One lock pulls TeaVM's threads into the script. ArchUnit cannot see a locked block, so this reads the source. */
    @Test
    void theCoreTakesNoLock() throws IOException {
        assertNoLineHolds("synchronized");
    }

    /** In WebAssembly, cloning an array of floats kills the worker. Arrays.copyOf is safe for every type. */
    @Test
    void theCoreClonesNoArray() throws IOException {
        assertNoLineHolds(".clone()");
    }

    private static void assertNoLineHolds(String text) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readAllLines(file))
                            .as(file.toString())
                            .noneMatch(line -> line.contains(text)));
        }
    }

    @Test
    void onlyTheListOfFamiliesNamesOne() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..family..")
                .and()
                .doNotHaveSimpleName("Families")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..family..")
                .check(CORE);
        slices().matching("..family.(*)..").should().notDependOnEachOther().check(CORE);
    }

    /** So a family cannot reach them, not even through the diagrams or shapes that it uses. */
    @Test
    void onlyTheLibrarysInterfaceUsesTheRenderers() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.arboretum", "..raster..", "..svg..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..raster..", "..svg..")
                .check(CORE);
    }

    @Test
    void burnssModelKnowsNothingOfPainting() {
        noClasses()
                .that()
                .resideInAPackage("..plant.growth..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..artwork..", "..draw..", "..shape..", "..colour..")
                .check(CORE);
    }

    /** A cache belongs to a host, which decides how long it lives. */
    @Test
    void theLibraryKeepsNoStaticState() {
        fields().that()
                .areStatic()
                .should()
                .beFinal()
                .andShould()
                .notHaveRawType(GrowthCache.class)
                .check(CORE);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org"))) {
            assertThat(files.filter(Files::isRegularFile).map(Path::getParent).distinct())
                    .isNotEmpty()
                    .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                            .content()
                            .startsWith("/** "));
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.arboretum.(*)..").should().beFreeOfCycles().check(CORE);
        slices().matching("org.arboretum.(**)").should().beFreeOfCycles().check(CORE);
    }

    private static boolean isBanned(JavaAccess<?> access) {
        String name = access.getTargetOwner().getSimpleName() + "." + access.getName();
        boolean printsADouble = access.getTarget().getFullName().endsWith(".append(double)")
                || access.getTarget().getFullName().endsWith("String.valueOf(double)");
        // The browser never runs the library's way in.
        boolean inBrowser = !access.getOriginOwner().isEquivalentTo(FractalTree.class);
        return inBrowser && (BANNED.contains(name) || printsADouble);
    }
}
