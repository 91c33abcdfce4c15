package org.arboretum.site.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.arboretum.site.image.PictureFile;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Samples;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A real network, doodleNet, against the outputs that come with it. */
class SketchClassifierTest {
    private static final double TOLERANCE = 1e-4;

    private static JsonNode expected() {
        return JsonMapper.shared().readTree(Samples.at("classifier/expected.json"));
    }

    @Test
    void everyProbabilityOfEveryPictureMatches() {
        Labels labels = Labels.read(Samples.at("classifier/labels.txt"), "tree", new PrintWriter(new StringWriter()));
        ModelFile model =
                new ModelFile(Samples.at("classifier/doodlenet.onnx"), Preprocessing.parse("0", "1", true), 0, false);

        assertThat(expected().size()).isEqualTo(15);
        try (Network network = Network.open(model, labels)) {
            expected()
                    .forEachEntry((name, answer) -> assertThat(network.probabilities(
                                    PictureFile.read(Samples.at("classifier/samples/" + name), warning -> {})))
                            .as(name)
                            .containsExactly(
                                    answer.get("probabilities")
                                            .valueStream()
                                            .mapToDouble(JsonNode::asDouble)
                                            .toArray(),
                                    within(TOLERANCE)));
        }
    }

    @Test
    void theCommandWritesThoseScoresAndClasses() {
        Path folder = Samples.at("classifier");
        Cli run = Cli.run(
                "score",
                folder.resolve("samples"),
                "--model",
                folder.resolve("doodlenet.onnx"),
                "--labels",
                folder.resolve("labels.txt"),
                "--invert");

        assertThat(ScoreCommandTest.rows(run.succeeded().out())).hasSize(15).allSatisfy(row -> {
            JsonNode answer = expected().get(row.get("file"));
            assertThat(Double.parseDouble(row.get("p_tree")))
                    .isCloseTo(answer.get("p_tree").asDouble(), within(TOLERANCE));
            for (int place = 1; place <= 3; place++) {
                JsonNode guess = answer.get("top5").get(place - 1);
                assertThat(row.get("class" + place)).isEqualTo(guess.get(0).asString());
                assertThat(Double.parseDouble(row.get("p" + place)))
                        .isCloseTo(guess.get(1).asDouble(), within(TOLERANCE));
            }
        });
    }
}
