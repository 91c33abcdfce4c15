package org.arboretum.site.scores;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arboretum.message.Message;
import org.arboretum.message.ScoresMessages;
import org.arboretum.site.yaml.Fields;
import org.arboretum.site.yaml.Node;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The second file that a gallery's scores are set against, under the key {@code compare}.
 *
 * @param label what pages call its scores
 * @param comparison has it first, and the gallery's own scores second
 * @param scores its score for each of the gallery's own rows that has a partner
 */
record ComparedScores(Message label, Comparison comparison, Map<Tree, Double> scores) {
    /**
     * The comparison, or null once its mistakes have been reported.
     *
     * @param tables reads the file that some fields name
     */
    static @Nullable ComparedScores read(
            Node node, ScoreList own, Function<Fields, @Nullable ScoreTable> tables, Problems problems) {
        Fields fields = ScoreOptions.fields(node, "compare", ScoreOptions.COMPARE_KEYS, problems);
        ScoreTable table = fields == null ? null : tables.apply(fields);
        if (fields == null || table == null) {
            return null;
        }
        List<String> by = fields.list("by").stream()
                .flatMap(name -> Words.split(Fields.textOf("by", name, problems), ',').stream())
                .map(String::strip)
                .toList();
        String file = fields.text("file");
        Comparison comparison =
                problems.attempt(node.origin(), () -> Comparison.of(ScoreList.of(file, table), own, by));
        if (comparison == null) {
            return null;
        }
        String label = fields.line("label", ScoreOptions.LONGEST_LABEL);
        return new ComparedScores(
                label.isEmpty() ? ScoresMessages.ofFile(table.measure(), file) : Message.verbatim(label),
                comparison,
                comparison.pairs().stream()
                        .collect(Collectors.toMap(
                                pair -> Objects.requireNonNull(pair.second().tree()),
                                pair -> pair.first().score())));
    }
}
