package org.arboretum.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
    @TempDir
    Path folder;

    @Test
    void theViewIsInTheTreesOwnCoordinates() throws IOException {
        Bitmap picture = render("branching", "e=2", "depth=0", "background=none", "--size=40x30", "--view=-1,0,3,3");

        for (int i = 0; i < 40 * 30; i++) {
            boolean onTrunk = i % 40 >= 10 && i % 40 < 20 && i / 40 >= 10;
            assertThat(picture.pixels()[i]).as("pixel " + i).isEqualTo(onTrunk ? 0xff000000 : 0);
        }
    }

    @Test
    void wordsTheTextFormAndALinkGiveOnePicture() throws IOException {
        int[] pixels = render("branching", "e=5", "b=1.5", "--size=200").pixels();

        assertThat(render("branching?e=5&b=1.5", "--size=200").pixels()).isEqualTo(pixels);
        assertThat(render("https://example.org/play.html#branching?e=5&b=2", "b=1.5", "--size=200x200")
                        .pixels())
                .isEqualTo(pixels);
        assertThat(render("branching?e=5&b=1.5&seed=2", "--size=200").pixels()).isNotEqualTo(pixels);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "brnching | Did you mean \"branching\"",
                "branching angel=3 | Did you mean \"angle\"",
                "branching depth=101 | from 0 to 100",
                "branching e=tall | e must be a number from 0.01 to 100, not \"tall\"",
                "branching --view=1,1,1,2 | is empty",
                "branching --view=1,2,3 | four numbers",
                "branching --view=1,1,1.00000000000001,1.00000000000001 | too small",
                "branching --size=99999x99999 | 1 to 20000 pixels",
                "branching --size=20000x20000 | at most 200 megapixels",
                "branching --size=0x10 | 1 to 20000 pixels",
                "branching --size=large | WxH",
                "branching --dpi=0 | --dpi must be",
                "branching --sise=10 | Did you mean \"--size\""
            })
    void badInputGetsOneLineAndNoFile(String words, String message) {
        assertThat(run(folder.resolve("tree.png"), words.split(" ")).refusal()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnknownEndingIsRefused() {
        assertThat(run(folder.resolve("tree.jpg"), "branching").refusal()).contains(".png", ".svg");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRefusalLeavesTheOldFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("tree.png"), "mine");
        run(file, "branching", "--dpi=0").refusal();

        assertThat(file).hasContent("mine");
    }

    @Test
    void aFileThatCannotBeWrittenIsAFailureWithNoStackTrace() throws IOException {
        Path inTheWay = Files.writeString(folder.resolve("file"), "");
        Cli result = run(inTheWay.resolve("tree.png"), "branching", "--size=10");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).hasLineCount(1).contains(inTheWay.toString()).doesNotContain("Exception");
    }

    @Test
    void aCoarserPictureIsOwnedUpTo() {
        Cli result = run(folder.resolve("tree.png"), "branching?b=1&v=2", "--size=256");

        assertThat(result.succeeded().err()).contains("drawn with less detail");
    }

    private Bitmap render(String... words) throws IOException {
        Path file = folder.resolve("tree.png");
        assertThat(run(file, words).succeeded().err()).isEmpty();
        return Images.read(file);
    }

    private static Cli run(Path file, String... words) {
        return Cli.run(
                Stream.concat(Stream.of("render", "-o", file), Stream.of(words)).toArray());
    }
}
