package org.arboretum.site.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.site.testing.Cli;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds a small site whose scores are e/10 + b/100 + angle/1000, so that every mean can be worked out by hand. */
class ScorePagesTest {
    @TempDir
    static Path folder;

    private static Document gallery;

    private static Path buildSite(Path folder) throws IOException {
        Path content = Files.createDirectory(folder.resolve("content"));
        StringBuilder csv = new StringBuilder("family,depth,e,b,angle,p_tree,sd,n,class1,p1,my_note\n");
        for (int e : List.of(1, 2)) {
            for (int b : List.of(2, 10)) {
                for (int angle : List.of(50, 70)) {
                    double score = e / 10.0 + b / 100.0 + angle / 1000.0;
                    csv.append(
                            "branching,2,%s,%s,%s,%s,0.01,15,<b>oak</b>,0.5,<i>x</i>\n".formatted(e, b, angle, score));
                }
            }
        }
        Files.writeString(content.resolve("scores.csv"), csv);
        Files.writeString(content.resolve("mine.yaml"), """
                scores: {file: scores.csv, credit: From my <network>.}
                tree: {family: branching, depth: 2, angle: 50, seed: 4, background: paper}
                sections:
                  - {title: Grid, rows: {e: [1, 3]}, columns: {b: [2, 10]}}
                  - {title: Others, tree: {e: 9}}
                """);
        Files.writeString(content.resolve("theirs.csv"), """
                depth,e,b,angle,p_oak
                2,1,2,70,0.4
                2,1,10,70,0.1
                2,2,2,70,0.3
                2,3,2,70,0.9
                """);
        Files.writeString(content.resolve("both.yaml"), """
                tree: {family: branching, seed: 4, background: paper}
                sections:
                  - title: Compared
                    scores: {file: scores.csv, label: my <score>, where: {angle: 70.0}, compare: theirs.csv}
                  - {title: Means, scores: {file: scores.csv, show: [means]}}
                  - {title: Sorted, scores: {file: scores.csv, show: [sorted]}}
                """);
        Cli.run("build", content, "-o", folder.resolve("site")).succeeded();
        return folder.resolve("site/galleries/mine");
    }

    @BeforeAll
    static void build() throws IOException {
        gallery = Jsoup.parse(buildSite(folder).resolve("index.html"));
    }

    private static Document page(String address) throws IOException {
        return Jsoup.parse(
                folder.resolve("site/galleries/mine").resolve(address).normalize());
    }

    @Test
    void theRankingIsBestFirstWithAPictureOfEachTree() {
        assertThat(gallery.select(".score-ranking .score b").eachText())
                .containsExactly("0.3700", "0.3500", "0.2900", "0.2700", "0.2700", "0.2500", "0.1900", "0.1700");
        assertThat(gallery.select(".score-ranking thead th").eachText())
                .endsWith("Elongation", "Imbalance", "Angle", "My note");
        Element best = gallery.selectFirst(".score-ranking tbody tr");
        assertThat(best.select(".value").eachText()).startsWith("2", "10", "70°");
        assertThat(best.selectFirst("img").attr("alt")).isEqualTo("T(2, 10, 70°, 1)");
    }

    @Test
    void aRankedTreeTakesTheGallerysStyleAndSeedAndSoSharesItsPage() {
        assertThat(gallery.select(".score-ranking a").last().attr("href"))
                .isEqualTo(gallery.selectFirst("#grid td a").attr("href"));
    }

    @Test
    void eachPairOfParametersHasAHeatMapOfMeansAndTheBestAngleHasItsOwn() {
        Map<String, String> maps = gallery.select("figure:has(.score-map)").stream()
                .collect(Collectors.toMap(
                        map -> map.select("figcaption").text(),
                        map -> map.select("tbody").text()));

        assertThat(maps)
                .isEqualTo(Map.of(
                        "p(tree) by elongation and imbalance, averaged over angle", "1 0.180 0.260 2 0.280 0.360",
                        "p(tree) by elongation and angle, averaged over imbalance", "1 0.210 0.230 2 0.310 0.330",
                        "p(tree) by imbalance and angle, averaged over elongation", "2 0.220 0.240 10 0.300 0.320",
                        "p(tree) by elongation and imbalance, with the other values as in the best tree (angle = 70°)",
                                "1 0.190 0.270 2 0.290 0.370"));
        assertThat(gallery.selectFirst(".score-map").select("tbody td").eachAttr("class"))
                .containsExactly("shade-0", "shade-3", "shade-4", "shade-8 best");
    }

    @Test
    void theSortedChartHasADotAndAWhiskerForEachSet() {
        Element chart = gallery.selectFirst(".score-charts .diagram svg");

        assertThat(chart.select("circle").eachAttr("cy").stream()
                        .map(Double::valueOf)
                        .toList())
                .hasSize(8)
                .isSorted();
        assertThat(chart.select("polyline[stroke-opacity=0.4]")).hasSize(8);
    }

    @Test
    void aGridMarksEachTreeAndSaysWhoseScoresTheyAreEvenInAFrame() throws IOException {
        for (Element grid : List.of(gallery.getElementById("grid"), page("grids/grid.html"))) {
            assertThat(grid.select(".score-mark").eachText())
                    .containsExactly(
                            "p(tree) 0.1700 taken for: <b>oak</b>",
                            "p(tree) 0.2500 taken for: <b>oak</b>",
                            "no score",
                            "no score");
            assertThat(grid.select(".score-note").text()).endsWith("From my <network>.");
        }
        assertThat(gallery.select("#others .score-mark")).isEmpty();
    }

    @Test
    void aTreesPageHasItsScoreRankAndCredit() throws IOException {
        assertThat(page(gallery.selectFirst("#grid td a").attr("href"))
                        .select(".score-detail")
                        .text())
                .contains("0.1700 ± 0.0100", "rank 8 of 8", "<b>oak</b> 0.5000", "mean of 15", "From my <network>.");
    }

    @Test
    void scoresThatFitNoTreeAreWarnedOfAndScoresAloneMakeAGallery(@TempDir Path content) throws IOException {
        Files.writeString(content.resolve("scores.csv"), "family,depth,p_tree\nbranching,2,0.5\n");
        Files.writeString(content.resolve("alone.yaml"), "scores: scores.csv");
        Files.writeString(
                content.resolve("deeper.yaml"),
                "sections: [{tree: {family: branching, depth: 3}}]\nscores: {file: scores.csv, show: []}");

        assertThat(Cli.run("check", content).succeeded().err())
                .contains("deeper.yaml:2: The scores file has none of these trees")
                .doesNotContain("alone.yaml");
    }

    @Test
    void aRowThatSpellsAFileAnotherWayIsRefusedByItsLine(@TempDir Path content) throws IOException {
        Files.writeString(content.resolve("shape.svg"), "<svg><path d='M0 0H4L2 3Z'/></svg>");
        Files.writeString(content.resolve("scores.csv"), "family,outline,p_tree\nwindow,./shape.svg,0.5\n");
        Files.writeString(content.resolve("mine.yaml"), "scores: scores.csv");

        Cli run = Cli.run("check", content);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("error: scores.csv:2: Name this tree's files");
    }

    @Test
    void aComparisonHasADotForEachPairAndListsTheRowsThatHaveNone() throws IOException {
        Element section = page("../both/index.html").getElementById("compared");
        Element scatter = section.selectFirst(".score-scatter");

        assertThat(scatter.select("circle title").eachText())
                .containsExactly(
                        "T(1, 2, 70°, 1): 0.190 against 0.400",
                        "T(1, 10, 70°, 1): 0.270 against 0.100",
                        "T(2, 2, 70°, 1): 0.290 against 0.300");
        List<Element> dots = scatter.select("circle");
        assertThat(dots.stream().map(dot -> -Double.parseDouble(dot.attr("cy"))).toList())
                .isSorted();
        assertThat(Stream.of(1, 2, 0)
                        .map(i -> Double.valueOf(dots.get(i).attr("cx")))
                        .toList())
                .isSorted();
        assertThat(scatter.select("dd.value").eachText()).containsExactly("−0.50", "−0.017", "1 of 3");
        assertThat(scatter.select("details").eachText())
                .containsExactly(
                        "1 parameter set has only my <score>, and no dot T(2, 10, 70°, 1)",
                        "1 parameter set has only p(oak) in theirs.csv, and no dot T(3, 2, 70°, 1)");
        assertThat(section.select("td[data-heading='p(oak) in theirs.csv']").eachText())
                .containsExactly("no score", "0.3000", "0.1000", "0.4000");
        assertThat(section.select(".score-map tbody").text()).isEqualTo("1 0.190 0.270 2 0.290 0.370");
    }

    @Test
    void oneKindOfChartCanStandAlone() throws IOException {
        Document page = page("../both/index.html");

        assertThat(page.select("#means figure"))
                .hasSize(3)
                .allMatch(map -> map.text().contains("averaged over"));
        assertThat(page.select("#sorted figcaption").eachText())
                .singleElement()
                .asString()
                .contains("all 8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            show: [comparison]                       | needs a second file
            compare: none.csv                        | none.csv
            compare: {by: e}                         | compare names no file
            compare: {file: a.csv, by: b}            | Lines 2 and 3 of a.csv agree in b
            compare: {file: a.csv, where: {e: 7}}    | No row of a.csv has e=7
            where: {angel: 70}                       | Did you mean "angle"
            """)
    void aWrongComparisonIsRefusedByItsLine(String keys, String message, @TempDir Path content) throws IOException {
        Files.writeString(content.resolve("a.csv"), "family,e,p_tree\nbranching,2,0.5\nbranching,3,0.4\n");
        Files.writeString(content.resolve("mine.yaml"), "title: Mine\nscores: {file: a.csv, " + keys + "}");

        Cli run = Cli.run("check", content);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("error: mine.yaml:2: ", message);
    }

    @Test
    void theFilesTextStaysText() {
        assertThat(gallery.select(".score-ranking tbody tr").first().text()).contains("<b>oak</b>", "<i>x</i>");
    }
}
