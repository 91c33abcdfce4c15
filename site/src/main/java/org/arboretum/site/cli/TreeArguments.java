package org.arboretum.site.cli;

import java.util.List;
import java.util.function.Predicate;
import org.arboretum.link.ParsedLink;
import org.arboretum.param.Parameter;
import org.arboretum.site.io.Warnings;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;
import picocli.CommandLine.Parameters;

/** The words that name a tree, for every command that takes one. */
final class TreeArguments {
    @Parameters(
            paramLabel = "TREE",
            arity = "1..*",
            description = "A family and its values (branching e=5 b=1.5), the text form"
                    + " (\"branching?e=5&b=1.5\") or a whole link. Any name=value words after it replace its values.")
    private List<String> words = List.of();

    /** Warns of any word that sets a parameter which the tree does not use. */
    ParsedLink link(Warnings warnings) {
        ParsedLink parsed = ParsedLink.of(words.get(0), words.subList(1, words.size()));
        Tree tree = parsed.link().tree();
        warnOfUnused(words, tree.family(), parameter -> !tree.family().ignores(tree, parameter), warnings);
        return parsed;
    }

    /** Only the {@code name=value} words count, since a link spells out every value, used or not. */
    static void warnOfUnused(List<String> words, Family family, Predicate<Parameter> used, Warnings warnings) {
        for (Parameter parameter : family.parameters()) {
            boolean given = words.stream()
                    .skip(1)
                    .anyMatch(word -> word.split("=", 2)[0].trim().equalsIgnoreCase(parameter.name()));
            if (given && !used.test(parameter)) {
                warnings.ignored(parameter.name(), Warnings.NO_EFFECT);
            }
        }
    }
}
