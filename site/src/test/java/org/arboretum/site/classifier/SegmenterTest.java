package org.arboretum.site.classifier;

import static org.arboretum.site.classifier.TinyModel.FLOAT;
import static org.arboretum.site.classifier.TinyModel.node;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Segmenters whose logits are a cell's own colour. The picture is 8 by 4. Its top left quarter is green, with ink 0.8,
 * the rest of its left half is pink, with ink 0.4, and its right half is white.
 */
class SegmenterTest extends ScoringFolder {
    private static final List<Integer> SHAPE = List.of(2, 3, 4, 8);
    private static final double OF_GREEN = softmax(0.8, 0.2, 0.4);
    private static final double OF_PINK = softmax(0.6, 1, 0.8);
    private static final double OVER_INK = (0.8 * OF_GREEN + 0.4 * OF_PINK) / 1.2;

    @BeforeEach
    void threeColours() throws IOException {
        paint("plain.png", 8, 4, pixel -> pixel % 8 >= 4 ? 0xffffffff : pixel < 16 ? GREEN : 0xffff99cc);
        TinyModel.write(model, FLOAT, SHAPE, node("Identity", "floats", "out"));
    }

    @Test
    void itsCellsAreAveragedOverInkOrOverAll() {
        Cli ink = score(pictures, "--logits", "--pool=ink");

        assertScore(ink, OVER_INK);
        assertThat(ScoreCommandTest.rows(ink.out()).get(0)).containsEntry("ink", "0.3");
        assertScore(score(pictures, "--logits", "--pool=all"), (OF_GREEN + OF_PINK + 2 / 3.0) / 4);
    }

    @Test
    void itsClassesMayComeLastAndItsCellsBeCoarser() throws IOException {
        TinyModel.write(
                model,
                FLOAT,
                SHAPE,
                node("AveragePool", "floats", "cells")
                        .with("kernel_shape", List.of(2, 2))
                        .with("strides", List.of(2, 2)),
                node("Softmax", "cells", "shares").with("axis", 1),
                node("Transpose", "shares", "out").with("perm", List.of(0, 2, 3, 1)));

        assertScore(score(pictures, "--pool=ink", "--output-channels=last"), OVER_INK);
        assertScore(score(pictures, "--pool=ink"), OVER_INK);
    }

    @Test
    void anArgMaxGivesTheShareOfCellsThatTheClassWon() throws IOException {
        for (int keepsAxis : List.of(0, 1)) {
            TinyModel.write(
                    model,
                    FLOAT,
                    SHAPE,
                    node("ArgMax", "floats", "out").with("axis", 1).with("keepdims", keepsAxis));

            assertScore(score(pictures, "--pool=ink"), 0.8 / 1.2);
            assertScore(score(pictures, "--pool=all"), 0.25);
        }
        Files.writeString(labels, "tree");
        assertThat(score(pictures, "--pool=all").refusal()).contains("class number 1", "from 0 to 0");
    }

    @Test
    void withoutPoolItIsNamedAndTheLabelsAreNotBlamed() {
        assertThat(score(pictures, "--logits").refusal())
                .contains("It is a segmenter", "--pool ink")
                .doesNotContain("labels");
    }

    @Test
    void labelsAsManyAsTheMapIsWideDoNotPassForItsClasses() throws IOException {
        Files.writeString(labels, "a\ntree\nc\nd\ne\nf\ng\nh\n");
        TinyModel.write(model, FLOAT, List.of(1, 3, 8, 8), node("Identity", "floats", "out"));

        assertThat(score(pictures, "--logits", "--pool=all").refusal()).contains("segmenter of 3 classes", "names 8");
    }

    @Test
    void aShapeOrAnOutputThatCannotBeToldIsAskedFor() throws IOException {
        paint(GREEN);
        TinyModel.write(model, FLOAT, List.of(1, 3, 3, 3), node("Identity", "floats", "out"));
        assertThat(score(pictures, "--logits", "--pool=all").refusal()).contains("--output-channels");
        assertScore(score(pictures, "--logits", "--pool=all", "--output-channels=first"), OF_GREEN);

        TinyModel.write(model, FLOAT, SHAPE, node("Identity", "floats", "a"), node("Neg", "floats", "b"));
        assertThat(score(pictures, "--logits", "--pool=all").refusal()).contains("--output-name");
    }

    @Test
    void aPictureThatIsAllInkOrHasNoneIsWarnedOf() throws IOException {
        paint(0xffffffff);
        Cli blank = score(pictures, "--logits", "--pool=ink");
        assertScore(blank, 1 / 3.0);
        assertThat(blank.err()).contains("warning: plain.png: It is blank");

        paint(0xfff8f4ea);
        assertThat(score(pictures, "--logits", "--pool=ink").err()).contains("counts its background as ink");
    }

    @Test
    void aClassifierIgnoresPoolAndSaysSo() throws IOException {
        TinyModel.usual(model);

        assertThat(score(pictures, "--logits", "--pool=ink").succeeded().err()).contains("--pool is ignored");
    }
}
