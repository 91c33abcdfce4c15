package org.arboretum.site.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.arboretum.site.image.PictureFile;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Samples;
import org.junit.jupiter.api.Assertions;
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
        ModelFlags flags = new ModelFlags(
                new ModelFlags.Input(null, null, true, false, null, null),
                new ModelFlags.Output(
                        Samples.at("classifier/labels.txt"), List.of("tree"), null, null, false, null, null),
                true);
        ModelFile model = new ModelFile(Samples.at("classifier/doodlenet.onnx"), flags, Assertions::fail);

        assertThat(expected().size()).isEqualTo(15);
        try (Network network = Network.open(model)) {
            expected()
                    .forEachEntry((name, answer) -> assertThat(network.classify(
                                            PictureFile.read(Samples.at("classifier/samples/" + name), warning -> {}),
                                            new float[1])
                                    .probabilities)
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
