package org.arboretum.site.classifier;

import static org.arboretum.site.classifier.TinyModel.FLOAT;
import static org.arboretum.site.classifier.TinyModel.OPEN;
import static org.arboretum.site.classifier.TinyModel.mean;
import static org.arboretum.site.classifier.TinyModel.node;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kinds of classifier that people have, and the files that they take for one. */
class ModelKindsTest extends ScoringFolder {
    private static final List<Integer> SMALL = List.of(1, 3, 8, 8);
    private static final List<Integer> SIDES = List.of(2, 3);
    private static final double TREE = softmax(0.8, 0.2, 0.4);

    @Test
    void aModelWithEveryAxisOpenIsTriedInBothLayoutsAndTheFindingIsTold() throws IOException {
        List<Integer> open = List.of(OPEN, OPEN, OPEN, OPEN);
        TinyModel.write(model, FLOAT, open, SIDES, true);
        Cli first = score(pictures);
        assertScore(first, TREE);
        assertThat(first.err()).contains("224x224 pictures (assumed", "channels first (found by trial");

        TinyModel.write(model, FLOAT, open, List.of(1, 2), true);
        Cli last = score(pictures, "--size=9");
        assertScore(last, TREE);
        assertThat(last.err()).contains("9x9 pictures (--size)", "channels last");
        assertThat(score(pictures, "--size=9", "--input-channels=first").refusal())
                .contains("gives 9 classes");
    }

    @Test
    void halfAndDoublePrecisionGoInAndComeOut() throws IOException {
        for (int type : List.of(TinyModel.HALF, TinyModel.DOUBLE)) {
            TinyModel.write(
                    model,
                    type,
                    SMALL,
                    mean(SIDES),
                    node("Cast", "means", "out").with("to", type));

            assertScore(score(pictures, "--logits"), TREE);
        }
    }

    @Test
    void blueGoesFirstWithItsOwnMean() {
        assertScore(score(pictures, "--logits", "--bgr", "--class=rose", "--mean=0,0,0.1"), softmax(0.3, 0.8, 0.2));
    }

    @Test
    void multiLabelOutputsAreIndependent() throws IOException {
        assertScore(score(pictures, "--multi-label", "--logits", "--std=0.5"), sigmoid(1.6));

        TinyModel.write(model, FLOAT, SMALL, mean(SIDES), node("Sigmoid", "means", "out"));
        assertThat(score(pictures).refusal()).contains("add --multi-label");
        assertScore(score(pictures, "--multi-label"), sigmoid(0.8));
        assertScore(score(pictures, "--multi-label", "--class=tree,sky"), 1 - (1 - sigmoid(0.8)) * (1 - sigmoid(0.4)));
        assertThat(score(pictures, "--multi-label", "--logits").err())
                .contains("warning", "applies the sigmoid itself");
    }

    @Test
    void aModelOfOneClassGetsASigmoidAndNeverASoftmax() throws IOException {
        TinyModel.write(model, FLOAT, SMALL, List.of(1, 2, 3), false);
        assertThat(score(pictures, "--logits").refusal()).contains("gives 1 class", "Name only the class");

        Files.writeString(labels, "tree");
        assertScore(score(pictures, "--logits"), sigmoid(1.4 / 3));
    }

    @Test
    void severalClassesAreAddedOnceEachHoweverTheyAreListed() throws IOException {
        Files.writeString(labels, "rose\ntree\npalm, palm tree\n");
        for (String classes : List.of("tree,palm", "Tree + palm tree", "tree,palm, palm tree")) {
            Cli run = score(pictures, "--logits", "--class", classes, "--class", "tree");

            assertScore(run, TREE + softmax(0.4, 0.8, 0.2));
            assertThat(run.out()).startsWith("file,\"p_tree+palm, palm tree\",");
        }
        assertScore(score(pictures, "--logits", "--class", "palm, palm tree"), softmax(0.4, 0.8, 0.2));
    }

    @Test
    void aSynonymOfTwoClassesIsRefused() throws IOException {
        Files.writeString(labels, "oak, tree\nelm, tree\nsky\n");

        assertThat(score(pictures, "--logits").refusal()).contains("\"oak, tree\" or \"elm, tree\"");
    }

    @Test
    void theOutputThatFitsTheLabelsIsFoundAmongOthers() throws IOException {
        TinyModel.Node features = node("Flatten", "floats", "features");
        TinyModel.Node winner = node("ArgMax", "means", "label").with("axis", 1);
        TinyModel.write(
                model,
                FLOAT,
                SMALL,
                features,
                mean(SIDES),
                winner,
                node("Neg", "means", "aux_logits"),
                node("Identity", "means", "out"));
        assertScore(score(pictures, "--logits"), TREE);
        assertScore(score(pictures, "--logits", "--output-name=aux_logits"), softmax(-0.8, -0.2, -0.4));
        assertThat(score(pictures, "--output-name=label").refusal()).contains("only the class that won");
        assertThat(score(pictures, "--output-name=ou").refusal()).contains("Did you mean \"out\"");

        TinyModel.write(model, FLOAT, SMALL, mean(SIDES), node("Identity", "means", "a"), node("Neg", "means", "b"));
        assertThat(score(pictures, "--logits").succeeded().err()).containsPattern("warning: .*\"a\" and \"b\"");
        TinyModel.write(model, FLOAT, SMALL, features, mean(SIDES), winner);
        assertThat(score(pictures).refusal()).contains("None of its outputs", "[1, 192]");
    }

    @Test
    void anOutputThatCannotBeScoredIsNotBlamedOnTheLabels() throws IOException {
        TinyModel.write(model, FLOAT, SMALL, List.of(3), false);
        assertThat(score(pictures).refusal()).contains("[1, 3, 8] is neither").doesNotContain("labels");

        TinyModel.write(
                model, FLOAT, SMALL, mean(SIDES), node("Cast", "means", "out").with("to", TinyModel.BYTES));
        assertThat(score(pictures).refusal()).contains("quantised").doesNotContain("labels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model.onnx   | 1c00000054464c33                 | TensorFlow Lite
            model.onnx   | 894844460d0a1a0a                 | Keras
            model.onnx   | 80028a0a6cfc9c46f9206aa85019     | PyTorch
            model.onnx   | 80049512000000                   | Python pickle
            model.onnx   | 20000000000000007b22             | safetensors
            model.onnx   | 3c21444f43545950452068746d6c3e   | web page
            model.onnx   | ''                               | empty file
            frozen.pb    | 0a0b0c                           | TensorFlow model
            model.tflite | ff                               | TensorFlow Lite
            """)
    void anotherFormatIsNamedForWhatItIs(String name, String start, String kind) throws IOException {
        model = Files.write(folder.resolve(name), HexFormat.of().parseHex(start));

        assertThat(score(pictures).refusal()).contains(name + " is a", kind, "not an ONNX model");
    }

    @ParameterizedTest
    @CsvSource({"archive/data.pkl, PyTorch", "model.weights.h5, Keras"})
    void anArchiveIsNamedByWhatItHolds(String entry, String kind) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(model), StandardCharsets.UTF_8)) {
            zip.putNextEntry(new ZipEntry(entry));
        }

        assertThat(Cli.run("score", pictures, "--model", model).refusal()).contains(kind);
    }
}
