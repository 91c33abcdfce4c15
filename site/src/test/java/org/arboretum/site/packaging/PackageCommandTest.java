package org.arboretum.site.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.arboretum.site.testing.Archive;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageCommandTest {
    private static final String LESSON = Workspace.SAPLINGS + """
            title: Oaks & <elms>
            text: See [below](lesson.yaml#grow), [others](other.yaml), [a site](https://example.com/) and ![a fork](photos/fork.png).
            sections:
              - title: Grow
                controls: [b]
                questions: [{ask: How many?, number: 4}]
              - trees: [{depth: 1}]
            """;

    private Path folder;
    private Workspace work;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        folder = directory;
        work = Workspace.in(directory)
                .write("lesson.yaml", LESSON)
                .write("photos/fork.png", Files.readAllBytes(Path.of("src/test/frozen/content/photos/fork.png")))
                .write("other.yaml", Workspace.SAPLINGS + "sections: [{tree: {depth: 3}}]")
                .write("theme/assets/custom.css", "@import 'more.css'; body { background: url(\"paper.svg?v=1\"); }")
                .write("theme/assets/more.css", "@import url(custom.css); h1 { color: teal; } /* </style> */")
                .write("theme/assets/paper.svg", "<svg/>")
                .write("theme/assets/unused.svg", "<svg/>");
    }

    private Cli pack(String gallery, String file) {
        return Cli.run("package", work.content(), "--gallery", gallery, "-o", folder.resolve(file));
    }

    @Test
    void aPackageHoldsWhatItsPageNamesAndNothingElse() throws IOException {
        pack("lesson", "a.zip").succeeded();
        Archive zip = Archive.of(folder.resolve("a.zip"));
        Document page = Jsoup.parse(zip.text("index.html"));
        Set<String> named = new TreeSet<>(List.of("index.html", "assets/more.css", "assets/paper.svg"));
        named.add("third-party-licences.txt");
        named.addAll(page.select("[src]").eachAttr("src"));
        named.addAll(page.select("link").eachAttr("href"));

        Document manifest = Jsoup.parse(zip.text("imsmanifest.xml"), Parser.xmlParser());
        assertThat(manifest.select("file").eachAttr("href")).containsExactlyInAnyOrderElementsOf(named);
        assertThat(manifest.select("item > title").text()).isEqualTo("Oaks & <elms>");
        named.add("imsmanifest.xml");
        assertThat(zip.files()).containsOnlyKeys(named);
        assertThat(named).filteredOn(name -> name.startsWith("pictures/")).hasSize(3);
        assertThat(named).filteredOn(name -> name.endsWith(".js")).containsExactly("arboretum-full.js", "questions.js");
    }

    @Test
    void theSitesPackageIsTheCommandsToTheByteAndIsMadeAgainOnlyWhenItsLessonChanges() throws IOException {
        pack("lesson.yaml", "a.zip").succeeded();
        work.build().succeeded();
        Path published = work.site().resolve("packages/lesson.zip");

        assertThat(published).hasSameBinaryContentAs(folder.resolve("a.zip"));
        assertThat(work.build().out()).contains(" 0 files made");
        work.write("lesson.yaml", LESSON.replace("How many?", "How few?"))
                .build()
                .succeeded();
        assertThat(Archive.of(published).text("index.html")).contains("How few?");
    }

    @Test
    void aLinkOutOfThePackageBecomesTextOrLeadsToThePublishedSite() throws IOException {
        assertThat(pack("lesson", "a.html").succeeded().err())
                .contains("galleries/other/index.html", "set url in site.yaml");
        Document alone = Jsoup.parse(folder.resolve("a.html"));
        assertThat(alone.select("a[href]").eachAttr("href")).containsExactly("#grow", "https://example.com/");
        assertThat(alone.text()).contains("See below, others, a site");

        work.write("site.yaml", "url: https://example.org/trees/");
        assertThat(pack("lesson", "a.html").succeeded().err()).doesNotContain("Links to");
        assertThat(Jsoup.parse(folder.resolve("a.html")).select("a:not([href^=#])"))
                .allMatch(link -> link.attr("href").startsWith("https://")
                        && link.attr("target").equals("_blank"))
                .anyMatch(link -> link.attr("href").equals("https://example.org/trees/galleries/other/index.html"));
    }

    @Test
    void aSinglePageNamesNoOtherFile() throws IOException {
        pack("lesson", "a.HTML").succeeded();
        Document page = Jsoup.parse(folder.resolve("a.HTML"));

        assertThat(page.select("[src]").eachAttr("src"))
                .hasSize(3)
                .allMatch(address -> address.startsWith("data:image/png;"));
        assertThat(page.select("link").eachAttr("href")).allMatch(address -> address.startsWith("data:"));
        assertThat(page.select("style").html())
                .contains("url(\"data:image/svg+xml;base64,PHN2Zy8+\")", "@import 'data:text/css");
        assertThat(page.select("body > script")).hasSize(2);
        assertThat(page.body().data())
                .contains("Alexey Andreev", "END OF TERMS")
                .doesNotContain("OPEN FONT LICENSE");
        assertThat(page.text()).doesNotContain("END OF TERMS");
    }

    @Test
    void formulasInQuestionsBringTheirOwnFontsAndALinkedFileComesAlong() throws IOException {
        work.write("my table.csv", "a,b").write("sums.yaml", """
                sections:
                  - questions:
                      - {ask: 'See [the table](my%20table.csv).', choices: ['$x + 1$', None], right: None}
                """);
        pack("sums", "a.zip").succeeded();
        pack("sums", "a.html").succeeded();
        Archive zip = Archive.of(folder.resolve("a.zip"));
        Document packed = Jsoup.parse(zip.text("index.html"));
        Document alone = Jsoup.parse(folder.resolve("a.html"));

        assertThat(zip.files().keySet())
                .filteredOn(name -> name.endsWith(".woff2"))
                .map(name -> name.substring(name.lastIndexOf('/') + 1))
                .containsExactly("KaTeX_Main-Regular.woff2", "KaTeX_Math-Italic.woff2");
        assertThat(List.of(
                        zip.text("assets/formulas/LICENCES.txt"), alone.body().data()))
                .allSatisfy(text -> assertThat(text).contains("MIT License", "OPEN FONT LICENSE"));
        assertThat(packed.select(".options label:not(:has(p)) .katex")).hasSize(1);
        assertThat(zip.text(packed.select(".ask a").attr("href"))).isEqualTo("a,b");
        assertThat(alone.select("style").html())
                .contains("url(data:font/woff2;base64,")
                .doesNotContain(".woff2");
        assertThat(alone.select(".ask a[download$=.csv]").attr("href")).endsWith(";base64,YSxi");
    }

    @Test
    void aGalleryOfStillPicturesGoesWithoutTheElementsScript() throws IOException {
        pack("other", "a.zip").succeeded();

        assertThat(Archive.of(folder.resolve("a.zip")).files()).doesNotContainKey("arboretum-full.js");
    }

    @Test
    void aMistakeIsNamedAndTheOldFileStays() throws IOException {
        Files.writeString(folder.resolve("a.zip"), "old");

        assertThat(pack("leson", "a.zip").refusal()).contains("Did you mean \"lesson\"?");
        assertThat(pack("lesson", "a.pdf").refusal()).contains(".zip", ".html");
        assertThat(Cli.run("package", work.content(), "-o", folder.resolve("a.zip"))
                        .refusal())
                .contains("lesson, other");
        work.write("lesson.yaml", LESSON.replace("number: 4", "goal: {angle: 5}"));
        assertThat(pack("lesson", "a.zip").err()).contains("error: lesson.yaml:7: None of the controls changes angle");
        work.write("lesson.yaml", LESSON).write("photos/fork.png", "not a picture");
        assertThat(pack("lesson", "a.zip").status()).isEqualTo(2);
        assertThat(folder.resolve("a.zip")).hasContent("old");
    }
}
