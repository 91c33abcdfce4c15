package org.arboretum.site.scores;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.message.Language;
import org.arboretum.param.Choice;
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
    public static final List<String> KEYS = List.of("file", "credit", "show");
    public static final List<String> PARTS = List.of("ranking", "charts");
    public static final int MOST_BYTES = 10_000_000;
    private static final int LONGEST_CREDIT = 1_000;

    /** Each has a picture and a page. */
    private static final int MOST_RANKED = 200;

    /** A tree that the ranking shows, and the line that names it. */
    public record Ranked(Origin origin, Tree tree) {}

    private final ScoreTable table;
    private final String credit;
    private final List<String> parts;
    private final boolean followsItsMarks;
    private final Map<List<String>, List<RankedScore>> byShape;

    private ScoreSheet(
            ScoreTable table,
            String credit,
            List<String> parts,
            boolean followsItsMarks,
            Map<List<String>, List<RankedScore>> byShape) {
        this.table = table;
        this.credit = credit;
        this.parts = parts;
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
        Node mapping = node instanceof Node.Scalar
                ? new Node.Mapping(node.origin(), Map.of("file", new Node.Field(node.origin(), node)))
                : node;
        Fields fields = new Fields(mapping, "scores", problems);
        fields.allowOnly("scores", KEYS);
        List<String> parts = fields.all().containsKey("show") ? parts(fields, problems) : PARTS;
        String file = fields.text("file");
        if (file.isEmpty()) {
            problems.error(node.origin(), "scores names no file. Add one, as in file: scores.csv.");
            return null;
        }
        ScoreTable table = files.table(file, fields.origin("file"), texts, shared, problems);
        if (table == null) {
            return null;
        }
        Map<List<String>, List<RankedScore>> byShape = files.standings.computeIfAbsent(
                table,
                read -> RankedScore.of(read).stream()
                        .collect(Collectors.groupingBy(standing -> shape(standing.tree()))));
        return new ScoreSheet(table, fields.line("credit", LONGEST_CREDIT), parts, false, byShape);
    }

    /** The same scores, for a section that only marks its pictures with them. */
    public ScoreSheet marksOnly() {
        return new ScoreSheet(table, credit, List.of(), false, byShape);
    }

    /** The same results, to stand right under marked pictures that have given the credit already. */
    public ScoreSheet underMarks() {
        return new ScoreSheet(table, credit, parts, true, byShape);
    }

    public boolean opensWithCredit() {
        return !followsItsMarks && !credit.isEmpty();
    }

    /** Whether it shows a ranking or charts. */
    public boolean showsResults() {
        return !parts.isEmpty();
    }

    public boolean hasGuesses() {
        return table.rows().stream().anyMatch(row -> !row.score().likeliest().isEmpty());
    }

    /** Whether the file scores one family in several styles, which its pictures must then keep. */
    public boolean variesStyle() {
        return table.varied().stream().anyMatch(parameter -> parameter.role() == Parameter.Role.STYLE);
    }

    /** Such as "p(tree)". */
    public String measure() {
        return "p(" + table.target().replace('_', ' ') + ")";
    }

    /** Whose scores these are; empty if the author has not said. */
    public String credit() {
        return credit;
    }

    /** The score of the tree's parameter set, whatever its seed. Style counts only where the file has several. */
    public @Nullable RankedScore of(Tree tree) {
        List<RankedScore> alike = byShape.getOrDefault(shape(tree), List.of());
        return alike.stream()
                .filter(standing ->
                        alike.size() == 1 || Seeds.reset(standing.tree()).equals(Seeds.reset(tree)))
                .findFirst()
                .orElse(null);
    }

    /** The trees that the ranking needs pictures of, in its order. */
    public List<Ranked> ranked() {
        return table.rows().stream()
                .limit(parts.contains("ranking") ? MOST_RANKED : 0)
                .map(row -> new Ranked(row.origin(), row.tree()))
                .toList();
    }

    public @Nullable Ranking ranking() {
        return parts.contains("ranking") ? new Ranking(this, table) : null;
    }

    /** One set of charts for each family in the file. */
    public List<Charts> charts(Language language) {
        Map<Family, List<ScoreTable.Row>> byFamily = table.rows().stream()
                .collect(Collectors.groupingBy(row -> row.tree().family(), LinkedHashMap::new, Collectors.toList()));
        return parts.contains("charts")
                ? byFamily.values().stream()
                        .map(rows -> Charts.of(rows, measure(), language))
                        .toList()
                : List.of();
    }

    private static List<String> parts(Fields fields, Problems problems) {
        return fields.list("show").stream()
                .flatMap(part -> Stream.ofNullable(problems.attempt(
                        part.origin(),
                        () -> Choice.ofNames(PARTS).canonical("show", Fields.textOf("show", part, problems)))))
                .toList();
    }

    private static List<String> shape(Tree tree) {
        Stream<String> values = tree.family().parameters().stream()
                .filter(parameter ->
                        parameter.role() != Parameter.Role.SEED && parameter.role() != Parameter.Role.STYLE)
                .map(tree::value);
        return Stream.concat(Stream.of(tree.family().name()), values).toList();
    }
}
