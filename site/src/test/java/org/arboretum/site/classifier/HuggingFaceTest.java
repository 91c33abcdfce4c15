package org.arboretum.site.classifier;

import static org.arboretum.site.classifier.TinyModel.FLOAT;
import static org.arboretum.site.classifier.TinyModel.OPEN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models with the files that Hugging Face keeps beside them. The picture's bytes are 51, 204 and 102. */
class HuggingFaceTest extends ScoringFolder {
    private static final String LABELS = "'id2label': {'2': 'sky', '0': 'rose', '1': 'tree '}";

    @BeforeEach
    void anExport() throws IOException {
        export(model, FLOAT);
        write("config.json", LABELS);
        write("preprocessor_config.json", "'image_mean': 0.5, 'image_std': 0.25, 'size': 8");
    }

    private static void export(Path file, int type) throws IOException {
        TinyModel.write(
                file,
                type,
                List.of(OPEN, OPEN, OPEN, OPEN),
                TinyModel.mean(List.of(2, 3)),
                TinyModel.node("Identity", "means", "logits"));
    }

    private Path write(String name, String members) throws IOException {
        return Files.writeString(folder.resolve(name), "{" + members.replace('\'', '"') + "}");
    }

    private Cli run(Object... more) {
        return Cli.run(Stream.concat(Stream.of("score", pictures, "--model", model), Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'image_mean': [0.1, 0.3, 0.5], 'image_std': [0.5, 0.25, 0.1]                       | 0.2   | 2    | -1
            'do_normalize': false, 'image_mean': 0.5, 'image_std': 0.5                         | 0.2   | 0.8  | 0.4
            'do_rescale': false, 'image_mean': [51, 102, 0], 'image_std': 51                   | 0     | 2    | 2
            'rescale_factor': 0.01, 'do_normalize': false                                      | 0.51  | 2.04 | 1.02
            'rescale_factor': 0.01, 'rescale_offset': true, 'image_mean': 1, 'image_std': [1, 2, 4] | -1.49 | 0.02 | -0.245
            'image_mean': 0, 'image_std': 0.5, 'include_top': true                             | 0.8   | 3.2  | 1.6
            'feature_extractor_type': 'MobileViTFeatureExtractor', 'do_flip_channels': true    | 0.4   | 0.8  | 0.2
            'image_processor_type': 'MobileViTImageProcessor', 'do_flip_channel_order': false  | 0.2   | 0.8  | 0.4
            """)
    void aPictureIsScaledAsTheProcessorWould(String members, double first, double second, double third)
            throws IOException {
        write("preprocessor_config.json", members + ", 'size': 8");

        assertScore(run("--class=rose"), softmax(first, second, third));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'size': 12                                                             | 12x12
            'size': [6, 12]                                                        | 12x6
            'size': {'height': 6, 'width': 12}                                     | 12x6
            'size': {'shortest_edge': 12, 'longest_edge': 40}, 'crop_pct': 0.875   | 12x12
            'size': {'shortest_edge': 20}, 'crop_size': {'height': 9, 'width': 7}  | 7x9
            'size': 20, 'crop_size': 9, 'do_center_crop': false                    | 20x20
            'size': null                                                           | 10x10
            """)
    void everySpellingOfTheSizeIsRead(String members, String size) throws IOException {
        write("config.json", LABELS + ", 'image_size': 10");
        write("preprocessor_config.json", members);

        assertThat(run().succeeded().err()).contains("It gets " + size + " pictures (");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            config.json              | 'id2label': {'0': 'a', '1': 'tree', '3': 'c'}  | numbered from 0 with no gap
            config.json              | 'id2label': {'0': 'LABEL_0', '1': 'LABEL_1'}   | config.json has no class "tree"
            config.json              | 'id2label': {'0': 'a', '1': 'tree'}            | config.json names 2
            config.json              | 'problem_type': 'regression'                   | regression
            config.json              | 'colour': 'red'                                | Give --labels
            config.json              | 'id2label':                                    | not valid JSON at line 1
            preprocessor_config.json | 'do_normalize': true                           | Give --mean and --std
            preprocessor_config.json | 'image_processor_type': 'ViTImageProcessor'    | Give --mean and --std
            preprocessor_config.json | 'image_mean': [1, 2], 'image_std': 1           | one number, or three
            preprocessor_config.json | 'image_mean': 0, 'image_std': 0                | above 0
            preprocessor_config.json | 'size': {'edge': 8}                            | give --size
            """)
    void whatWouldHaveToBeGuessedIsRefused(String file, String members, String message) throws IOException {
        write(file, members);

        assertThat(run().refusal()).contains(message);
    }

    @Test
    void flagsComeBeforeTheFilesAndTheNoteSaysWhichWasUsed() throws IOException {
        Cli run = run("--std=2");
        assertScore(run, softmax(0.4, 0.1, 0.2));
        assertThat(run.err()).contains("mean 0.5 (preprocessor_config.json) and std 2 (--std)", "softmax");

        Files.writeString(labels, "tree\nrose\nsky\n");
        assertThat(score(pictures).err()).containsPattern("warning: Class 0 is \"tree\" .* but \"rose\"");
        assertScore(score(pictures, "--no-config", "--logits", "--size=8"), softmax(0.2, 0.8, 0.4));
    }

    @Test
    void theProblemTypeChoosesTheSigmoid() throws IOException {
        write(
                "config.json",
                "'label2id': {'tree': 1, 'sky': '2', 'rose': 0}, 'problem_type': 'multi_label_classification'");

        assertScore(run(), sigmoid(1.2));
    }

    @Test
    void aRepositorysFolderServesAsTheModelAndBytesAreNotScaled() throws IOException {
        export(Files.createDirectory(folder.resolve("onnx")).resolve("model.onnx"), TinyModel.BYTES);
        paint(0xff010402);
        model = folder;

        assertScore(run(), softmax(4, 1, 2));
    }

    @Test
    void aConfigAloneScalesIfItSaysHowAndElseIsWarnedOf() throws IOException {
        Files.delete(folder.resolve("preprocessor_config.json"));
        assertThat(run("--size=8").succeeded().err()).containsPattern("warning: .*no preprocessor_config.json");

        write(
                "config.json",
                "'label_names': ['rose', 'tree', 'sky'],"
                        + " 'pretrained_cfg': {'input_size': [3, 8, 8], 'mean': [0, 0, 0], 'std': [0.5, 0.5, 0.5]}");
        assertScore(run(), softmax(1.6, 0.4, 0.8));
    }

    @Test
    void anyValueUnderAnyKeyGivesASettingOrARefusal() throws IOException {
        List<String> keys = List.of(("image_mean image_std do_normalize do_rescale rescale_factor rescale_offset size"
                        + " include_top crop_size do_center_crop image_processor_type id2label label2id")
                .split(" "));
        List<String> values = List.of(("0 -1 0.5 8 1e999 NaN 99999999999 true null 'a' '' [] {} [1,2,3] [[1]] [null,2]"
                        + " ['a','b'] {'0':'a'} {'a':0} {'0':null} {'width':4} {'shortest_edge':[]}")
                .split(" "));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            List<String> members = Stream.generate(() -> "'" + keys.get(random.nextInt(keys.size())) + "': "
                            + values.get(random.nextInt(values.size())))
                    .limit(3)
                    .toList();
            JsonFile file = JsonFile.read(write("random.json", String.join(",", members)));
            ImageProcessor processor = new ImageProcessor(file);
            List<Runnable> readings = List.of(
                    processor::size,
                    processor::crops,
                    () -> assertThat(processor.mean().value()).allMatch(Double::isFinite),
                    () -> assertThat(processor.deviation().value()).allMatch(value -> value > 0),
                    () -> assertThat(LabelsFile.in(file)).isNotEmpty());
            for (Runnable reading : readings) {
                try {
                    reading.run();
                } catch (BadInputException e) {
                    assertThat(e).hasMessageContaining("random.json");
                    refused++;
                }
            }
        }
        assertThat(refused).isBetween(400, 1600);
    }
}
