package org.arboretum.site.scores;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.ScoresMessages;
import org.arboretum.param.Parameter;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The scores that a gallery or a section names, and what its page shows of them. */
public final class ScoreSheet {
    public static final int MOST_BYTES = 10_000_000;

    /** Each has a picture and a page. */
    private static final int MOST_RANKED = 200;

    /** A tree that the ranking shows, and the line that names it. */
    public record Ranked(Origin origin, Tree tree) {}

    private final ScoreTable table;
    private final ScoreOptions options;
    private final @Nullable ComparedScores compared;
    private final boolean followsItsMarks;
    private final Map<List<String>, List<RankedScore>> byShape;

    private ScoreSheet(
            ScoreTable table,
            ScoreOptions options,
            @Nullable ComparedScores compared,
            boolean followsItsMarks,
            Map<List<String>, List<RankedScore>> byShape) {
        this.table = table;
        this.options = options;
        this.compared = compared;
        this.followsItsMarks = followsItsMarks;
        this.byShape = byShape;
    }

    /**
     * Reads the value of a {@code scores} key, or gives null once its mistakes have been reported.
     *
     * @param texts gives the text of a file in the content folder
     * @param shared the tree that the values around the key make, if they name a family
     */
    public static @Nullable ScoreSheet read(
            Node node, ScoreFiles files, UnaryOperator<String> texts, @Nullable Tree shared, Problems problems) {
        Fields fields = ScoreOptions.fields(node, "scores", ScoreOptions.KEYS, problems);
        if (fields == null) {
            return null;
        }
        Function<Fields, @Nullable ScoreTable> tables = named -> {
            ScoreTable whole = files.table(named.text("file"), named.origin("file"), texts, shared, problems);
            return whole == null ? null : ScoreOptions.picked(whole, named, problems);
        };
        ScoreTable table = tables.apply(fields);
        ScoreOptions options = ScoreOptions.read(fields, problems);
        if (table == null) {
            return null;
        }
        Node other = fields.node("compare");
        ComparedScores compared = other == null
                ? null
                : ComparedScores.read(other, ScoreList.of(options.file(), table), tables, problems);
        Map<List<String>, List<RankedScore>> byShape = files.standings.computeIfAbsent(
                table,
                read -> RankedScore.of(read).stream()
                        .collect(Collectors.groupingBy(standing -> ScoreTable.shapeOf(standing.tree()))));
        return new ScoreSheet(table, options, compared, false, byShape);
    }

    /** The same scores, for a section that only marks its pictures with them. */
    public ScoreSheet marksOnly() {
        return new ScoreSheet(table, options.withoutParts(), null, false, byShape);
    }

    /** The same results, to stand right under marked pictures that have given the credit already. */
    public ScoreSheet underMarks() {
        return new ScoreSheet(table, options, compared, true, byShape);
    }

    public boolean opensWithCredit() {
        return !followsItsMarks && !credit().isEmpty();
    }

    /** Whether it shows a ranking, charts or a comparison. */
    public boolean showsResults() {
        return !options.parts().isEmpty();
    }

    public boolean hasGuesses() {
        return table.rows().stream().anyMatch(row -> !row.score().likeliest().isEmpty());
    }

    /** Whether the file scores one family in several styles, which its pictures must then keep. */
    public boolean variesStyle() {
        return table.varied().stream().anyMatch(parameter -> parameter.role() == Parameter.Role.STYLE);
    }

    /** Such as "p(tree)", or the author's own label. */
    public String measure() {
        return options.label().isEmpty() ? table.measure() : options.label();
    }

    /** The class, or the sum of classes, whose probability is the score. */
    public String target() {
        return table.target().replace('_', ' ');
    }

    /** Whose scores these are; empty if the author has not said. */
    public String credit() {
        return options.credit();
    }

    /** The score of the tree's parameter set, whatever its seed. Style counts only where the file has several. */
    public @Nullable RankedScore of(Tree tree) {
        List<RankedScore> alike = byShape.getOrDefault(ScoreTable.shapeOf(tree), List.of());
        return alike.stream()
                .filter(standing ->
                        alike.size() == 1 || Seeds.reset(standing.tree()).equals(Seeds.reset(tree)))
                .findFirst()
                .orElse(null);
    }

    /** The trees that the ranking needs pictures of, in its order. */
    public List<Ranked> ranked() {
        return table.rows().stream()
                .limit(options.shows("ranking") ? MOST_RANKED : 0)
                .map(row -> new Ranked(row.origin(), row.tree()))
                .toList();
    }

    public @Nullable Ranking ranking() {
        return options.shows("ranking") ? new Ranking(this, table, compared) : null;
    }

    /** One set of charts for each family in the file. */
    public List<Charts> charts(Language language) {
        Map<Family, List<ScoreTable.Row>> byFamily = table.rows().stream()
                .collect(Collectors.groupingBy(row -> row.tree().family(), LinkedHashMap::new, Collectors.toList()));
        return byFamily.values().stream()
                .filter(rows -> options.showsAnyChart())
                .map(rows -> Charts.of(rows, table.measure(), options, language))
                .toList();
    }

    public @Nullable Scatter scatter(Language language) {
        if (compared == null || !options.shows("comparison")) {
            return null;
        }
        Message own = options.label().isEmpty()
                ? ScoresMessages.ofFile(table.measure(), options.file())
                : Message.verbatim(options.label());
        return Scatter.of(compared.comparison(), compared.label(), own, language);
    }
}
