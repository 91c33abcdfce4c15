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
    private static final Path PHOTOS = FrozenLink.FOLDER.resolve("photo-dataset.csv");

    /** The first release knew fewer of the family's values, and left the base and joints at auto. */
    @Test
    void aDatasetOfPhotosIsResumedButNotWithOtherValues(@TempDir Path folder) throws IOException {
        Path dataset = Files.createDirectory(folder.resolve("trees"));
        Path manifest = Files.copy(PHOTOS, dataset.resolve("manifest.csv"));
        Path recipe = Files.writeString(folder.resolve("photos.yaml"), photoRecipe(3));
        Files.copy(FrozenLink.FOLDER.resolve("content/photos/fork.png"), folder.resolve("fork.png"));

        Cli.run("dataset", recipe, "--size=8", "-o", dataset).succeeded();
        assertThat(dataset.resolve("train/curl=5/000001.png")).isNotEmptyFile();
        assertThat(manifest).hasSameBinaryContentAs(PHOTOS);

        Path fresh = folder.resolve("fresh");
        Cli.run("dataset", recipe, "--size=8", "-o", fresh).succeeded();
        Cli.run("dataset", recipe, "--size=8", "-o", fresh).succeeded();
        assertThat(fresh.resolve("manifest.csv")).content().doesNotContain("base=auto", "joints=auto");

        Files.writeString(recipe, photoRecipe(4));
        assertThat(Cli.run("dataset", recipe, "--size=8", "-o", dataset).refusal())
                .contains("holds another dataset");
    }

    private static String photoRecipe(int generations) {
        return "tree: {family: photo, image: fork.png, generations: " + generations
                + "}\ngrid: {curl: [-5, 5]}\nseeds: 1\n";
    }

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
