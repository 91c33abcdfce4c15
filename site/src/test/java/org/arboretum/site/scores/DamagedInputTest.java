package org.arboretum.site.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.site.classifier.ModelFile;
import org.arboretum.site.classifier.ModelFlags;
import org.arboretum.site.classifier.ModelFormat;
import org.arboretum.site.content.StandaloneFile;
import org.arboretum.site.dataset.DatasetFile;
import org.arboretum.site.dataset.DatasetManifest;
import org.arboretum.site.dataset.Shard;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.testing.Fuzzer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to the files and options of a study, the outcome is a result or a refusal. */
class DamagedInputTest {
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            " ",
            "-",
            ".",
            "%",
            "0",
            "1e999",
            "1e-320",
            "NaN",
            "\0",
            "🌳",
            "p_",
            "p1",
            "tree.",
            "seed",
            "plant",
            "?",
            "&",
            "=",
            "{",
            "}",
            "[",
            "]",
            ":",
            "/",
            "$1",
            "\\",
            "99999999999");

    @TempDir
    Path folder;

    private static void survives(String sound, int rounds, Fuzzer.Reader<String> reader) throws IOException {
        Fuzzer.text(List.of(sound), PIECES, rounds, reader);
    }

    private Path write(String name, String text) throws IOException {
        return Files.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aScoresFile() throws IOException {
        String sound = """
                family,e,turns,p_tree,sd,n,class1,p1,note
                branching,2,golden,0.25,0.01,5,oak,0.5,"a, b"
                branching,3,golden,0.5,0.02,5,elm,0.5,
                branching,3,triangle,0.75,,1,,,
                """;
        Fuzzer.textWithoutRefusal(List.of(sound), PIECES, 1500, text -> {
            Problems problems = new Problems();
            ScoreSheet sheet = ScoreSheet.read(
                    new Node.Scalar(new Origin("a.yaml", 1), "a.csv"), new ScoreFiles(), name -> text, null, problems);
            assertThat(problems.hasErrors()).isEqualTo(sheet == null);
            if (sheet != null) {
                sheet.ranked()
                        .forEach(row -> assertThat(sheet.ranking()
                                        .lineOf(row.tree())
                                        .standing()
                                        .value()
                                        .english())
                                .isNotBlank());
                assertThat(sheet.charts(Language.ENGLISH).stream()
                                .flatMap(charts -> charts.plots().stream())
                                .map(Plot::svg))
                        .noneMatch(svg -> svg.contains("NaN"));
            }
            return sheet != null;
        });
    }

    @Test
    void aManifest() throws IOException {
        survives("file,class,tree\ntrain/a/0.png,a,branching?e=2&seed=3\n", 300, text -> {
            write(DatasetManifest.FILE, text);
            return !DatasetManifest.read(folder, warning -> {}).isEmpty();
        });
    }

    @Test
    void aRecipe() throws IOException {
        String sound =
                "tree: {family: branching}\ngrid: {e: [2, 3]}\nsets:\n  - {class: \"oak-{e}\", seeds: 2, tree: {b: 2}}\n";
        survives(sound, 300, text -> {
            Problems problems = new Problems();
            DatasetFile.read(new StandaloneFile(write("set.yaml", text), problems), null, problems);
            return !problems.hasErrors();
        });
    }

    @Test
    void labelsAndOptions() throws IOException {
        Path model = write("model.onnx", "a model");
        survives("rose\ntree\nsky\n", 200, text -> describes(model, write("labels.txt", text), "tree"));
        Path labels = write("labels.txt", "rose\ntree\nsky, heaven\n");
        survives("tree,heaven+rose", 200, text -> describes(model, labels, text));
        survives("12/34", 500, text -> Shard.parse(text).count() > 0);
        // Sound numbers let the command go on to its source, which is missing.
        survives(
                "0.485,0.456,0.406",
                60,
                text -> Cli.run(
                                "score",
                                "none",
                                "--model",
                                model,
                                "--labels",
                                labels,
                                "--mean=" + text,
                                "--std=" + text)
                        .refusal()
                        .contains("none"));
    }

    private static boolean describes(Path model, Path labels, String wanted) {
        ModelFlags flags = new ModelFlags(
                new ModelFlags.Input(null, null, false, false, null, null),
                new ModelFlags.Output(labels, List.of(wanted), null, null, false, null, null),
                true);
        ModelFile.requireSameLabels(List.of(new ModelFile(model, flags, warning -> {})));
        return true;
    }

    @Test
    void theStartOfAModel() throws IOException {
        Path model = folder.resolve("model.onnx");
        List<String> starts = List.of("PK\3\4 a zip", "\u0080\2 a pickle", "1234TFL3", " <html>", "\10\7 a model");
        Fuzzer.text(starts, PIECES, 200, start -> {
            Files.write(model, start.getBytes(StandardCharsets.ISO_8859_1));
            return ModelFormat.locate(model).equals(model);
        });
    }

    @Test
    void aFilterOfRows() throws IOException {
        String scores = "family,e,turns,p_tree\nbranching,2,golden,0.25\nbranching,3,golden,0.5\n";
        ScoreList all = ScoreList.read("a.csv", scores, null, new Problems());
        survives("2.0", 200, value -> all.where(Map.of("e", value)).entries().size() == 1);
        survives(
                "turns",
                200,
                name -> all.where(Map.of(name, "golden")).entries().size() == 2);
    }

    @Test
    void twoFilesToCompare() throws IOException {
        String sound = "family,e,b,p_tree\nbranching,2,1,0.25\nbranching,3,1,0.5\nbranching,4,2,0.5\nbranching,5,2,1\n";
        ScoreList other = ScoreList.read("a.csv", sound, null, new Problems());
        survives(sound, 300, text -> {
            ScoreList damaged = ScoreList.read("b.csv", text, null, new Problems());
            if (damaged != null) {
                Scatter scatter = Scatter.of(
                        Comparison.of(other, damaged, List.of()), Message.EMPTY, Message.EMPTY, Language.ENGLISH);
                assertThat(scatter.toString()).doesNotContain("NaN");
            }
            return damaged != null;
        });
    }
}
