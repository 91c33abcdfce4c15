package org.arboretum.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.site.testing.Cli;
import org.arboretum.site.testing.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command drops a warning, or passes over a flag in silence. */
class WarningsTest {
    private static final String DENSE = "branching?b=1&v=2";
    private static final String CLAMPED = "window?style=carved&area=0.0015";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "render vee?depth=2 --size=8 -o @t.svg | --dpi=300 | false",
                "render vee?depth=2 --size=8 -o @t.svg | --dpi=banana | true",
                "render vee?depth=2 --size=8 --animate=growth -o @t.png | --dpi=300 | false",
                "render vee?depth=2 --size=8 --animate=growth -o @t.gif | --dpi=0 | true",
                "render vee?depth=2 --size=8 -o @t.png | --max-elements=500 | false",
                "render vee?depth=2 --size=8 -o @t.png | --max-elements=5 | true",
                "render vee?depth=2 --size=8 --animate=growth -o @t.gif | --max-elements=many | true",
                "render branching?depth=2&flip=off --size=8 -o @t.png | seed=3 | false",
                "info plant?steps=2&flower=none | flowersize=0.3 | false",
                "dataset branching?depth=2 --size=8 --vary=b=1,2 -o @set | b=3 | false",
                "fit --tree branching?depth=12 | --column=2 | false",
                "fit --tree branching?depth=12 | --decimal=comma | false",
                "dataset branching?depth=2 --size=8 --validation=0 -o @set | --split-seed=2 | false",
                "dataset vee?depth=2 --size=8 --validation=0 -o @set | --seeds=3 | false"
            })
    void anIgnoredFlagSaysSoAndWhetherItsValueIsValid(String command, String flag, boolean invalid) {
        String name = flag.split("=")[0];
        assertThat(warnings(command)).noneMatch(line -> line.contains(name + " is ignored"));

        assertThat(warnings(command + " " + flag))
                .filteredOn(line -> line.startsWith("warning: " + name + " is ignored."))
                .singleElement()
                .matches(line -> line.contains("not valid") == invalid);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render vee?depth=2 --size=8 --dpi=300 -o @t.png",
                "render branching?depth=2&flip=off&seed=3 b=2 --size=8 -o @t.png",
                "render vee?depth=2 --size=8 --max-elements=500 -o @t.svg",
                "info cantor lock=balanced c=0.3",
                "dataset cantor lock=balanced --size=8 --validation=0 --vary=c=0.28,0.3 -o @set",
                "dataset branching?depth=2 --size=8 --seeds=3 --split-seed=2 --vary=b=1,2 -o @set"
            })
    void aFlagThatHasAnEffectGivesNoWarning(String command) {
        assertThat(warnings(command)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render # --size=8 -o @t.png",
                "render # --size=8 -o @t.svg",
                "render # --size=8 --animate=growth --seconds=0.1 -o @t.gif",
                "info #",
                "dataset # --size=8 --seeds=1 -o @set"
            })
    void aModelsWarningIsGivenOnce(String command) {
        assertThat(warnings(command.replace("#", CLAMPED)))
                .filteredOn(line -> line.contains("area bound cannot go below"))
                .hasSize(1);
    }

    @Test
    void fitGivesItsTreesWarning() {
        assertThat(warnings("fit --tree plant?odds=constant&p1=1&steps=40"))
                .anyMatch(line -> line.contains("Growth stopped"));
    }

    @Test
    void anAnimationSaysOnceThatItIsDrawnCoarser() {
        assertThat(warnings("render " + DENSE + " --size=256 --animate=growth --seconds=0.1 -o @t.gif"))
                .singleElement()
                .asString()
                .contains("drawn with less detail");
    }

    @Test
    void aDatasetCountsItsCoarsePicturesAndAResumedRunRepeatsThat() throws IOException {
        String command = "dataset " + DENSE + " --size=256 --seeds=2 --validation=0 --class=dense -o @set";
        List<String> first = warnings(command);

        assertThat(first)
                .singleElement()
                .asString()
                .matches("warning: train/dense/000000.png and 1 more: .*less detail.");
        assertThat(warnings(command)).isEqualTo(first);
        assertThat(Images.read(folder.resolve("set/train/dense/000000.png")).width())
                .isEqualTo(256);
    }

    @Test
    void aDatasetNamesTheValuesThatItDoesNotUse() throws IOException {
        Files.writeString(folder.resolve("set.yaml"), """
                tree: {family: plant, steps: 2, flower: none}
                seeds: banana
                sets: [{seeds: 2, grid: {flowersize: [0.2, 0.3]}}]
                """);

        assertThat(warnings("dataset @set.yaml --size=8 -o @set"))
                .satisfiesExactly(
                        line -> assertThat(line).contains("set.yaml:2: Every set has its own seeds"),
                        line -> assertThat(line).contains("flowersize is varied, but"));
    }

    @Test
    void aDatasetWarnsOfAValueThatNoSetUses() throws IOException {
        Files.writeString(folder.resolve("set.yaml"), """
                tree: {family: plant, steps: 2, flower: none, leaf: none, flowersize: 0.3, leafsize: 0.3}
                seeds: 2
                sets: [{class: a, grid: {leaf: [none, oak]}}, {class: b}]
                """);
        assertThat(warnings("dataset @set.yaml --size=8 -o @set"))
                .singleElement()
                .asString()
                .contains("set.yaml:1: flowersize is ignored.");
    }

    /** An @ stands for the test's folder. */
    private List<String> warnings(String command) {
        Object[] words = Stream.of(command.split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray();
        return Cli.run(words).succeeded().warnings();
    }
}
