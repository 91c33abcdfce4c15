package org.arboretum.site.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.link.Families;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.arboretum.tree.Family;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SVG files, drawn by two outside viewers, against our own PNG. */
class SvgTest {
    private static final int SIDE = 500;

    @TempDir
    Path folder;

    static List<String> families() {
        return Families.ALL.stream().map(Family::name).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "branching?depth=7&palette=autumn&forks=filled&background=none",
                "branching?e=1&b=1&angle=90&depth=6&background=night",
                "branching?depth=3&view=0.9999,3.236,1.0001,3.2362"
            })
    void aShallowTreeIsWholeAndAgreesWithThePng(String tree) throws Exception {
        assertThat(render(tree, "tree.svg").err()).isEmpty();

        assertBothViewersShow(tree, 0.5);
    }

    @Test
    void aDeepTreeKeepsToTheLimitsAndSaysWhatItLeftOut() throws Exception {
        String tree = "branching?depth=40";
        Cli result = render(tree, "tree.svg");
        String svg = Files.readString(folder.resolve("tree.svg"));

        assertThat(result.err()).contains("drawn as dots");
        assertThat(svg).contains("<desc>Parts of the tree").hasSizeLessThan(10_000_000);
        assertThat(svg.chars().filter(letter -> letter == '<').count()).isBetween(40_000L, 200_000L);
        assertBothViewersShow(tree, 4);
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyFamilyLooksLikeItsPng(String family) throws Exception {
        render(family, "tree.svg");
        Process rsvg = startRsvg();
        Bitmap png = png(family);

        assertThat(Images.meanDifference(pictureOf(rsvg), png)).isLessThan(4);
    }

    /** rsvg-convert draws while the other two do. */
    private void assertBothViewersShow(String tree, double within) throws IOException, InterruptedException {
        Process rsvg = startRsvg();
        Bitmap png = png(tree);
        assertThat(Images.meanDifference(inChromium(), png)).isLessThan(within);
        assertThat(Images.meanDifference(pictureOf(rsvg), png)).isLessThan(within);
    }

    private Cli render(String tree, String name) {
        return Cli.run("render", tree, "--size", SIDE, "-o", folder.resolve(name))
                .succeeded();
    }

    private Bitmap png(String tree) throws IOException {
        render(tree, "tree.png");
        return Images.read(folder.resolve("tree.png"));
    }

    private Bitmap inChromium() {
        try (BrowserContext window = Chromium.window(SIDE, SIDE)) {
            Page page = window.newPage();
            page.setDefaultTimeout(120_000);
            page.navigate(folder.resolve("tree.svg").toUri().toString());
            return Images.decode(page.screenshot());
        }
    }

    /** Null if it is not installed. */
    private @Nullable Process startRsvg() {
        try {
            return new ProcessBuilder("rsvg-convert", "-o", "rsvg.png", "tree.svg")
                    .directory(folder.toFile())
                    .start();
        } catch (IOException missing) {
            return null;
        }
    }

    private Bitmap pictureOf(@Nullable Process rsvg) throws IOException, InterruptedException {
        if (rsvg == null) {
            return abort("rsvg-convert is not installed");
        }
        String complaints = new String(rsvg.getErrorStream().readAllBytes());
        assertThat(rsvg.waitFor()).as(complaints).isZero();
        return Images.read(folder.resolve("rsvg.png"));
    }
}
