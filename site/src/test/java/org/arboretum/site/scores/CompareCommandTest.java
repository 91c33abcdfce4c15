package org.arboretum.site.scores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.site.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class CompareCommandTest {
    @TempDir
    Path folder;

    private Cli compare(String first, String second, String... more) throws IOException {
        Stream<Object> files = Stream.of(
                "compare",
                Files.writeString(folder.resolve("a.csv"), first),
                Files.writeString(folder.resolve("b.csv"), second));
        return Cli.run(Stream.concat(files, Stream.of(more)).toArray());
    }

    /** Trees of elongation 1, 2, 3 and so on. */
    private static String table(String tree, double... scores) {
        return IntStream.range(0, scores.length)
                .mapToObj(i -> tree + "," + (i + 1) + "," + scores[i] + "\n")
                .collect(Collectors.joining("", "tree,e,p_tree\n", ""));
    }

    /** The expected values are SciPy's, from spearmanr and ttest_rel. */
    @Test
    void tiedScoresShareTheirRanks() throws IOException {
        JsonNode result = compare(
                        table("branching", .1, .2, .2, .4, .4, .4, .9, .05),
                        table("branching", .3, .1, .5, .5, .7, .2, .8, .1))
                .json();

        assertThat(Stream.of(
                                "/n",
                                "/spearman",
                                "/spearmanInterval/0",
                                "/spearmanInterval/1",
                                "/meanDifference",
                                "/meanDifferenceInterval/0",
                                "/meanDifferenceInterval/1",
                                "/secondHigher")
                        .mapToDouble(key -> result.at(key).asDouble())
                        .toArray())
                .containsExactly(
                        new double[] {8, 0.720622, -0.0746797, 0.955608, 0.06875, -0.0907174, 0.228217, 5},
                        within(1e-6));
    }

    @Test
    void rowsPairWhateverTheirOrderSeedStyleAndSpellingAndTheRestAreReported() throws IOException {
        Cli run = compare(
                table("branching?seed=4&palette=gold", 0.1, 0.2, 0.3, 0.9),
                "e;p_tree\n3,0;10%\n7;0,5\n1;0,8\n2;0,25\n");
        JsonNode result = run.json();

        assertThat(result.get("spearman").asDouble()).isEqualTo(-1);
        assertThat(result.get("largestDifference").asDouble()).isEqualTo(0.7);
        assertThat(result.at("/onlyInFirst/0/row").asString()).contains("e=4&");
        assertThat(result.at("/onlyInSecond/0/line").asInt()).isEqualTo(3);
        assertThat(run.err()).contains("b.csv names no family", "a.csv: 1 of its 4 rows has no partner", "line 5.");
    }

    @Test
    void styleCountsWhereAFileHasOneShapeInSeveral() throws IOException {
        JsonNode result = compare(
                        "family,palette,p_tree\nvee,gold,0.1\nvee,ink,0.5\n", "family,palette,p_tree\nvee,ink,0.75\n")
                .json();

        assertThat(result.get("meanDifference").asDouble()).isEqualTo(0.25);
        assertThat(result.get("onlyInFirst")).hasSize(1);
    }

    @Test
    void picturesPairByTheirNamesAndNeverWithTrees() throws IOException {
        String pictures = "file,p_tree\nx/a.png,0.1\nb.png,0.2\nc.png,0.3\n";

        assertThat(compare(pictures, "file,p_tree\nc.png,0.9\nx\\a.png,0.5\nb.png,0.4\n")
                        .json()
                        .get("spearman")
                        .asDouble())
                .isEqualTo(0.5);
        assertThat(compare(pictures, pictures + "b.png,0.5\n").refusal()).contains("Lines 3 and 5", "same picture");
        assertThat(compare(pictures, table("branching", 0.5)).refusal()).contains("One scores pictures");
    }

    @Test
    void differentTreesPairOnlyByTheParametersThatAreNamed() throws IOException {
        String shallow = table("branching?depth=5", 0.1, 0.2, 0.3);
        String deep = table("branching?depth=9", 0.2, 0.4, 0.6);
        String both = shallow + deep.substring(deep.indexOf('\n') + 1);

        assertThat(compare(shallow, deep).refusal()).contains("share no value of depth");
        assertThat(compare(both, both, "--by=e").refusal()).contains("agree in e");
        assertThat(compare(shallow, deep, "--by=ee").refusal()).contains("\"ee\"");
        for (Cli run : List.of(
                compare(shallow, deep, "--by=e"),
                compare(both, both, "--by=e,b", "--first=depth=5", "--second", "depth=9.0"))) {
            assertThat(run.json().get("meanDifference").asDouble()).isEqualTo(0.2);
        }
    }

    @Test
    void equalScoresOrTwoPairsHaveNoCorrelation() throws IOException {
        for (String other : List.of(table("branching", 0.5, 0.5, 0.5), table("branching", 0.1, 0.2))) {
            Cli run = compare(table("branching", 0.1, 0.2, 0.3), other);

            assertThat(run.json().get("spearman").isNull()).isTrue();
            assertThat(run.err()).contains("no rank correlation");
        }
    }
}
