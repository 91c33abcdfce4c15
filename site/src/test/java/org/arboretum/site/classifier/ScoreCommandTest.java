package org.arboretum.site.classifier;

import static org.arboretum.site.classifier.TinyModel.BYTES;
import static org.arboretum.site.classifier.TinyModel.FLOAT;
import static org.arboretum.site.classifier.TinyModel.OPEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arboretum.site.csv.CsvTable;
import org.arboretum.site.dataset.DatasetManifest;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreCommandTest extends ScoringFolder {
    static List<Map<String, String>> rows(String csv) {
        CsvTable table = CsvTable.parse(csv, "class1"::equals);
        return table.rows().stream()
                .map(row ->
                        table.header().stream().collect(Collectors.toMap(name -> name, name -> table.cell(row, name))))
                .toList();
    }

    private double treeScore(Object... more) {
        return Double.parseDouble(
                rows(score(pictures, more).succeeded().out()).get(0).get("p_tree"));
    }

    @Test
    void theColumnsAreThoseOfTheTableInThePaper() {
        // exp(0.8), exp(0.4) and exp(0.2) over their sum.
        assertThat(score(pictures, "--logits").succeeded().out().lines())
                .containsExactly(
                        "file,p_tree,sd,n,class1,class2,class3,p1,p2,p3",
                        "plain.png,0.450627,,1,tree,sky,rose,0.450627,0.302064,0.247309");
    }

    @Test
    void aGallerysTreesGiveTheirWarningsAndAnUnusedOptionSaysSo() throws IOException {
        Path gallery = Files.writeString(folder.resolve("dense.yaml"), """
                sections:
                  - tree: "branching?b=1&v=2&flip=off&view=0,0,1,1"
                  - tree: {family: window, style: carved, area: 0.0015}
                """);
        TinyModel.write(model, FLOAT, List.of(OPEN, 3, OPEN, OPEN), List.of(2, 3), true);

        assertThat(score(gallery, "--size=256").succeeded().err())
                .contains("drawn with less detail", "area bound cannot go below", "dense.yaml:2: view has no effect");
    }

    @Test
    void aDatasetsPicturesBringTheirWarnings() {
        Path set = folder.resolve("set");
        Cli.run("dataset", "window?style=carved&area=0.0015", "--seeds=1", "--size=8", "-o", set)
                .succeeded();

        assertThat(score(set, "--logits").succeeded().err())
                .containsPattern("000000.png: .*area bound cannot go below");
    }

    @Test
    void flagsWithNoEffectSaySo() throws IOException {
        Path gallery = Files.writeString(folder.resolve("vee.yaml"), "sections: [{tree: {family: vee, depth: 2}}]");

        assertThat(score(gallery, "--logits", "--seeds=3", "--runtime", labels)
                        .succeeded()
                        .err())
                .contains("--seeds is ignored")
                .containsPattern("--runtime is ignored.*not valid either");
        assertThat(score(gallery, "--logits").succeeded().err()).doesNotContain("warning");
    }

    @Test
    void theLayoutAndTheSizeAreReadFromTheModel() throws IOException {
        Map<List<Integer>, List<Integer>> shapes = Map.of(
                List.of(1, 5, 9, 3), List.of(1, 2),
                List.of(4, 3, 30, 7), List.of(2, 3),
                List.of(OPEN, 3, OPEN, OPEN), List.of(2, 3),
                List.of(OPEN, OPEN, OPEN, 3), List.of(1, 2));
        for (List<Integer> shape : shapes.keySet()) {
            TinyModel.write(model, FLOAT, shape, shapes.get(shape), true);

            assertThat(treeScore()).as("%s", shape).isCloseTo(softmax(0.8, 0.2, 0.4), within(2e-4));
        }
    }

    @Test
    void invertingComesBeforeNormalising() {
        assertThat(treeScore("--logits", "--invert", "--mean", "0.1,0.3,0.5", "--std", "0.5"))
                .isCloseTo(softmax((0.2 - 0.3) / 0.5, (0.8 - 0.1) / 0.5, (0.6 - 0.5) / 0.5), within(1e-5));
    }

    @Test
    void aModelOfBytesGetsThemAsTheyAre() throws IOException {
        paint(0xff010402);
        TinyModel.write(model, BYTES, List.of(1, 8, 8, 3), List.of(1, 2), true);

        assertThat(treeScore()).isCloseTo(softmax(4, 1, 2), within(1e-5));
    }

    @Test
    void aTransparentPictureLiesOnWhite() throws IOException {
        paint(0x3300ff00);

        assertThat(treeScore("--logits")).isCloseTo(softmax(1, 0.8, 0.8), within(1e-5));
    }

    @Test
    void aSetsMeanAndDeviationAreOverItsSeedsAndModels() throws IOException {
        Path set = folder.resolve("set");
        Cli.run("dataset", "branching", "depth=6", "--vary", "e=1,4", "--seeds", 3, "--size", 8, "-o", set)
                .succeeded();
        Path each = folder.resolve("each.csv");
        List<Map<String, String>> rows =
                rows(score(set, "--model", model, "--logits", "--std", "1", "--std", "0.1", "--each", each)
                        .succeeded()
                        .out());

        assertThat(rows).extracting(row -> row.get("e") + " of " + row.get("n")).containsExactly("1 of 6", "4 of 6");
        assertThat(rows(Files.readString(each))).hasSize(12);
        List<Double> expected = new ArrayList<>();
        for (DatasetManifest.Entry entry :
                DatasetManifest.read(set, Assertions::fail).subList(0, 3)) {
            int[] pixels = Images.read(set.resolve(entry.file())).pixels();
            double[] means = IntStream.of(8, 16, 0)
                    .mapToDouble(shift -> Arrays.stream(pixels)
                                    .map(pixel -> pixel >> shift & 0xff)
                                    .average()
                                    .orElseThrow()
                            / 255)
                    .toArray();
            expected.add(softmax(means[0], means[1], means[2]));
            expected.add(softmax(10 * means[0], 10 * means[1], 10 * means[2]));
        }
        double mean = expected.stream().mapToDouble(p -> p).sum() / 6;
        double deviation = Math.sqrt(
                expected.stream().mapToDouble(p -> (p - mean) * (p - mean)).sum() / 5);
        assertThat(Double.parseDouble(rows.get(0).get("p_tree"))).isCloseTo(mean, within(1e-5));
        assertThat(Double.parseDouble(rows.get(0).get("sd"))).isCloseTo(deviation, within(1e-5));
    }

    @Test
    void aGalleryScoresLikeADatasetOfItsTreesBeforeItsScoresFileExists() throws IOException {
        Path gallery = Files.writeString(folder.resolve("mine.yaml"), """
                scores: scores.csv
                sections:
                  - {tree: {family: branching, depth: 6}, columns: {e: [1, 4]}}
                  - {tree: {family: branching, depth: 6, e: 4}}
                """);
        Path set = folder.resolve("set");
        Cli.run("dataset", "branching", "depth=6", "--vary", "e=1,4", "--seeds", 3, "--size", 8, "-o", set)
                .succeeded();
        score(gallery, "--logits", "--seeds", 3, "-o", folder.resolve("scores.csv"))
                .succeeded();

        assertThat(folder.resolve("scores.csv"))
                .hasContent(score(set, "--logits").succeeded().out());
    }

    @Test
    void aParameterKeepsAColumnWhereItsNameIsOneOfTheTables() {
        Path set = folder.resolve("set");
        Cli.run("dataset", "plant", "--vary", "p1=0.3,0.4", "--seeds", 2, "--size", 8, "-o", set)
                .succeeded();

        assertThat(rows(score(set, "--logits").succeeded().out()))
                .extracting(row -> row.get("tree.p1"))
                .containsExactlyInAnyOrder("0.3", "0.4");
    }

    @Test
    void anUnfinishedDatasetIsRefused() {
        Path set = folder.resolve("set");
        Cli.run("dataset", "branching", "depth=2", "--size", 8, "--shard", "1/2", "-o", set)
                .succeeded();

        assertThat(score(set, "--logits").refusal()).contains("lacks 2 of its 5 pictures");
    }

    @Test
    void aLabelIsNeverAFormula() throws IOException {
        Files.writeString(labels, "\uFEFF=1+1\r\nPalm_Tree\r\n@sky, blue\r\n\r\n");

        assertThat(score(pictures, "--logits", "--class", "palm tree")
                        .succeeded()
                        .out())
                .contains("p_Palm_Tree", ",Palm_Tree,\"'@sky, blue\",'=1+1,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --class | tre        | no class "tre". Did you mean "tree"?
            --std   | 0          | above 0
            --mean  | 1,2        | one number, or three
            --size  | 16         | takes only 8x8
            --seeds | 2          | is for a gallery
            --model | none.onnx  | none.onnx does not exist
            -o      | tiny.onnx  | ends in .csv
            """)
    void aWrongOptionIsNamed(String option, String value, String message) {
        assertThat(score(pictures, "--logits", option, value).refusal()).contains(message);
    }

    @Test
    void aWrongNumberOfLabelsIsRefused() throws IOException {
        Files.writeString(labels, "rose\ntree\n");

        assertThat(score(pictures, "--logits").refusal()).contains("tiny.onnx", "gives 3 classes", "names 2");
    }

    @Test
    void logitsAndProbabilitiesAreNotTakenForEachOther() throws IOException {
        assertThat(score(pictures).refusal()).contains("add --logits");
        TinyModel.write(model, FLOAT, List.of(1, 3, 8, 8), List.of(2, 3), true);
        assertThat(score(pictures, "--logits").refusal()).contains("Leave out --logits");
    }

    @Test
    void whatIsNoClassifierOfPicturesIsRefused() throws IOException {
        TinyModel.write(model, FLOAT, List.of(OPEN, 3, 64), List.of(2), true);
        assertThat(score(pictures).refusal()).contains("shape [any, 3, 64]");
        Files.writeString(model, "PK not a model");
        assertThat(score(pictures).refusal()).contains("tiny.onnx", "cannot load it as an ONNX model");
    }
}
