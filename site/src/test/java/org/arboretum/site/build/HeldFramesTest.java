package org.arboretum.site.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.testing.Workspace;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldFramesTest {
    /** Where the first release put the page of this plant. */
    private static final String RELEASED_PAGE = "plant-500a9f95e8f3.html";

    @TempDir
    private Path directory;

    @Test
    void eachFrameHasItsOwnPageAndTheFirstKeepsTheReleasedAddress() throws IOException {
        Workspace work = Workspace.in(directory).write("a.yaml", """
                sections:
                  - tree: {family: plant, steps: 5}
                    size: small
                    trees: [{play: "growth:0.2"}, {play: "growth:0.6"}, {play: "growth:0.20"}, {}]
                """);
        assertThat(work.build().succeeded().out()).contains("Built 3 trees");

        Path folder = work.site().resolve("galleries/a");
        List<String> pages = read(folder.resolve("index.html")).select("a[href*=plant-]").eachAttr("href").stream()
                .map(address -> address.substring(address.lastIndexOf('/') + 1))
                .distinct()
                .toList();
        assertThat(pages).hasSize(3).startsWith(RELEASED_PAGE);
        assertThat(playgroundLink(folder.resolve(pages.get(0)))).endsWith("0.2");
        assertThat(playgroundLink(folder.resolve(pages.get(1)))).endsWith("0.6");
        assertThat(playgroundLink(folder.resolve(pages.get(2)))).doesNotContain("play=");
    }

    private static String playgroundLink(Path page) throws IOException {
        return read(page).expectFirst("a[href*='play.html#']").attr("href");
    }

    private static Document read(Path page) throws IOException {
        return Jsoup.parse(page);
    }
}
