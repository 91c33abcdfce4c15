package org.arboretum.site.pages;

import static org.arboretum.site.testing.Workspace.SAPLINGS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Link;
import org.arboretum.site.png.Png;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.arboretum.site.testing.Workspace;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
    private static final String ONE_TREE = SAPLINGS + "sections: [{trees: [{title: Oak}]}]\n";

    private Workspace work;

    @BeforeEach
    void start(@TempDir Path directory) throws IOException {
        work = Workspace.in(directory);
    }

    @Test
    void eachCellOfAGridLeadsToTheTreeThatItsAxesName() throws IOException {
        work.write("a.yaml", SAPLINGS + "sections: [{rows: {e: [1, 3]}, columns: {angle: [40, 60, 80]}}]");
        work.build().succeeded();
        Document gallery = work.page("galleries/a/index.html");
        assertThat(gallery.select("thead th").eachText()).containsExactly("Angle", "Elongation e", "40°", "60°", "80°");
        assertThat(gallery.select("tbody th").eachText()).containsExactly("1", "3");

        Element cell = gallery.select("tbody tr").get(1).select("td a").get(2);
        Document page = work.page(Workspace.target(cell, "href").toString());
        Tree tree = Link.parse(
                        page.selectFirst("a:contains(Open in the playground)").attr("href"))
                .tree();
        assertThat(List.of(tree.value("e"), tree.value("angle"))).containsExactly("3", "80");
        assertThat(page.select(".facts div:contains(Branches) dd").text()).isEqualTo("7");
        assertThat(page.select(".grid.near a")).hasSize(6);
        // A screen reader says each title and each description once.
        assertThat(page.select(".grid.near a:not([title]) > img[title]")).hasSize(6);
        assertThat(cell.select("[title]")).extracting(Element::tagName).containsExactly("img");
        assertThat(page.select(".diagram + figcaption [aria-hidden=true]").eachText())
                .hasSize(3)
                .zipSatisfy(
                        page.select(".diagram > svg").eachAttr("aria-label"),
                        (caption, name) -> assertThat(name).startsWith(caption));
        assertThat(Workspace.target(page.selectFirst("a[download]"), "href")).isRegularFile();
        work.assertWellMade();
    }

    @Test
    void aLiveTreeCarriesItsControlsAndAStillPicture() throws IOException {
        work.write("a.yaml", SAPLINGS + "sections: [{controls: [B, figures]}]")
                .build()
                .succeeded();
        Document gallery = work.page("galleries/a/index.html");
        assertThat(gallery.select("fractal-tree").attr("controls")).isEqualTo("b,figures");
        assertThat(gallery.select("fractal-tree > img")).hasSize(1);
        assertThat(gallery.select("script[src]")).hasSize(1);
    }

    @Test
    void aSceneFillsItsPictureWhateverTheShape() throws IOException {
        work.write("a.yaml", "sections: [{size: small, tree: {family: garden, background: ff00ff}}]")
                .build()
                .succeeded();
        Element image = work.page("galleries/a/index.html").selectFirst(".plates img");
        assertThat(Images.read(Workspace.target(image, "src")).pixels()).doesNotContain(0xffff00ff);
    }

    @Test
    void aPublicAddressBringsASitemapCanonicalLinksAndPreviews() throws IOException {
        work.write("a.yaml", ONE_TREE).build().succeeded();
        assertThat(work.site().resolve("sitemap.xml")).doesNotExist();
        assertThat(work.page("index.html").select("[rel=canonical], [property]"))
                .isEmpty();

        work.write("site.yaml", "url: https://example.org/R&D trees").build().succeeded();
        String base = "https://example.org/R&D%20trees/";
        String path = work.treePages().get(0);
        Document page = work.page(path);
        assertThat(page.select("[rel=canonical]").attr("href")).isEqualTo(base + path);
        assertThat(page.select("[property=og:image]").attr("content")).startsWith(base + "pictures/");
        assertThat(work.page("sitemap.xml").select("loc").eachText()).contains(base + path, base + "index.html");
    }

    @Test
    void orderGroupsAndCoversShapeTheHomePage() throws IOException {
        work.write("site.yaml", "order: [c, B.yaml]\ngroups: {Old: Planted long ago.}")
                .write("a.yaml", "group: New\ntext: Hello")
                .write("b.yaml", "group: old\ntext: Hello")
                .write("c.yaml", "group: Old\ncover: {depth: 1}\n" + ONE_TREE)
                .build()
                .succeeded();
        Document home = work.page("index.html");
        assertThat(home.select("main h2, main h3").eachText()).containsExactly("Old", "c", "b", "New", "a");
        assertThat(home.select(".room-text .lede").text()).isEqualTo("Planted long ago.");
        assertThat(home.selectFirst(".hero-tree").attr("href")).contains("&depth=1&");
    }

    @Test
    void theContentsThemeReplacesOursFileByFile() throws IOException {
        work.write("a.yaml", ONE_TREE)
                .write("theme/tree.html", "<h1 th:text=\"'My ' + ${plate.title}\"></h1>")
                .write("theme/assets/custom.css", "h1 { color: red }")
                .write("theme/pages/about.html", "<!--/* nav: 90 About us */--><p>Hello")
                .build()
                .succeeded();
        assertThat(work.page(work.treePages().get(0)).text()).isEqualTo("My Oak");
        Document home = work.page("index.html");
        assertThat(Workspace.target(home.select("[rel=stylesheet]").last(), "href"))
                .hasContent("h1 { color: red }");
        assertThat(Workspace.target(home.selectFirst(".masthead a:contains(About us)"), "href"))
                .isRegularFile();
    }

    @Test
    void aMistakeInATemplateIsPlacedAndLeavesTheOldSite() throws IOException {
        work.write("a.yaml", ONE_TREE).build().succeeded();
        Map<String, String> before = work.files();
        Cli build = work.write("theme/tree.html", "<p>\n<h1 th:text=\"${plate.titel}\"></h1>")
                .build();
        assertThat(build.status()).isEqualTo(2);
        assertThat(build.err()).contains("theme/tree.html:2:", "titel");
        assertThat(work.files()).isEqualTo(before);
    }

    @Test
    void titlesAndCaptionsStayText() throws IOException {
        String text = "</title><u id=\"x\">[[${7*7}]] __${7*7}__ &amp; *a*";
        work.write("site.yaml", "url: https://example.org/\ntitle: 'T'\ndescription: 'T'".replace("T", text))
                .write("a.yaml", SAPLINGS + """
                        title: 'T'
                        group: 'T'
                        summary: 'T'
                        sections:
                          - {title: 'T', trees: [{title: 'T', caption: 'T'}], controls: [b]}
                          - {title: 'T', rows: {b: [{value: 1, label: 'T', note: 'T'}]}, columns: {e: [1]}}
                        """.replace("T", text))
                .build()
                .succeeded();
        for (String path : work.pages()) {
            Document page = work.page(path);
            assertThat(page.select("u, #x")).as(path).isEmpty();
            assertThat(page.title()).as(path).contains(text);
        }
        assertThat(work.page("galleries/a/index.html")
                        .select("h1, .part h2, figcaption > *, tbody th > *")
                        .eachText())
                .hasSize(7)
                .containsOnly(text);
    }

    @Test
    void oddNamesMakeWorkingLinksThatNeverCollide() throws IOException {
        List<String> names = List.of("a b", "a-b", "A#b", "a?b", "50%", "it's \"so\"", "дуб", "樫", "con", "index");
        for (String name : names) {
            work.write(name + ".yaml", ONE_TREE);
        }
        work.write("links.yaml", "text: '[1](<a b.yaml>) [2](a%3Fb.yaml) [3](дуб.yaml) [4](50%.yaml) [5](A%23b.yaml)'");
        assertThat(work.build().succeeded().err()).doesNotContain("warning");
        assertThat(work.treePages().stream().map(Words::lower))
                .hasSameSizeAs(names)
                .doesNotHaveDuplicates();
        assertThat(work.page("index.html").select(".card h3").eachText()).containsAll(names);
        work.assertWellMade();
    }

    @Test
    void aPictureInTheTextIsPublishedWithItsSizeAndADamagedOneLeavesItsWords() throws IOException {
        work.write("leaf 1.png", Png.exact(new Bitmap(3, 2, new int[6])))
                .write("torn.jpg", "no picture")
                .write("a.yaml", "text: |\n  ![A leaf](<leaf 1.png>)\n  ![A torn leaf](torn.jpg)");
        Cli build = work.build();
        assertThat(build.status()).isEqualTo(2);
        assertThat(build.err()).contains("a.yaml:3:", "torn.jpg");
        Element prose = work.page("galleries/a/index.html").selectFirst(".prose");
        assertThat(prose.select("img").eachAttr("alt")).containsExactly("A leaf");
        assertThat(prose.text()).isEqualTo("A torn leaf");
        work.assertWellMade();
    }

    @Test
    void aLinkCarriesTheOutlineThatAFileHeld() throws IOException {
        work.write("arch.svg", "<svg xmlns='http://www.w3.org/2000/svg'><path d='M0 0H10V10H0Z'/></svg>")
                .write("a.yaml", "sections: [{tree: {family: window, outline: arch.svg}}]")
                .build()
                .succeeded();
        String link =
                work.page(work.treePages().get(0)).selectFirst("a.primary").attr("href");
        assertThat(Link.parse(link).tree().grow(Assets.NONE).bounds().longerSide())
                .isPositive();
    }
}
