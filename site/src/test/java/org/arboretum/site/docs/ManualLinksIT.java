package org.arboretum.site.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.site.pictures.ManualPictures;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

/** All that the manual points to is there. It names what the build leaves too, so this runs after the build. */
class ManualLinksIT {
    private static final Pattern REPOSITORY_PATH = Pattern.compile(
            "(?<![\\w./\\\\-])(?:generator|web|site|scripts|docs|examples|gallery-content)[/\\\\][\\w./\\\\-]*");
    private static final Pattern CLASS_NAME = Pattern.compile("\\b[A-Z]\\w+(?:Test|IT|Benchmark)\\b");
    private static final Set<String> TEST_FILES = Stream.of("generator", "web", "site")
            .flatMap(module -> ManualPage.filesIn(module + "/src/test"))
            .map(name -> name.substring(name.lastIndexOf('/') + 1))
            .collect(Collectors.toSet());

    @Test
    void everyLinkAnchorAndPictureIsThere() {
        assertThat(ManualPage.faultsOfAll(ManualLinksIT::brokenLinks)).isEmpty();
        assertThat(brokenLinks(ManualPage.read("NOTICES.md"))).isEmpty();
    }

    @Test
    void aBrokenLinkIsFound() {
        ManualPage page = new ManualPage("docs/guides/made-up.md", """
                # What's `new`?
                # What's new
                [Sound](#whats-new), [again](#whats-new-1), [too](../reference/commands.md#render), [far](https://example.org)

                | [a](gone.md) | [b](#old) | [c](../reference/commands.md#gone) | ![d](../pictures/gone.png) |
                |---|---|---|---|
                """);

        assertThat(brokenLinks(page))
                .containsExactly("gone.md", "#old", "../reference/commands.md#gone", "../pictures/gone.png");
    }

    @Test
    void everyPathAndTestThatIsNamedIsThere() {
        assertThat(ManualPage.faultsOfAll(ManualLinksIT::missingFiles)).isEmpty();
    }

    @Test
    void aMissingPathOrTestIsFound() {
        ManualPage page = new ManualPage("docs/made-up.md", """
                See `site/pom.xml`, `site/gone.xml`, `my-site/own.txt`, `ManualLinksIT` and `GoneIT`.
                ```sh
                scripts/gone -Dtest=LostTest
                ```
                """);

        assertThat(missingFiles(page)).containsExactly("site/gone.xml", "scripts/gone", "GoneIT", "LostTest");
    }

    @Test
    void everyPageAndPictureIsUsedAndTheScriptMakesEveryPicture() {
        assertThat(unused(ManualPage.all())).isEmpty();
        assertThat(ManualPage.filesIn("docs").filter(name -> !name.endsWith(".md")))
                .containsExactlyInAnyOrderElementsOf(ManualPictures.fileNames().stream()
                        .map("docs/pictures/"::concat)
                        .toList());
    }

    @Test
    void aPageOrPictureThatNothingLinksToIsFound() {
        ManualPage page = new ManualPage("README.md", "[Start](docs/start.md#top) ![Trees](docs/pictures/trees.jpg)");

        assertThat(unused(List.of(page)))
                .contains("docs/glossary.md", "docs/pictures/families.jpg")
                .doesNotContain("docs/start.md", "docs/pictures/trees.jpg");
    }

    @Test
    void everyPictureHasAnAlternativeText() {
        assertThat(ManualPage.faultsOfAll(ManualLinksIT::undescribedPictures)).isEmpty();
        assertThat(undescribedPictures(new ManualPage("a.md", "![](a.png) ![An oak](b.png)")))
                .containsExactly("a.png");
    }

    private static Stream<String> undescribedPictures(ManualPage page) {
        return page.nodes(Image.class)
                .filter(image -> ManualPage.wordsOf(image).isBlank())
                .map(Image::getDestination);
    }

    private static Stream<String> brokenLinks(ManualPage page) {
        return localLinks(page).filter(link -> {
            String[] parts = link.split("#", 2);
            if (!parts[0].isEmpty() && !Files.exists(target(page, link))) {
                return true;
            }
            return parts.length > 1
                    && !(parts[0].isEmpty() ? page : ManualPage.read(ManualPage.nameOf(target(page, link))))
                            .anchors()
                            .contains(parts[1]);
        });
    }

    private static Stream<String> missingFiles(ManualPage page) {
        String code = Stream.concat(
                        page.codeSpans(),
                        page.blocks().filter(ManualPage.Block::isShell).map(ManualPage.Block::text))
                .collect(Collectors.joining("\n"));
        return Stream.concat(
                REPOSITORY_PATH
                        .matcher(code)
                        .results()
                        .map(MatchResult::group)
                        .filter(path -> !Files.exists(ManualPage.ROOT.resolve(path.replace('\\', '/')))),
                CLASS_NAME
                        .matcher(code)
                        .results()
                        .map(MatchResult::group)
                        .filter(name -> !TEST_FILES.contains(name + ".java")));
    }

    private static Stream<String> unused(List<ManualPage> pages) {
        Set<String> linked = pages.stream()
                .flatMap(page -> localLinks(page).map(link -> ManualPage.nameOf(target(page, link))))
                .collect(Collectors.toSet());
        return ManualPage.filesIn("docs").filter(name -> !linked.contains(name));
    }

    private static Stream<String> localLinks(ManualPage page) {
        return Stream.concat(
                        page.nodes(Link.class).map(Link::getDestination),
                        page.nodes(Image.class).map(Image::getDestination))
                .filter(link -> !link.matches("[a-z]+:.*"));
    }

    private static Path target(ManualPage page, String link) {
        return ManualPage.ROOT.resolve(page.name()).getParent().resolve(link.split("#", 2)[0]);
    }
}
