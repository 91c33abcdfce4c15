package org.arboretum.site.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import org.arboretum.site.image.MadePictures;
import org.arboretum.site.testing.Workspace;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    private static final String PAGE = "galleries/a/index.html";
    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg'";

    private Workspace work;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        work = Workspace.in(folder);
    }

    @Test
    void headingsHaveIdsInAnyScriptAndReleasedIdsStay() throws IOException {
        work.write("a.yaml", """
                text: |
                  [1](#größe) [2](A.YAML#GR%C3%96%C3%9FE) [3](#gro-e) [4](a.yaml#Два дерева) [5](#第1章)
                  [6](#Whats-new) [7](#notes) [8](#notes-2) [9](#main) [10](site.yaml#galleries)

                  ## What's *new*?
                  ## Notes
                sections: [{title: Größe}, {title: Два дерева}, {title: 第1章}, {title: Notes}]
                """);
        assertThat(work.build().succeeded().err()).doesNotContain("warning");
        Document page = work.page(PAGE);
        assertThat(page.select(".prose a").subList(0, 8))
                .map(link -> page.getElementById(link.attr("href").replaceFirst(".*#", "")))
                .map(target -> target.tagName() + " " + target.text())
                .containsExactly(
                        "h2 Größe",
                        "h2 Größe",
                        "h2 Größe",
                        "h2 Два дерева",
                        "h2 第1章",
                        "h2 What's new?",
                        "section Notes",
                        "h2 Notes");
        assertThat(page.select("section").eachAttr("id")).contains("gro-e", "1", "notes");
        assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
    }

    @Test
    void everyDeadLinkGetsAWarningOnItsLineInEveryBuild() throws IOException {
        List<String> dead = List.of(
                "#nowhere",
                "a.yaml#nowhere",
                "b.yaml",
                "index.html#nowhere",
                "teachers.html#nowhere",
                "measure.html#nowhere",
                "sheet.pdf",
                "www.example.org",
                "galleries/b/",
                "");
        StringBuilder yaml = new StringBuilder("text: |\n  $$\n  x\n  $$\n");
        dead.forEach(target -> yaml.append("  [dead](" + target + ")\n"));
        yaml.append("  [by forks](measure.html#forks) [or not](measure.html#diameters) [a tree](measure.html#vee)\n");
        work.write("a.yaml", yaml + "  [sound](trees.html#family=vee) [too](galleries/a/) [and](play.html?x#vee)\n");
        for (int build = 0; build < 2; build++) {
            assertThat(work.build().succeeded().warnings())
                    .map(line -> Integer.parseInt(line.split(":", -1)[2]))
                    .containsExactly(5, 6, 7, 8, 9, 10, 11, 12, 13, 14);
        }
    }

    @Test
    void aLinkedFileIsPublishedAndFollowsItsSource() throws IOException {
        work.write("a.yaml", "text: '[a](Table.CSV) [b](unit 1/Größe.pdf#page=2) [c](leaf.svg)'")
                .write("table.csv", "d\n1\n")
                .write("unit 1/Größe.pdf", "%PDF-1.4")
                .write("leaf.svg", SVG + "><style>path{fill:url(#a)}</style><path d='M0 0'/></svg>")
                .write("unit 1/answers.pdf", "%PDF secret");
        assertThat(work.build().succeeded().warnings())
                .singleElement()
                .asString()
                .contains("unit 1/answers.pdf", "not published");
        List<Element> links = work.page(PAGE).select(".prose a");
        assertThat(Workspace.target(links.get(0), "href"))
                .hasFileName("table.csv")
                .hasContent("d\n1\n");
        assertThat(Workspace.target(links.get(1), "href")).hasContent("%PDF-1.4");
        assertThat(links.get(1).attr("href")).endsWith(".pdf#page=2");
        assertThat(Workspace.target(links.get(2), "href")).hasFileName("leaf.svg");
        assertThat(work.names()).filteredOn(name -> name.startsWith("files/")).hasSize(3);

        work.write("table.csv", "d\n2\n").build().succeeded();
        assertThat(work.site().resolve("files/table.csv")).hasContent("d\n2\n");
        work.write("a.yaml", "text: No links.").build().succeeded();
        assertThat(work.site().resolve("files")).doesNotExist();
    }

    @Test
    void whatCouldRunIsPublishedOnlyInsideAZipFile() throws IOException {
        Map<String, String> active = Map.of(
                "quiz.HTML", "<script>1</script>",
                "data.xml", "<a/>",
                "run.js", "1",
                "form.php.x", "1",
                "page.md", "\uFEFF <html><script>1</script>",
                "script.svg", SVG + "><script>1</script></svg>",
                "handler.svg", SVG + " onload='1'/>",
                "link.svg", SVG + "><use href='https://example.org/a.svg#b'/></svg>",
                "style.svg", SVG + "><style>@import 'https://example.org/';</style></svg>");
        StringBuilder text = new StringBuilder("text: |\n");
        for (Map.Entry<String, String> file : active.entrySet()) {
            work.write(file.getKey(), file.getValue());
            text.append("  [" + file.getKey() + "](" + file.getKey() + ")\n");
        }
        work.write("run.js.zip", "another file").write("b.yaml", "text: '[own](run.js.zip)'");
        String warnings =
                work.write("a.yaml", text.toString()).build().succeeded().err();
        assertThat(work.page(PAGE).select(".prose a")).hasSize(active.size()).allSatisfy(link -> {
            assertThat(warnings).contains(link.text() + "\" is published inside a zip file");
            assertThat(link.attr("href")).matches(".*/files/[a-z0-9-]+\\.zip");
            try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(Workspace.target(link, "href")))) {
                assertThat(zip.getNextEntry().getName()).isEqualTo(link.text());
                assertThat(new String(zip.readAllBytes(), UTF_8)).isEqualTo(active.get(link.text()));
            }
        });
    }

    @Test
    void nothingPrivateGetsOut() throws IOException {
        Path outside = Files.writeString(work.content().resolveSibling("outside.txt"), "secret");
        work.write(".env", "secret").write("unit/b.yaml", "# secret").write("photo.jpg", jpegSaying("secret"));
        Files.createSymbolicLink(work.content().resolve("out.txt"), outside);
        Files.createSymbolicLink(
                work.content().resolve("in.txt"), work.content().resolve(".env"));
        work.write("a.yaml", """
                # secret
                summary: Trees. <!-- secret -->
                text: |
                  [1](../outside.txt) [2](out.txt) [3](.env) [4](in.txt) [5](unit/b.yaml) [6](a.yaml) [7](photo.jpg)
                  <!-- [8](out.txt) secret -->
                """);
        assertThat(work.build().succeeded().err().lines())
                .filteredOn(line -> line.contains("is left out"))
                .hasSize(4);
        assertThat(Workspace.target(work.page(PAGE).select(".prose a").last(), "href"))
                .isRegularFile();
        for (String name : work.published().keySet()) {
            assertThat(Files.readString(work.site().resolve(name), StandardCharsets.ISO_8859_1)
                            .contains("secret"))
                    .as(name)
                    .isFalse();
        }
    }

    @Test
    void aLinkedGifKeepsItsFramesAndADamagedPictureIsOnlyADeadLink() throws IOException {
        byte[] plain = MadePictures.encode(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "gif");
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        gif.write(plain, 0, plain.length - 1);
        gif.writeBytes(new byte[] {'!', (byte) 0xfe, 2, 'h', 'i', 0, ';'});
        work.write("a.yaml", "text: '[a](grow.gif) [b](cut.jpg)'")
                .write("grow.gif", gif.toByteArray())
                .write("cut.jpg", new byte[] {(byte) 0xff, (byte) 0xd8, (byte) 0xff, (byte) 0xe1, 0});
        for (int build = 0; build < 2; build++) {
            assertThat(work.build().succeeded().err()).contains("warning: a.yaml:1: A link is broken. cut.jpg");
        }
        assertThat(work.site().resolve("files/grow.gif")).hasBinaryContent(gif.toByteArray());
        assertThat(work.write("b.yaml", "text: '![b](cut.jpg)'").check().err()).contains("error: b.yaml:1:");
    }

    private static byte[] jpegSaying(String comment) throws IOException {
        byte[] jpeg = MadePictures.encode(new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB), "jpeg");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int afterJfif = 20;
        out.write(jpeg, 0, afterJfif);
        out.writeBytes(new byte[] {(byte) 0xff, (byte) 0xfe, 0, (byte) (comment.length() + 2)});
        out.writeBytes(comment.getBytes(UTF_8));
        out.write(jpeg, afterJfif, jpeg.length - afterJfif);
        return out.toByteArray();
    }
}
