package org.arboretum.site;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses HOSTS = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.arboretum.site", "org.arboretum.web");

    @Test
    void onlyAFamilysOwnEditorNamesIt() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.arboretum.web.editor.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.arboretum.family..")
                .check(HOSTS);
    }

    @Test
    void theSiteTakesNothingFromTheBrowsersCodeButItsScript() {
        noClasses()
                .that()
                .resideInAPackage("org.arboretum.site..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.arboretum.web..")
                .check(HOSTS);
    }

    @Test
    void theSitesPackagesFormNoCycle() {
        slices().matching("org.arboretum.site.(*)..").should().beFreeOfCycles().check(HOSTS);
    }

    @Test
    void oneClassOfTheBrowsersCodePutsMessagesIntoWords() {
        noClasses()
                .that()
                .resideInAPackage("org.arboretum.web..")
                .and()
                .doNotHaveFullyQualifiedName("org.arboretum.web.dom.Localiser")
                .should()
                .accessTargetWhere(targetOwner(type(Message.class)).and(target(nameMatching("in|english|toString"))))
                .orShould()
                .accessField(Language.class, "ENGLISH")
                .check(HOSTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/main/java", "../web/src/main/java"})
    void eachPackageSaysInOneLineWhatItIsFor(String sources) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(sources))) {
            assertThat(files.filter(Files::isRegularFile).map(Path::getParent).distinct())
                    .isNotEmpty()
                    .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                            .content()
                            .containsPattern("\\A/\\*\\* \\S.*\\. \\*/\\R"));
        }
    }

    @Test
    void theBrowsersPackagesFormNoCycle() {
        slices().matching("org.arboretum.web.(*)..").should().beFreeOfCycles().check(HOSTS);
    }
}
