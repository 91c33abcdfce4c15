package org.arboretum.site.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.message.MessageCatalogue;
import org.arboretum.site.testing.Archive;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageScriptsTest {
    private static final String LESSON = Workspace.SAPLINGS + """
            title: Drzewa
            language: pl
            sections:
              - tree: {b: 2}
                controls: b
                questions: [{ask: "Ile?", number: 4}]
            """;

    @TempDir
    Path folder;

    private Workspace work;

    @BeforeEach
    void writeContent() throws IOException {
        work = Workspace.in(folder)
                .write("lesson.yaml", LESSON)
                .write("languages/pl.properties", "controls.reset = </script>ż\nsite.galleries = Galerie\n");
    }

    @Test
    void aLanguageHoldsOnlyWhatScriptsSayAndAnEditGivesItAnotherAddress() throws IOException {
        work.build().succeeded();
        String address = preloaded("galleries/lesson/index.html");

        assertThat(work.site().resolve("languages/pl.js"))
                .content(UTF_8)
                .contains(member("controls.reset") + "\"\\u003c/script>\\u017c\"")
                .doesNotContain("Galerie");
        assertThat(work.names()).doesNotContain("languages/en.js");
        assertThat(preloaded("measure.html") + preloaded("play.html")).isEmpty();

        work.write("languages/pl.properties", "controls.reset = Od nowa\n")
                .build()
                .succeeded();
        String edited = preloaded("galleries/lesson/index.html");

        assertThat(edited).startsWith("../../languages/pl.js?v=").isNotEqualTo(address);
        for (String script : List.of("arboretum.js", "arboretum-full.js", "playground.js", "questions.js")) {
            assertThat(work.site().resolve(script)).content().contains(edited.substring("../../".length()));
        }
    }

    @Test
    void aPackageCarriesItsGallerysLanguageAndNoOther() throws IOException {
        work.write("languages/en.properties", "controls.save = Keep\n");
        Path zip = folder.resolve("lesson.zip");
        Path page = folder.resolve("lesson.html");
        Cli.run("package", work.content(), "-o", zip).succeeded();
        Cli.run("package", work.content(), "-o", page).succeeded();

        assertThat(Archive.of(zip).files().keySet())
                .filteredOn(name -> name.startsWith("languages/"))
                .containsExactly("languages/pl.js");
        assertThat(Jsoup.parse(Files.readString(page)).selectFirst("script").data())
                .contains("\"tag\":\"pl\"", member("controls.save") + "\"Keep\"", "/script>\\u017c");
    }

    private static String member(String key) {
        return '"' + MessageCatalogue.shortKeys().get(key) + "\":";
    }

    private String preloaded(String page) throws IOException {
        return work.page(page).select("link[rel=preload][as=script]").attr("href");
    }
}
