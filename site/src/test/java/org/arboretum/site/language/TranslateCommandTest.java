package org.arboretum.site.language;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arboretum.site.testing.Workspace.SAPLINGS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.content.ContentFolder;
import org.arboretum.site.content.LanguageFolder;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.arboretum.site.yaml.Problems;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A teacher's way with a language file: translate, check and build. */
class TranslateCommandTest {
    private Workspace work;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        work = Workspace.in(directory).write("a.yaml", SAPLINGS + "text: Hello.");
    }

    private Cli translate(String tag) {
        return Cli.run("translate", work.content(), "--language", tag);
    }

    private Cli addMissing(String tag) {
        return Cli.run("translate", work.content(), "--language", tag, "--add-missing");
    }

    private Map<String, String> patterns(String tag) throws IOException {
        return LanguageFolder.read(new ContentFolder(work.content()), new Problems())
                .of(tag)
                .patterns();
    }

    @Test
    void theStartingPointHasEveryKeyWithItsEnglishAndTranslatesNothing() throws IOException {
        assertThat(translate("PL_pl").succeeded().out()).contains("pl-PL means Polish (Poland).");
        assertThat(translate("dk").succeeded().out()).contains("No known language has the tag dk");
        String text = Files.readString(work.content().resolve("languages/pl-PL.properties"));

        assertThat(StartingPoint.keysAbsentFrom(text)).isEmpty();
        assertThat(text)
                .contains("# English: Growth\ncommon.growth = \n", "few   for 2, 3, 4, 22, …")
                .contains("# " + MessageCatalogue.notes().get("common.growth") + "\n");
        assertThat(patterns("pl-PL")).isEmpty();
    }

    @Test
    void anExistingFileIsNeverChangedButMayBeAddedTo() throws IOException {
        String own = "\uFEFF# Mijn werk\r\nsite.skip = Sla over\r\nsite.menu =";
        Path file = work.write("Languages/NL.properties.txt", own).content().resolve("Languages/NL.properties.txt");

        assertThat(translate("nl").refusal()).contains("NL.properties.txt exists already", "--add-missing");
        assertThat(Files.readString(file)).isEqualTo(own);
        assertThat(addMissing("nl").succeeded().out())
                .startsWith("Added " + (MessageCatalogue.patterns().size() - 2) + " empty entries");
        assertThat(Files.readString(file)).startsWith(own + "\r\n").doesNotContainPattern("[^\r]\n");
        assertThat(patterns("nl")).isEqualTo(Map.of("site.skip", "Sla over"));
        assertThat(addMissing("nl").succeeded().out()).contains("already");

        work.write("Languages/sv.properties", "site.skip = Hoppa över".getBytes(UTF_16LE));
        assertThat(addMissing("sv").refusal()).contains("UTF-8");
        assertThat(translate("../x").refusal()).contains("a tag such as");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,#", "windows-1252,#"})
    void aFileIsReadAsNotepadSavesIt(String encoding, String start) throws IOException {
        work.write("languages/nl.properties", (start + "\r\nsite.skip = Één ‘stap’\r\n").getBytes(encoding));

        assertThat(patterns("nl")).isEqualTo(Map.of("site.skip", "Één ‘stap’"));
    }

    @Test
    void anotherCodePageIsRefusedAndNeverShownAsWrongLetters() throws IOException {
        work.write("languages/ru.properties", "site.skip = Пропустить".getBytes("windows-1251"));

        assertThat(patterns("ru")).isEmpty();
        assertThat(work.check().err()).contains("error: languages/ru.properties: This file is not Unicode");
    }

    @Test
    void checkListsEveryMissingKeyOfANewLanguageBeforeItsMistakes() throws IOException {
        Cli check = work.write("languages/nl.properties", "site.skip = Sla over\nsite.trees = {aantal} bomen")
                .check();
        String[] listAndMistakes = check.err().split("\\R\\R");

        assertThat(check.status()).isEqualTo(2);
        assertThat(List.of(listAndMistakes[0].split("\\s+")))
                .containsAll(MessageCatalogue.patterns().keySet().stream()
                        .filter(key -> !key.equals("site.skip"))
                        .toList())
                .doesNotContain("site.skip");
        assertThat(listAndMistakes[1].lines()).hasSize(3);
        assertThat(listAndMistakes[1]).startsWith("error: languages/nl.properties:2: site.trees: There is no blank");
    }

    @Test
    void rewordingOneLabelIsNotNagged() throws IOException {
        work.write("languages/en.properties", "site.skip = Jump").write("site.yaml", "language: en-GB");
        for (String tag : Languages.SHIPPED) {
            work.write("languages/" + tag + ".properties", "site.skip = x")
                    .write("languages/" + tag + "-CH.properties", "site.menu = y");
            assertThat(patterns(tag + "-CH"))
                    .containsEntry("site.skip", "x")
                    .containsEntry("site.menu", "y")
                    .hasSameSizeAs(MessageCatalogue.patterns());
        }

        assertThat(work.check().succeeded().err()).isEmpty();
    }

    @Test
    void checkSaysWhatIsNotTranslatedAndWhatIsNotRead() throws IOException {
        work.write("site.yaml", "title: Bomen\nlanguage: nl")
                .write("languages/Dutch.properties", "site.skip = x")
                .write("languages/words.csv", "a".getBytes(UTF_8))
                .write("b.yaml", "text: '[Words](languages/words.csv)'")
                .write("sv.properties", "site.skip = x");

        assertThat(work.check().succeeded().err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("Dutch.properties", "as in languages/nl.properties"),
                        line -> assertThat(line).contains("site.yaml:2", "no words in nl", "translate --language nl"),
                        line -> assertThat(line).contains("as in languages/sv.properties"));
    }

    @Test
    void otherPagesFollowAGallerysLanguageAndKnowItsLessonsByTheirOwnName() throws IOException {
        work.write("b.yaml", "language: fr\ngroup: lecciones\ntext: Hola.")
                .build()
                .succeeded();
        assertThat(work.page("teachers.html").select("#lessons .card")).isEmpty();

        work.write("b.yaml", "language: es\ngroup: lecciones\ntext: Hola.")
                .build()
                .succeeded();
        assertThat(work.page("teachers.html").select("#lessons .card")).hasSize(1);
        assertThat(work.page("galleries/a/index.html")
                        .select("a[href$=b/index.html]")
                        .eachAttr("lang"))
                .containsOnly("es");
    }

    @Test
    void aBuildShowsWhatLiesBeneathABrokenMessageAndFollowsItsRepair() throws IOException {
        work.write("site.yaml", "language: nl").write("languages/nl.properties", "site.skip = Sla {over");

        assertThat(work.build().status()).isEqualTo(2);
        assertThat(work.page("index.html").select(".skip").text())
                .isEqualTo(MessageCatalogue.patterns().get("site.skip"));
        work.write("languages/nl.properties", "site.skip = Sla over").build().succeeded();
        for (String page : List.of("index.html", "galleries/a/index.html")) {
            assertThat(work.page(page).select(".skip").text()).isEqualTo("Sla over");
        }
    }
}
