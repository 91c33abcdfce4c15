package org.arboretum.site.scores;

import java.util.List;
import java.util.stream.Stream;
import org.arboretum.param.Parameter;
import org.arboretum.site.csv.TreeCells;
import org.arboretum.site.yaml.Origin;
import org.arboretum.tree.Tree;

/**
 * A scores file, read and checked.
 *
 * @param target the class whose probability is the score
 * @param remarks the names of the columns that mean nothing to us, which a ranking shows as they are
 * @param order the names of the parameters and the remarks, as the file's columns have them
 * @param rows best first, and in the file's order among equals
 * @param varied the parameters that tell the rows apart
 */
record ScoreTable(String target, List<String> remarks, List<String> order, List<Row> rows, List<Parameter> varied) {
    /** @param remarks one cell for each of the table's */
    record Row(Origin origin, Tree tree, Score score, List<String> remarks) {}

    /** Such as "p(tree)". */
    String measure() {
        return "p(" + target.replace('_', ' ') + ")";
    }

    /** The family, and every value but the seed and the style. */
    static List<String> shapeOf(Tree tree) {
        Stream<String> values =
                tree.family().parameters().stream().filter(ScoreTable::shapes).map(tree::value);
        return Stream.concat(Stream.of(tree.family().name()), values).toList();
    }

    static boolean shapes(Parameter parameter) {
        return parameter.role() != Parameter.Role.SEED && parameter.role() != Parameter.Role.STYLE;
    }

    /** A score is for a parameter set, so the seed never counts as varied. */
    static List<Parameter> variedIn(List<Row> rows) {
        return TreeCells.varied(rows.stream().map(Row::tree).toList()).stream()
                .filter(parameter -> parameter.role() != Parameter.Role.SEED)
                .toList();
    }
}
