package org.arboretum.site.photo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.frozen.FrozenLink;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A newcomer is led to the full tree, and what was published before stays as it was. */
class DroppedPhotoTest {
    private static final Path PHOTO = FrozenLink.FOLDER.resolve("photos/branch-on-sky.png");

    @TempDir
    private Path folder;

    @Test
    void aNewFolderGrowsTheFullTreeAndPublishesItSpelledOut() throws IOException {
        Workspace work = Workspace.in(folder);
        Cli.run("init", work.content()).succeeded();
        work.write("first-trees.yaml", Workspace.SAPLINGS + "sections: [{tree: {e: 2}}]")
                .write("photos/twig.png", Files.readAllBytes(PHOTO));

        assertThat(work.build().succeeded().err()).doesNotContain("warning");

        String page = work.treePages().stream()
                .filter(name -> name.contains("twig"))
                .findFirst()
                .orElseThrow();
        assertThat(work.page(page).outerHtml())
                .contains("lean=0&")
                .doesNotContain("base=auto", "joints=auto", "joints=full", "lean=auto", "tolerance=auto");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            full             | photos must give values
            {image: oak}     | no family or image
            {joint: full}    | joints
            """)
    void aMistakeInThePhotosValuesIsNamedWithItsLine(String values, String problem) throws IOException {
        Workspace work = Workspace.in(folder)
                .write("site.yaml", "title: Twigs\nphotos: " + values)
                .write("photos/twig.png", Files.readAllBytes(PHOTO));

        Cli check = work.check();

        assertThat(check.status()).isNotZero();
        assertThat(check.err()).contains("site.yaml:2", problem);
    }

    @Test
    void renderSuggestsTheFullTreeUntilItIsAskedFor() {
        Path out = folder.resolve("tree.png");

        assertThat(Cli.run("render", "photo", "image=" + PHOTO, "--size=16", "-o", out)
                        .succeeded()
                        .err())
                .contains("note: Add joints=full");
        assertThat(Cli.run("render", "photo", "image=" + PHOTO, "joints=full", "--size=16", "-o", out)
                        .succeeded()
                        .err())
                .isEmpty();
    }
}
