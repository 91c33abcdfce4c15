package org.arboretum.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.FractalTree;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.arboretum.site.testing.Workspace;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command reads a link's options alike, and either acts on each or says that it does not. */
class LinkOptionsTest {
    /** Depths 0 to 9 each take a tenth of the time, so this is depth 2. */
    private static final String HELD = "branching?depth=9&play=growth:0.25";

    @TempDir
    Path folder;

    @Test
    void renderDrawsTheHeldFrameInTheWholeTreesView() throws IOException {
        double[] whole = FractalTree.parse("branching?depth=9").bounds();
        double margin = 0.05 * Math.max(whole[2] - whole[0], whole[3] - whole[1]);
        String view =
                (whole[0] - margin) + "," + (whole[1] - margin) + "," + (whole[2] + margin) + "," + (whole[3] + margin);

        assertThat(pixels(HELD)).isEqualTo(pixels("branching?depth=2&view=" + view));
        assertThat(pixels(HELD + "&view=-1,0,2,3")).isEqualTo(pixels("branching?depth=2&view=-1,0,2,3"));
    }

    @Test
    void infoDescribesTheHeldFrame() {
        assertThat(Cli.run("info", HELD).succeeded().out()).contains("\"branches\": 7,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "show=construction | show has no effect",
                "pin=vee | pin has no effect",
                "controls=b | controls has no effect",
                "show=constructoin | Did you mean \"construction\"",
                "pin=nonsense | pin is not valid",
                "controls=angel | Did you mean \"angle\"",
                "play=growht:0.5 | Did you mean \"growth\"",
                "play=growth:2 | play is not valid",
                "play=growth | play=growth:0.5"
            })
    void renderAndInfoGoOnWithoutAnOptionAndSaySo(String option, String warning) throws IOException {
        String link = "branching?depth=3&" + option;
        Path file = folder.resolve("with.png");

        assertThat(Cli.run("render", link, "--size=40", "-o", file).succeeded().err())
                .hasLineCount(1)
                .startsWith("warning: ")
                .contains(warning);
        assertThat(Images.read(file).pixels()).isEqualTo(pixels("branching?depth=3"));
        assertThat(Cli.run("info", link).succeeded().err()).hasLineCount(1).contains(warning);
    }

    @Test
    void anAnimatedFileHonoursOnlyAPlayThatNamesItsOwnAnimation() {
        Path file = folder.resolve("tree.gif");

        assertThat(Cli.run("render", "branching?depth=2&play=growth", "--animate=growth", "--size=20", "-o", file)
                        .succeeded()
                        .err())
                .doesNotContain("warning");
        assertThat(Cli.run("render", HELD, "--animate=growth", "--size=20", "-o", file)
                        .succeeded()
                        .err())
                .contains("play has no effect");
    }

    @Test
    void commandsThatTakeATreeAloneSaySo() throws IOException {
        Path recipe = Files.writeString(folder.resolve("set.yaml"), "seeds: 1\ntree: \"" + HELD + "\"\n");

        assertThat(Cli.run("fit", "--tree", HELD).succeeded().err()).contains("play has no effect");
        assertThat(Cli.run("dataset", HELD, "--seeds=1", "--size=8", "-o", folder.resolve("a"))
                        .succeeded()
                        .err())
                .contains("play has no effect");
        assertThat(Cli.run("dataset", recipe, "--size=8", "-o", folder.resolve("b"))
                        .succeeded()
                        .err())
                .contains("set.yaml:2: play has no effect");
    }

    @Test
    void contentIsBuiltWithoutAnInvalidOptionAndWarnsAtItsLine() throws IOException {
        Workspace work = Workspace.in(folder)
                .write("scores.csv", "tree,p_tree\nbranching?depth=2&pin=vee,0.5\n")
                .write("a.yaml", """
                        tree: "branching?depth=2&show=constructoin&controls=angel"
                        text: "[Try](play.html#branching?play=nonsense)"
                        scores: {file: scores.csv, show: []}
                        sections:
                          - trees:
                              - {title: Oak}
                              - {title: Ash, play: "growth:soon"}
                        """);

        assertThat(work.build().succeeded().err().lines())
                .anyMatch(line -> line.matches("warning: a.yaml:1: .*Did you mean \"construction\".*"))
                .anyMatch(line -> line.matches("warning: a.yaml:1: .*Did you mean \"angle\".*"))
                .anyMatch(line -> line.matches("warning: a.yaml:2: .*\"nonsense\".*"))
                .anyMatch(line -> line.matches("warning: a.yaml:7: .*\"soon\".*"))
                .anyMatch(line -> line.matches("warning: scores.csv:2: .*pin has no effect.*"));
        assertThat(work.page(work.treePages().get(0)).select("a.primary").attr("href"))
                .endsWith("background=white");
    }

    @Test
    void aGalleryPicturesTheHeldFrame() throws IOException {
        Workspace work = Workspace.in(folder).write("a.yaml", """
                tree: {family: branching, depth: 9, view: "-3,0,4,7"}
                sections: [{trees: [{title: Held, play: "growth:0.25"}, {title: Young, depth: 2}, {title: Whole}]}]
                """);
        work.build().succeeded();
        Elements images = work.page("galleries/a/index.html").select("main section img");

        assertThat(Workspace.target(images.get(0), "src"))
                .hasSameBinaryContentAs(Workspace.target(images.get(1), "src"))
                .isNotEqualTo(Workspace.target(images.get(2), "src"));
    }

    private int[] pixels(String link) throws IOException {
        Path file = folder.resolve("tree.png");
        assertThat(Cli.run("render", link, "--size=40", "-o", file).succeeded().err())
                .isEmpty();
        return Images.read(file).pixels();
    }
}
