package org.arboretum.site.scores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.arboretum.link.Link;
import org.arboretum.site.content.StandaloneFile;
import org.arboretum.site.testing.Samples;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Tree;
import org.junit.jupiter.api.Test;

/** The gallery's text, against the scores files that it rests on. After a new run, this tells what to write. */
class SecondOpinionTest {
    private static final Path CONTENT = Path.of("../gallery-content");
    private static final Path GALLERY = CONTENT.resolve("second-opinion.yaml");
    private static final ScoreTable RANKING = table("segmenter-ranking");
    private static final ScoreTable STUDY = table("segmenter-study");
    private static final ScoreTable FIRST_DRAWN = table("segmenter-ranking-first-renderer");
    private static final ScoreTable BALANCE = table("segmenter-balance");
    private static final ScoreTable SPATIAL = table("segmenter-spatial");

    private final List<String> claims = new ArrayList<>();

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ScoreTable table(String name) {
        return ScoresFile.read(name, read(CONTENT.resolve("scores/" + name + ".csv")), null, new Problems());
    }

    private static ScoreList list(ScoreTable table) {
        return ScoreList.of("", table);
    }

    /** The rows with values such as "e=5&b=1". */
    private static ScoreTable where(ScoreTable table, String values) {
        Predicate<ScoreTable.Row> has = row -> Stream.of(values.split("&"))
                .allMatch(value -> row.tree().value(value.split("=")[0]).equals(value.split("=")[1]));
        return new ScoreTable(
                "tree", List.of(), List.of(), table.rows().stream().filter(has).toList(), List.of());
    }

    private static double mean(ScoreTable table, String values) {
        return where(table, values).rows().stream()
                .mapToDouble(row -> row.score().value())
                .average()
                .orElseThrow();
    }

    private static Object[] means(ScoreTable table, String name, String... values) {
        return Stream.of(values).map(value -> mean(table, name + "=" + value)).toArray();
    }

    private static double[] inks(ScoreTable table) {
        return table.rows().stream()
                .mapToDouble(row -> Double.parseDouble(row.remarks().get(0)))
                .toArray();
    }

    private static double[] scores(ScoreTable table) {
        return table.rows().stream().mapToDouble(row -> row.score().value()).toArray();
    }

    /** The values of a parameter of the study, from the best to the worst. */
    private static List<String> order(String name) {
        return STUDY.rows().stream()
                .map(row -> row.tree().value(name))
                .distinct()
                .sorted(Comparator.comparingDouble(value -> -mean(STUDY, name + "=" + value)))
                .toList();
    }

    /** Each # stands for a number with two decimals. */
    private void claim(String text, Object... numbers) {
        claims.add(
                String.format(Locale.ROOT, text.replace("#", "%.2f"), numbers).replace("-0.", "−0."));
    }

    @Test
    void everyScoreInTheTextFollowsFromTheFiles() {
        claimsOnTheRanking();
        claimsOnTheStudy();
        claimsOnOurOwnQuestion();

        String text = read(GALLERY).replaceAll("\\s+", " ");
        assertThat(claims)
                .filteredOn(Predicate.not(text::contains))
                .as("what the text should say")
                .isEmpty();
        for (String claim : claims) {
            text = text.replace(claim, "");
        }
        assertThat(text).as("what no claim covers").doesNotContainPattern("\\b0\\.\\d\\d");
    }

    private void claimsOnTheRanking() {
        Comparison verdicts = Comparison.of(list(table("ruta-table-1")), list(RANKING), List.of());
        claim("has a score for %d of them", verdicts.pairs().size());
        claim("the rank correlation is #", verdicts.rankCorrelation().value());
        ScoreTable grids = where(RANKING, "e=5&depth=25");
        claim("score #, #, # and # on average", means(grids, "b", "1", "1.25", "1.5", "2"));
        claim("1.25 score #, #, # and #", means(grids, "v", "0.9", "1", "1.1", "1.25"));
        claim(
                "amount of ink is #",
                Estimate.ofRankCorrelation(scores(RANKING), inks(RANKING)).value());
        claim(
                "# at 65°, # at 70° and # at 80°",
                means(where(RANKING, "e=3.23606797749979"), "angle", "65", "70", "80"));
        claim("none of our top nine keeps the rule");
        assertThat(RANKING.rows().subList(0, 9))
                .noneMatch(row -> row.tree().value("v").equals("1"));

        Comparison renderers = Comparison.of(list(FIRST_DRAWN), list(RANKING), List.of());
        Comparison.Pair furthest = renderers.furthestApart();
        claim(
                "%d of the %d scores stay within 0.05",
                renderers.pairs().stream()
                        .filter(pair -> Math.abs(pair.difference()) <= 0.05)
                        .count(),
                renderers.pairs().size());
        claim(
                "$%s$ goes from # to #",
                name(furthest.first().tree()),
                furthest.first().score(),
                furthest.second().score());
    }

    private void claimsOnTheStudy() {
        assertThat(STUDY.rows()).hasSize(125).allMatch(row -> row.score().count() == 5);
        assertThat(order("b")).startsWith("1.75");
        assertThat(order("e")).containsExactly("6", "5", "4", "3", "2");
        assertThat(order("angle")).endsWith("70");
        claim("our mean is #, against # at 2.5", means(STUDY, "b", "1.75", "2.5"));
        claim("from # at 2 to # at 6", means(STUDY, "e", "2", "6"));
        claim("comes last, with # against # at 100°", means(STUDY, "angle", "70", "100"));
        double[] scores = scores(STUDY);
        claim("$%s$, with #", name(STUDY.rows().get(0).tree()), scores[0]);
        claim("lie within # of each other", scores[0] - scores[9]);
        claim(
                "standard deviation of #",
                STUDY.rows().stream()
                        .map(row -> row.score().deviation())
                        .sorted()
                        .toList()
                        .get(125 / 2));
        claim("reaches only #", scores(where(STUDY, "angle=70"))[0]);
    }

    private void claimsOnOurOwnQuestion() {
        ScoreTable leaning = where(BALANCE, "balance=0");
        ScoreTable balanced = where(BALANCE, "balance=1");
        Comparison balance = paired(leaning, balanced);
        assertThat(balance.meanDifference().high()).isNegative();
        claim(
                "falls from # to #, and %d of the 25 sets lose",
                balance.firstMean(), balance.secondMean(), 25 - balance.secondHigher());
        claim("has %.0f%% less ink", 100 * (1 - meanInk(balanced) / meanInk(leaning)));
        double[] inkRatios = balance.pairs().stream()
                .mapToDouble(pair -> ink(BALANCE, pair.second()) / ink(BALANCE, pair.first()))
                .toArray();
        double[] gains = balance.pairs().stream()
                .mapToDouble(Comparison.Pair::difference)
                .toArray();
        claim(
                "of the two losses is #",
                Estimate.ofRankCorrelation(inkRatios, gains).value());

        ScoreTable control = where(SPATIAL, "twist=0&balance=0");
        ScoreTable twisted = where(SPATIAL, "twist=137.5&balance=0");
        Estimate ofControl =
                paired(control, where(SPATIAL, "twist=0&balance=1")).meanDifference();
        Estimate ofTwisted =
                paired(twisted, where(SPATIAL, "twist=137.5&balance=1")).meanDifference();
        claim("mean by # (the 95%% interval is # to #)", ofControl.value(), ofControl.low(), ofControl.high());
        claim("trees’ by # (# to #)", ofTwisted.value(), ofTwisted.low(), ofTwisted.high());
        assertThat(List.of(ofControl, ofTwisted)).allMatch(change -> change.low() < 0 && change.high() > 0);
        assertThat(meanInk(where(SPATIAL, "balance=1"))).isGreaterThan(meanInk(where(SPATIAL, "balance=0")));

        Comparison drawing = paired(leaning, control);
        Comparison twist = paired(control, twisted);
        assertThat(twist.meanDifference().high()).isNegative();
        assertThat(drawing.meanDifference().value())
                .isLessThan(twist.meanDifference().value());
        claim("trees score #, against # for the flat", twist.secondMean(), drawing.firstMean());
        claim("it scores only #", twist.firstMean());
        claim("leaves it %.0f%% less ink", 100 * (1 - meanInk(control) / meanInk(leaning)));
        claim("loses in %d of the 25", 25 - twist.secondHigher());
        claim("another %.0f%% of the ink", 100 * (1 - meanInk(twisted) / meanInk(control)));
        claim("and gain # on average", mean(twisted, "b=1.5") - mean(control, "b=1.5"));
    }

    private static Comparison paired(ScoreTable first, ScoreTable second) {
        Comparison comparison = Comparison.of(list(first), list(second), List.of("e", "b", "angle", "seed"));
        assertThat(comparison.pairs()).hasSize(25);
        return comparison;
    }

    private static double meanInk(ScoreTable table) {
        return DoubleStream.of(inks(table)).average().orElseThrow();
    }

    private static double ink(ScoreTable table, ScoreList.Entry entry) {
        return inks(table)[
                table.rows().stream().map(ScoreTable.Row::tree).toList().indexOf(entry.tree())];
    }

    private static String name(Tree tree) {
        return tree.family().caption(tree).english();
    }

    @Test
    void theMosaicHasTheTwelveBestInOrder() throws IOException {
        assertThat(new StandaloneFile(GALLERY, new Problems()).galleryTrees())
                .startsWith(RANKING.rows().stream()
                        .limit(12)
                        .map(ScoreTable.Row::tree)
                        .toArray(Tree[]::new));
    }

    /** The trial's scores were made without Arboretum's score command, from the first release's pictures. */
    @Test
    void theScoresOfTheSamePicturesAreThoseOfTheFirstTrial() {
        ScoreList trial = ScoreList.read(
                "",
                read(Samples.at("segmenter/expected.csv")),
                Link.parse("branching").tree(),
                new Problems());

        assertThat(Comparison.of(trial, list(FIRST_DRAWN), List.of()).pairs())
                .hasSize(119)
                .allMatch(pair -> Math.abs(pair.difference()) < 0.001);
    }
}
