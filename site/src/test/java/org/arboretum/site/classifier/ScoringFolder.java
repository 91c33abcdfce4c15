package org.arboretum.site.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.png.Png;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with one green picture, three labels and the usual tiny model, for tests of the score command. */
abstract class ScoringFolder {
    /** Red, green and blue of 0.2, 0.8 and 0.4. */
    static final int GREEN = 0xff33cc66;

    @TempDir
    Path folder;

    Path pictures;
    Path labels;
    Path model;

    @BeforeEach
    void oneGreenPicture() throws IOException {
        pictures = Files.createDirectory(folder.resolve("pictures"));
        paint(GREEN);
        labels = Files.writeString(folder.resolve("labels.txt"), "rose\ntree\nsky\n");
        model = TinyModel.usual(folder.resolve("tiny.onnx"));
    }

    void paint(int colour) throws IOException {
        paint("plain.png", 20, 12, pixel -> colour);
    }

    void paint(String name, int width, int height, IntUnaryOperator colour) throws IOException {
        int[] pixels = new int[width * height];
        Arrays.setAll(pixels, colour);
        Files.write(pictures.resolve(name), Png.exact(new Bitmap(width, height, pixels)));
    }

    Cli score(Path source, Object... more) {
        return Cli.run(Stream.concat(Stream.of("score", source, "--model", model, "--labels", labels), Stream.of(more))
                .toArray());
    }

    /** The first row's score, in the column after its file. */
    static void assertScore(Cli run, double expected) {
        String row = run.succeeded().out().lines().toList().get(1);
        assertThat(Double.parseDouble(row.split(",")[1])).as(run.err()).isCloseTo(expected, within(2e-4));
    }

    static double softmax(double own, double other, double third) {
        return Math.exp(own) / (Math.exp(own) + Math.exp(other) + Math.exp(third));
    }

    static double sigmoid(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}
