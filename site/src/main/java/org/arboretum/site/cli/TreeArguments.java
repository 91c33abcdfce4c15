package org.arboretum.site.cli;

import java.util.List;
import org.arboretum.catalogue.ParsedLink;
import picocli.CommandLine.Parameters;

/** The words that name a tree, for every command that takes one. */
final class TreeArguments {
    @Parameters(
            paramLabel = "TREE",
            arity = "1..*",
            description = "A family and its values (branching e=5 b=1.5), the text form"
                    + " ('branching?e=5&b=1.5') or a whole link. Later name=value words override.")
    private List<String> words = List.of();

    ParsedLink link() {
        return ParsedLink.of(words.get(0), words.subList(1, words.size()));
    }
}
