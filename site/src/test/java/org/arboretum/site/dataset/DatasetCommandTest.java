package org.arboretum.site.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.link.Families;
import org.arboretum.site.content.StandaloneFile;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Family;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetCommandTest {
    @TempDir
    Path folder;

    private Cli dataset(String name, Object... more) {
        List<Object> words = new ArrayList<>(List.of("dataset", "branching", "depth=5", "--size", 24));
        words.addAll(List.of("--vary", "b=1.5,2", "--vary", "angle=50,70,90", "-o", folder.resolve(name)));
        words.addAll(List.of(more));
        return Cli.run(words.toArray());
    }

    /** Every file under a folder, with its bytes. */
    private Map<String, ByteBuffer> files(String name) throws IOException {
        Map<String, ByteBuffer> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder.resolve(name))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.resolve(name).relativize(file).toString(), ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        return files;
    }

    private Map<String, Long> folders(String name) throws IOException {
        return files(name).keySet().stream()
                .filter(file -> file.endsWith(".png"))
                .collect(Collectors.groupingBy(file -> Path.of(file).getParent().toString(), Collectors.counting()));
    }

    @Test
    void eachParameterSetIsAClassOnBothSidesOfTheSplit() throws IOException {
        dataset("set").succeeded();

        assertThat(folders("set"))
                .hasSize(12)
                .containsEntry("train/b=1.5_angle=50", 4L)
                .allSatisfy((name, count) -> assertThat(count).isEqualTo(name.startsWith("train/") ? 4 : 1));
    }

    @Test
    void theManifestNamesEachPictureAndTheTreeThatRenderDrawsAlike() throws IOException {
        dataset("set").succeeded();
        List<String> lines = Files.readAllLines(folder.resolve("set/manifest.csv"));

        assertThat(lines).hasSize(31).first().isEqualTo("file,split,class,pixels,b,angle,seed,tree");
        String[] last = lines.get(30).split(",");
        assertThat(last).containsSequence("b=2_angle=90", "24", "2", "90", "5");
        Cli.run(
                        "render",
                        "branching",
                        "depth=5",
                        "b=2",
                        "angle=90",
                        "seed=5",
                        "--size",
                        24,
                        "-o",
                        folder.resolve("one.png"))
                .succeeded();
        assertThat(Images.read(folder.resolve("set").resolve(last[0])).pixels())
                .isEqualTo(Images.read(folder.resolve("one.png")).pixels());
        assertThat(lines.stream().skip(1).map(line -> line.split(",")[0]))
                .containsExactlyInAnyOrderElementsOf(files("set").keySet().stream()
                        .filter(file -> file.endsWith(".png"))
                        .toList());
    }

    @Test
    void aClassPatternGathersSeveralParameterSets() throws IOException {
        dataset("set", "--class", "wide-{angle}", "--validation", "0.3").succeeded();

        assertThat(folders("set"))
                .hasSize(6)
                .containsEntry("train/wide-70", 7L)
                .containsEntry("validation/wide-70", 3L);
    }

    @Test
    void shardsMakeTheBytesOfOneRun() throws IOException {
        dataset("whole").succeeded();
        assertThat(dataset("parts", "--shard", "4/4").succeeded().out()).startsWith("Drew 7 of the 30");
        assertThat(files("parts")).hasSize(8);
        IntStream.of(1, 2, 3)
                .parallel()
                .forEach(shard -> dataset("parts", "--shard", shard + "/4").succeeded());

        assertThat(files("parts")).isEqualTo(files("whole"));
    }

    @Test
    void aSecondRunDrawsOnlyWhatIsMissingOrCutShort() throws IOException {
        dataset("set").succeeded();
        Map<String, ByteBuffer> whole = files("set");
        List<String> names = List.copyOf(whole.keySet());
        Files.delete(folder.resolve("set").resolve(names.get(3)));
        Files.write(
                folder.resolve("set").resolve(names.get(9)),
                Arrays.copyOf(whole.get(names.get(9)).array(), 60));
        Files.writeString(folder.resolve("set/train/" + AtomicFile.UNFINISHED_PREFIX + "1f"), "half");

        assertThat(dataset("set").succeeded().out()).contains("Drew 2 ", "28 were there");
        assertThat(files("set")).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource({"--seeds,6", "--split-seed,2", "--validation,0.4", "--class,oak"})
    void anotherDatasetIsNotMixedIn(String option, String value) throws IOException {
        dataset("set").succeeded();
        Map<String, ByteBuffer> before = files("set");

        assertThat(dataset("set", option, value).refusal()).contains("holds another dataset");
        assertThat(files("set")).isEqualTo(before);
    }

    @Test
    void aFolderOfOtherFilesIsLeftAlone() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("thesis.txt"), "words");

        assertThat(dataset("mine").refusal()).contains("holds other files");
        assertThat(files("mine")).containsOnlyKeys("thesis.txt");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shard      | 0/4        | i from 1 to n
            --shard      | 5/4        | i from 1 to n
            --split-seed | x          | --split-seed must be
            --seeds      | 200000     | 1200000 pictures. The limit is 1000000
            --vary       | b=3,4      | b is varied twice
            --vary       | e=2,2.0    | twice
            --vary       | e=2,500    | e must be a number from 0.01 to 100
            --vary       | seed=1,2   | number of seeds
            --vary       | e          | --vary must be like
            --class      | ../up      | cannot name a folder
            --class      | test-oak   | takes for the name of a split
            --class      | a-{angel}  | Did you mean "angle"
            --validation | 20         | from 0 to 0.9
            """)
    void badInputIsRefusedBeforeAnythingIsWritten(String option, String value, String message) {
        assertThat(dataset("set", option, value).refusal()).contains(message);
        assertThat(folder.resolve("set")).doesNotExist();
    }

    @Test
    void classesOfOnePictureAreNotSplit() throws IOException {
        assertThat(dataset("set", "--seeds", 1, "--validation", 0.2).refusal())
                .contains("A class of one picture cannot be split");
        assertThat(dataset("set", "--seeds", 1).succeeded().err()).contains("none is held out");
        assertThat(folders("set").keySet()).hasSize(6).allMatch(name -> name.startsWith("train/"));
    }

    @Test
    void seedsThatChangeNothingAreWarnedOf() {
        assertThat(dataset("set", "--vary", "flip=random,off").succeeded().err())
                .contains("pictures repeat");
    }

    @Test
    void everyFamilyMakesADataset() throws IOException {
        for (Family family : Families.ALL) {
            Cli.run(
                            "dataset",
                            family.name(),
                            "--seeds",
                            1,
                            "--validation",
                            0,
                            "--size",
                            16,
                            "-o",
                            folder.resolve(family.name()))
                    .succeeded();

            assertThat(Images.read(folder.resolve(family.name() + "/train/" + family.name() + "/000000.png"))
                            .width())
                    .isEqualTo(16);
        }
    }

    @Test
    void setsTakeWhatTheyLackFromTheTopOfTheFile() throws IOException {
        Path recipe = Files.writeString(folder.resolve("two.yaml"), """
                tree: {family: branching, depth: 4}
                grid: {e: [2, 3]}
                seeds: 3
                sets:
                  - {class: palm, tree: {angle: 30}}
                  - {class: oak, grid: {b: [1.5, 2, 3]}, seeds: 2}
                """);
        Cli.run("dataset", recipe, "--size", 16, "--validation", 0, "-o", folder.resolve("set"))
                .succeeded();

        assertThat(folders("set")).isEqualTo(Map.of("train/palm", 6L, "train/oak", 6L));
        assertThat(DatasetManifest.read(folder.resolve("set"), Assertions::fail)
                        .get(5)
                        .tree()
                        .text())
                .contains("e=3&", "angle=30&", "depth=4&", "seed=3&");
    }

    @Test
    void aMistakeInTheFileIsReportedWithItsLine() throws IOException {
        Path recipe =
                Files.writeString(folder.resolve("bad.yaml"), "tree: {family: branching}\ngrid:\n  angel: [50, 60]\n");

        assertThat(Cli.run("dataset", recipe, "-o", folder.resolve("set")).refusal())
                .contains("bad.yaml:3", "\"angle\"");
    }

    @Test
    void theExampleIsThePapersStudy() throws IOException {
        Problems problems = new Problems();
        List<Sweep> sweeps = DatasetFile.read(
                new StandaloneFile(Path.of("../examples/realism-study.yaml"), problems), null, problems);
        Dataset study = new Dataset(sweeps, new Split(0.2, 1), 224);

        assertThat(problems.lines()).isEmpty();
        assertThat(IntStream.range(0, study.size())
                        .mapToObj(i -> study.example(i).tree())
                        .distinct())
                .hasSize(625);
        assertThat(study.example(0).tree().text()).startsWith("branching?e=2&b=1.5&angle=70&v=1&");
        assertThat(study.example(624).tree().text()).startsWith("branching?e=6&b=2.5&angle=110&v=1&");
    }
}
