package org.arboretum.site.classifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.arboretum.frozen.FrozenLink;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A dataset that the first release began, and of which only the manifest is left. */
class ReleasedDatasetTest {
    private static final Path RELEASED = FrozenLink.FOLDER.resolve("dataset");

    @Test
    void itIsResumedAndThenScored(@TempDir Path folder) throws IOException {
        Path dataset = Files.createDirectory(folder.resolve("trees"));
        Path manifest = Files.copy(RELEASED.resolve("manifest.csv"), dataset.resolve("manifest.csv"));
        List<String> pictures = Files.readAllLines(manifest).stream()
                .skip(1)
                .map(row -> row.split(",")[0])
                .toList();

        Cli.run("dataset", RELEASED.resolve("recipe.yaml"), "--size=8", "-o", dataset)
                .succeeded();

        assertThat(manifest).hasSameBinaryContentAs(RELEASED.resolve("manifest.csv"));
        assertThat(pictures)
                .hasSize(7)
                .allSatisfy(name -> assertThat(dataset.resolve(name)).isNotEmptyFile());

        Path model = TinyModel.usual(folder.resolve("tiny.onnx"));
        Path labels = Files.writeString(folder.resolve("labels.txt"), "rose\ntree\nsky\n");
        Path each = folder.resolve("each.csv");
        Cli scored = Cli.run("score", dataset, "--model", model, "--labels", labels, "--logits", "--each", each)
                .succeeded();

        assertThat(scored.out().lines().skip(1))
                .as("a row for each parameter set")
                .hasSize(3);
        assertThat(each).content().contains(pictures);
    }
}
