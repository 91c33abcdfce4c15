package org.arboretum.site.scores;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.site.csv.TreeCells;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Picks the rows of a scores file whose trees have certain values.
 *
 * @param values by the parameter's name, as the user spelled them
 */
record RowFilter(Map<String, String> values) {
    /** At least one row is left, or the filter is refused. */
    <T> List<T> apply(String file, List<T> rows, Function<T, @Nullable Tree> treeOf) {
        List<T> kept = rows.stream()
                .filter(row -> values.isEmpty() || takes(treeOf.apply(row)))
                .toList();
        if (kept.isEmpty()) {
            Tree first = treeOf.apply(rows.get(0));
            if (first != null) {
                // A misspelt name is the likeliest cause, and this refuses one.
                values.keySet().forEach(name -> Tree.parameter(first.family(), name));
            }
            throw new BadInputException("No row of " + file + " has "
                    + values.entrySet().stream().map(Object::toString).collect(Collectors.joining(" and ")) + ".");
        }
        return kept;
    }

    private boolean takes(@Nullable Tree tree) {
        return tree != null
                && values.entrySet().stream().allMatch(value -> has(tree, value.getKey(), value.getValue()));
    }

    private static boolean has(Tree tree, String name, String value) {
        return TreeCells.has(tree.family(), name)
                && tree.value(name)
                        .equals(Tree.parameter(tree.family(), name).kind().canonical(name, value));
    }
}
