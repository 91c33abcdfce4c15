package org.arboretum.site.image;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.testing.Chromium;
import org.arboretum.site.testing.Images;
import org.arboretum.site.testing.Samples;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from other people's encoders, against what Chromium makes of them. */
class SampleFormatsTest {
    /** Gives a line for each file: the size, and every so many pixels. One call does all, since each costs a round trip. */
    private static final String DECODE = """
            async ([files, longest, step]) => (await Promise.all(files.split(',').map(async base64 => {
              const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), c => c.charCodeAt(0))]));
              const scale = Math.min(1, longest / Math.max(image.width, image.height));
              const [width, height] = [image.width, image.height].map(side => Math.round(side * scale));
              const context = new OffscreenCanvas(width, height).getContext('2d', {willReadFrequently: true});
              context.drawImage(image, 0, 0, width, height);
              const bytes = context.getImageData(0, 0, width, height).data, numbers = [width, height];
              for (let i = 0; i < bytes.length; i += 4 * step) {
                numbers.push(bytes[i + 3] << 24 | bytes[i] << 16 | bytes[i + 1] << 8 | bytes[i + 2]);
              }
              return numbers.join();
            }))).join(';')""";

    private static BrowserContext window;
    private static Page page;

    @AfterAll
    static void closeWindow() {
        if (window != null) {
            window.close();
        }
    }

    /** Lossy decoders may differ in how they spread colour samples, and CMYK has no one right conversion. */
    @ParameterizedTest
    @CsvSource({"pngsuite,160,1,1", "exif,8,499,1", "jpeg,2,499,3", "webp,2,7,2"})
    void everySampleLooksAsItDoesInChromium(String kind, int least, int step, double tolerance) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Samples.at("formats/" + kind))) {
            files = all.filter(file -> !file.endsWith("LICENSE")).sorted().toList();
        }
        assertThat(files).hasSizeGreaterThanOrEqualTo(least);
        SoftAssertions softly = new SoftAssertions();
        List<String> answers = decodeInChromium(files, step);
        for (Path file : files) {
            int[] theirs = Stream.of(answers.get(files.indexOf(file)).split(","))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            Bitmap ours = PictureFile.read(file, warning -> {});
            assertThat(new int[] {ours.width(), ours.height()}).as("%s", file).containsExactly(theirs[0], theirs[1]);
            int count = theirs.length - 2;
            int[] expected = IntStream.range(0, count).map(i -> theirs[i + 2]).toArray();
            int[] actual =
                    IntStream.range(0, count).map(i -> ours.pixels()[i * step]).toArray();
            softly.assertThat(Images.meanDifference(new Bitmap(count, 1, actual), new Bitmap(count, 1, expected)))
                    .as("colour of %s", file.getFileName())
                    .isLessThan(tolerance);
            softly.assertThat(IntStream.range(0, count)
                            .map(i -> Math.abs((actual[i] >>> 24) - (expected[i] >>> 24)))
                            .max()
                            .orElseThrow())
                    .as("alpha of %s", file.getFileName())
                    .isLessThanOrEqualTo(1);
        }
        softly.assertAll();
    }

    private static List<String> decodeInChromium(List<Path> files, int step) throws IOException {
        if (window == null) {
            window = Chromium.window(100, 100);
            page = window.newPage();
        }
        StringJoiner encoded = new StringJoiner(",");
        for (Path file : files) {
            encoded.add(Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
        }
        Object answer = page.evaluate(DECODE, List.of(encoded.toString(), PictureFile.LONGEST_SIDE, step));
        return List.of(((String) answer).split(";"));
    }

    /** The size is the one in the file's ispe box. */
    @Test
    void theHeicIsConvertedOrTheMessageSaysHow() {
        Path file = Samples.at("formats/heic/example.heic");
        try {
            Bitmap picture = PictureFile.read(file, warning -> {});
            assertThat(picture.width() + "x" + picture.height()).isEqualTo("1280x854");
        } catch (BadInputException e) {
            assertThat(e).hasMessageContaining("no program to convert it was found");
        }
    }
}
