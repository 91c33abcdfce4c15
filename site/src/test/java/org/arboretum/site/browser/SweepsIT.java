package org.arboretum.site.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.FractalTree;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.testing.Images;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps, one's own colours, and the animated files that the browser saves. */
class SweepsIT {
    private static final String TREE = "branching?e=1&b=1.2&depth=4&forks=filled&palette=c02010-2040d0";

    /** Gives a video's length, and its pictures at some moments as the browser's own player shows them. */
    private static final String WATCH = """
            async (video, moments) => {
              const event = name => new Promise((done, failed) => { video['on' + name] = done; video.onerror = failed; });
              if (video.readyState < 2) await event('loadeddata');
              const canvas = Object.assign(document.createElement('canvas'), {width: video.videoWidth, height: video.videoHeight});
              const seen = [String(video.duration)];
              for (const moment of moments) {
                video.currentTime = moment;
                await event('seeked');
                canvas.getContext('2d').drawImage(video, 0, 0);
                seen.push(canvas.toDataURL());
              }
              return seen;
            }""";

    private static Visit visit;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() {
        // Nothing then plays by itself, so each step can be checked at rest.
        visit = new Visit(
                new Browser.NewContextOptions().setViewportSize(900, 640).setReducedMotion(ReducedMotion.REDUCE));
    }

    @AfterAll
    static void stop() {
        visit.close();
    }

    @Test
    void thePlaygroundSweepsANumberInTheLibrarysViewAndTakesOwnColours() {
        Widget tree = visit.play(TREE);
        tree.find(".player select").selectOption("angle:");
        assertThat(tree.settled().text()).endsWith("play=angle:0..180@0");

        Locator ends = tree.find(".player .sweep").locator("input");
        enter(ends.nth(0), "200");
        assertThat(tree.find(".sweep [role=alert]").textContent()).contains("from 0 to 180");
        enter(ends.nth(0), "150");
        enter(ends.nth(1), "30");
        tree.settled().press("Step forward");
        assertThat(tree.text()).endsWith("play=angle:150..30@149");
        assertThat(tree.find(".readout").textContent()).isEqualTo("angle = 149°");
        assertThat(tree.field("angle").inputValue()).isEqualTo("149°");
        Bitmap shown = tree.picture();
        assertThat(Images.meanDifference(shown, still(tree.text(), shown.width(), shown.height())))
                .isLessThan(Widget.TOLERANCE);
        assertThat(tree.host()
                        .evaluate("async host => (await host.figures()).frame")
                        .toString())
                .contains("&angle=149&");

        // The tree's own angle is 67, and typing that must end the sweep too.
        assertThat(tree.enter("angle", "67").text()).doesNotContain("play=");
        tree.press("Add a colour").find(".wells input").fill("#00ff00");
        assertThat(tree.settled().value("palette")).isEqualTo("00ff00-703070-2040d0");
        assertThat(tree.press("autumn").press("Your own colours").value("palette"))
                .isEqualTo("00ff00-703070-2040d0");

        tree.press("Embed").find(".autoplay select").selectOption("angle:");
        assertThat(tree.copyable("HTML")).contains("play=angle:150..30&amp;controls=");
        visit.page.keyboard().press("Escape");
    }

    @Test
    void anEmbedKeepsToTheTeachersRangeAndSaysWhyASweepCannotPlay() {
        Widget tree = visit.open(Visit.FOLDER + "embed.html#" + TREE + "&play=angle:0..180&controls=angle:40..70:15");
        assertThat(tree.text()).doesNotContain("play=");

        tree.press("Play");
        assertThat(tree.text()).endsWith("play=angle:40..70:15@70");
        tree.find(".player [type=range]").press("Home");
        assertThat(tree.settled().find(".readout").textContent()).isEqualTo("angle = 40°");

        tree = visit.open(Visit.FOLDER + "embed.html#branching?depth=30&play=v:1..2@1");
        assertThat(tree.state()).isEqualTo("error");
        assertThat(tree.find(".problem p").textContent()).contains("cannot reach v", "Try v:1..1.5.");
    }

    @Test
    void theSavedFilesHoldTheFramesThatTheCommandLineDraws() throws IOException, InterruptedException {
        String sweep = TREE + "&play=angle:20..170:50";
        Widget tree = visit.play(sweep + "@20").press("Save").press("Animation");
        Locator sizes = tree.host().locator("dialog input[inputmode=numeric]:visible");
        sizes.nth(0).fill("2000");
        tree.find("dialog label:has-text('Seconds') input").fill("100");
        tree.button("Save GIF")
                .evaluate("save => { save.click(); save.getRootNode().querySelector('.outcome button').click(); }");
        assertThat(tree.find(".outcome > p").textContent()).isEqualTo("Saving was cancelled.");

        sizes.nth(0).fill("161");
        sizes.nth(1).fill("120");
        tree.find("dialog label:has-text('Seconds') input").fill("0.8");
        tree.button("Save video").click();
        assertThat(tree.find(".outcome > p").textContent()).contains("must be even");
        sizes.nth(0).fill("160");

        Path gif = download(tree, "Save GIF");
        assertThat(run("identify", "-format", "%T ", gif.toString())).isEqualTo("20 20 20 170 ");
        run("convert", gif.toString(), "-coalesce", folder.resolve("%d.png").toString());
        assertThat(download(tree, "Save video")).hasFileName("branching-angle.mp4");
        List<?> seen = (List<?>) tree.find("video").evaluate(WATCH, List.of(0.1, 0.3, 0.5, 0.78));
        assertThat(seen.get(0)).isEqualTo("0.8");
        for (int i = 0; i < 4; i++) {
            Bitmap expected = still(sweep + "@" + (20 + 50 * i), 160, 120);
            assertThat(Images.meanDifference(Images.read(folder.resolve(i + ".png")), expected))
                    .isLessThan(0.2);
            // A video keeps colours at half the resolution.
            assertThat(Images.meanDifference(Widget.decode(seen.get(i + 1)), expected))
                    .isLessThan(4);
            assertThat(Images.meanDifference(Widget.decode(seen.get((i + 1) % 4 + 1)), expected))
                    .isGreaterThan(8);
        }

        visit.page.keyboard().press("Escape");
        visit.page.evaluate("delete window.VideoEncoder");
        assertThat(tree.press("Save").press("Animation").button("Save video").isDisabled())
                .isTrue();
        assertThat(tree.find("dialog").textContent()).contains("has no video encoder");
        visit.page.navigate("about:blank");
    }

    private static void enter(Locator field, String text) {
        field.fill(text);
        field.press("Enter");
    }

    private static Bitmap still(String link, int width, int height) {
        return new Bitmap(
                width, height, FractalTree.parse(link).draw(width, height).pixels());
    }

    private Path download(Widget tree, String button) {
        Download download = visit.page.waitForDownload(() -> tree.button(button).click());
        Path file = folder.resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }

    /** Runs one of ImageMagick's commands, and gives what it prints. */
    private static String run(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            return Assumptions.abort("ImageMagick is not installed.");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
