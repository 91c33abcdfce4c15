package org.arboretum.site.scores;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.param.Choice;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Problems;
import org.jspecify.annotations.Nullable;

/**
 * What an author says about a scores file, under the key {@code scores}.
 *
 * @param label what pages call the score; empty for its plain name
 * @param parts what is shown besides each tree's score
 */
public record ScoreOptions(String file, String label, String credit, List<String> parts) {
    public static final List<String> KEYS = List.of("file", "label", "credit", "show", "where", "compare");
    public static final List<String> COMPARE_KEYS = List.of("file", "label", "where", "by");

    /** The last three are single kinds of chart. */
    public static final List<String> PARTS = List.of("ranking", "charts", "comparison", "means", "sorted", "curves");

    static final int LONGEST_LABEL = 40;

    private static final List<String> USUAL_PARTS = PARTS.subList(0, 3);
    private static final int LONGEST_CREDIT = 1_000;

    /** The fields of a key that names a file, perhaps with no more than that; null if it names none. */
    static @Nullable Fields fields(Node node, String key, List<String> keys, Problems problems) {
        Node mapping = node instanceof Node.Scalar
                ? new Node.Mapping(node.origin(), Map.of("file", new Node.Field(node.origin(), node)))
                : node;
        Fields fields = new Fields(mapping, key, problems);
        fields.allowOnly(key, keys);
        if (fields.text("file").isEmpty()) {
            problems.error(node.origin(), key + " names no file. Add one, as in file: scores.csv.");
            return null;
        }
        return fields;
    }

    /** The rows of a table that the key {@code where} picks, or null once its mistakes have been reported. */
    static @Nullable ScoreTable picked(ScoreTable table, Fields fields, Problems problems) {
        Node node = fields.node("where");
        if (node == null) {
            return table;
        }
        Fields where = new Fields(node, "where", problems);
        Map<String, String> values = new LinkedHashMap<>();
        where.all().keySet().forEach(name -> values.put(name, where.text(name)));
        return problems.attempt(node.origin(), () -> {
            List<ScoreTable.Row> rows =
                    new RowFilter(values).apply(fields.text("file"), table.rows(), ScoreTable.Row::tree);
            return new ScoreTable(table.target(), table.remarks(), table.order(), rows, ScoreTable.variedIn(rows));
        });
    }

    static ScoreOptions read(Fields fields, Problems problems) {
        boolean chosen = fields.all().containsKey("show");
        ScoreOptions options = new ScoreOptions(
                fields.text("file"),
                fields.line("label", LONGEST_LABEL),
                fields.line("credit", LONGEST_CREDIT),
                chosen ? parts(fields, problems) : USUAL_PARTS);
        boolean compares = fields.node("compare") != null;
        if (chosen && options.shows("comparison") && !compares) {
            problems.error(fields.origin("show"), "A comparison needs a second file, as in compare: others.csv.");
        }
        if (compares && !options.shows("comparison") && !options.shows("ranking")) {
            problems.warn(fields.origin("compare"), "compare has no effect. Add comparison to show.");
        }
        return options;
    }

    boolean shows(String part) {
        return parts.contains(part);
    }

    boolean showsChart(String kind) {
        return shows("charts") || shows(kind);
    }

    boolean showsAnyChart() {
        return PARTS.stream().skip(USUAL_PARTS.size()).anyMatch(this::showsChart);
    }

    ScoreOptions withoutParts() {
        return new ScoreOptions(file, label, credit, List.of());
    }

    private static List<String> parts(Fields fields, Problems problems) {
        return fields.list("show").stream()
                .flatMap(part -> Stream.ofNullable(problems.attempt(
                        part.origin(),
                        () -> Choice.ofNames(PARTS).canonical("show", Fields.textOf("show", part, problems)))))
                .toList();
    }
}
