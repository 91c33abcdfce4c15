package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulaPagesTest {
    private static final String SHEET = "head link[href*=formulas/]";

    private Workspace work;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        work = Workspace.in(folder);
    }

    @Test
    void mistakesStandOnTheirLinesAndOnlyFormatOnesDelimitersStopABuild() throws IOException {
        work.write("a.yaml", "title: The $x^2$ rule\ntext: |\n  $$\n  x\n  $$\n  \\(\\alpah\\) holds\n");
        for (int build = 0; build < 2; build++) {
            assertThat(work.build().succeeded().err())
                    .contains("warning: a.yaml:1: title is plain text", "warning: a.yaml:6:", "\\alpha?");
        }
        assertThat(work.page("galleries/a/index.html").select(".prose").text()).endsWith("\\(\\alpah\\) holds");

        Cli refused = work.write("site.yaml", "text: |\n  One\n\n  $\\alpah$\n  \\[\\def\\a{\\a}\\a\\]\n")
                .build();
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("error: site.yaml:4:", "error: site.yaml:5:", "was stopped");
    }

    @Test
    void aSheetFollowsItsOwnGalleryAndOnlyPagesWithFormulasLoadIt() throws IOException {
        work.write("a.yaml", "text: $x$").write("b.yaml", "text: $y$").build().succeeded();
        Map<String, String> before = work.published();
        assertThat(work.page("index.html").select(SHEET)).isEmpty();
        assertThat(work.site().resolve("assets/formulas/LICENCES.txt"))
                .content()
                .contains("MIT", "OPEN FONT LICENSE");

        work.write("a.yaml", "text: $\\mathbb{N}$").build().succeeded();
        Path sheet = Workspace.target(work.page("galleries/a/index.html").expectFirst(SHEET), "href");
        assertThat(sheet).content().contains("Khan Academy", "url(KaTeX_AMS-Regular.woff2)");
        assertThat(sheet.resolveSibling("KaTeX_AMS-Regular.woff2")).isRegularFile();
        assertThat(work.published()).containsEntry("galleries/b/index.html", before.get("galleries/b/index.html"));

        work.write("a.yaml", "text: None.")
                .write("b.yaml", "text: None.")
                .build()
                .succeeded();
        assertThat(work.site().resolve("assets/formulas")).doesNotExist();
    }

    @Test
    void aThemeThatKnowsNothingOfThemGetsFormulasAndAnchors() throws IOException {
        work.write("a.yaml", "sections: [{title: Größe, text: '$x$ [a](#größe) [b](#Own)'}]")
                .write("theme/gallery.html", """
                        <html><head><title>Own</title></head><body id="Own">
                        <article th:each="section : ${gallery.sections}" th:id="${section.id}" th:utext="${site.html(section.text)}"></article>
                        </body></html>
                        """);
        assertThat(work.build().succeeded().err()).doesNotContain("warning");
        Document page = work.page("galleries/a/index.html");
        assertThat(Workspace.target(page.expectFirst(SHEET), "href")).isRegularFile();
        assertThat(page.select("[id]").eachAttr("id")).containsExactly("Own", "größe", "gro-e");
        assertThat(page.select("a").eachAttr("href")).containsExactly("#größe", "#Own");
    }

    @Test
    void aPackageCarriesTheFontsAndFilesOfItsGalleryAlone() throws IOException {
        work.write("a.yaml", "text: $x$ [table](a.csv)").write("a.csv", "1");
        work.write("b.yaml", "text: $\\mathbb N$ [table](b.csv)").write("b.csv", "2");
        Path zip = work.content().resolveSibling("a.zip");
        Cli.run("package", work.content(), "--gallery", "a", "-o", zip).succeeded();
        assertThat(Files.readString(zip, StandardCharsets.ISO_8859_1))
                .contains("KaTeX_Math-Italic.woff2", "KaTeX_Main-Regular.woff2", "files/a.csv")
                .doesNotContain("KaTeX_AMS", "files/b.csv");
    }

    @Test
    void tooManyFormulasAreRefusedBeforeAnyIsTypeset() throws IOException {
        String sections = IntStream.range(0, 20_001)
                .mapToObj(i -> (i % 100 == 0 ? "\n- text: " : " ") + "$\\nosuch" + i + "$")
                .collect(Collectors.joining());
        assertThat(work.write("a.yaml", "sections:" + sections).check().err())
                .contains("20001 different formulas", "limit is 20000")
                .doesNotContain("nosuch");
    }

    @Test
    void aLargeSiteOfOrdinaryTextPasses() throws IOException {
        String text = "A fork of width $b$ has twigs. " + "Each is a smaller tree. ".repeat(6);
        for (int i = 0; i < 6; i++) {
            work.write(i + ".yaml", "sections:\n" + ("- text: " + text.repeat(300) + "\n").repeat(20));
        }
        assertThat(work.check().succeeded().err()).doesNotContain("limit");
    }

    @Test
    void faultyTexThatFormatOneAllowsAsTextIsShownAsTyped() throws IOException {
        work.write("a.yaml", """
                text: |
                  $$
                  \\alpah
                  + b
                  $$

                  So $\\alpah
                  - c$ holds.

                  <div>$\\alpah d$</div>

                  a|b|c
                  -|-|-
                  $\\alpah|e$|f
                """);
        assertThat(work.build().succeeded().err().lines().filter(line -> line.endsWith("shown as typed.")))
                .map(line -> Integer.parseInt(line.split(":", -1)[2]))
                .containsExactly(2, 7, 10, 14);
        assertThat(work.page("galleries/a/index.html").select(".prose").text())
                .contains("$$ \\alpah + b $$", "$\\alpah - c$", "$\\alpah d$", "$\\alpah|e$");
    }

    @Test
    void aDefinitionThatIsMeantForOtherFormulasIsPointedOut() throws IOException {
        work.write("a.yaml", """
                text: |
                  $\\newcommand{\\oak}{o} \\renewcommand{\\vec}[1]{\\mathbf #1}$
                  $\\oak$
                  $\\vec v$
                  $\\def\\oak{p} \\oak$
                """);
        assertThat(work.check().err().lines().filter(line -> line.contains("a.yaml:")))
                .allMatch(line -> line.contains("lasts for one formula"))
                .satisfiesExactly(
                        line -> assertThat(line).contains("error: a.yaml:3:", "oak", "on line 2"),
                        line -> assertThat(line).contains("warning: a.yaml:2:", "has no effect"),
                        line -> assertThat(line).contains("warning: a.yaml:4:", "vec", "on line 2"));
    }
}
