package org.arboretum.site.scores;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A scores file as far as a comparison needs it.
 *
 * @param target the class whose probability is the score
 * @param entries in the file's order
 */
public record ScoreList(String file, String target, List<Entry> entries) {
    /**
     * The score of a parameter set, or of a picture that is not known to be one of our trees.
     *
     * @param name the tree's text form, or the picture's file
     */
    public record Entry(
            Origin origin, String name, @Nullable Tree tree, double score) {}

    /**
     * The list, or null once its mistakes have been reported.
     *
     * @param shared stands in for a row that names no family
     */
    public static @Nullable ScoreList read(String file, String text, @Nullable Tree shared, Problems problems) {
        return ScoresFile.readList(file, text, shared, problems);
    }

    static ScoreList of(String file, ScoreTable table) {
        List<Entry> entries = table.rows().stream()
                .sorted(Comparator.comparingInt(row -> row.origin().line()))
                .map(row -> new Entry(
                        row.origin(), row.tree().text(), row.tree(), row.score().value()))
                .toList();
        return new ScoreList(file, table.target(), entries);
    }

    /** Only the rows whose trees have these values. */
    public ScoreList where(Map<String, String> values) {
        return new ScoreList(file, target, new RowFilter(values).apply(file, entries, Entry::tree));
    }

    /** In order of appearance; none for a list of pictures. */
    public List<Family> families() {
        return trees().map(Tree::family).distinct().toList();
    }

    Stream<Tree> trees() {
        return entries.stream().flatMap(entry -> Stream.ofNullable(entry.tree));
    }
}
