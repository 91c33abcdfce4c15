package org.arboretum.site.build;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.arboretum.site.markdown.WrittenFormula;
import org.arboretum.text.Words;

/** In LaTeX a definition lasts to the document's end, and here for one formula. This finds where that matters. */
final class StrayDefinitions {
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]++|.)");
    private static final Pattern DEFINITION =
            Pattern.compile("\\\\(?:(?:new|renew|provide)command|[gex]?def|let)\\s*+\\{?\\s*+(\\\\[A-Za-z]++)");
    private static final String RULE = "A definition lasts for one formula: put it at the start of each that uses it.";

    private final Map<String, Integer> lines = new HashMap<>();

    /** @param formulas all those of one file */
    StrayDefinitions(List<WrittenFormula> formulas) {
        for (WrittenFormula written : formulas) {
            definedIn(written)
                    .forEach(name -> lines.putIfAbsent(name, written.origin().line()));
        }
    }

    /** The complaint, if the formula uses a command that only another defines. */
    Optional<String> borrowedBy(WrittenFormula written) {
        List<String> own = definedIn(written);
        return commandsIn(written).stream()
                .filter(name -> lines.containsKey(name) && !own.contains(name))
                .findFirst()
                .map(name -> "This formula does not get the " + Words.quote(name) + " that is defined on line "
                        + lines.get(name) + ". " + RULE);
    }

    /** The complaint, if the formula defines a command and never uses it. */
    static Optional<String> unusedIn(WrittenFormula written) {
        List<String> commands = commandsIn(written);
        return definedIn(written).stream()
                .filter(name -> commands.indexOf(name) == commands.lastIndexOf(name) && !name.equals("\\arraystretch"))
                .findFirst()
                .map(name -> "The definition of " + Words.quote(name) + " has no effect. " + RULE);
    }

    private static List<String> definedIn(WrittenFormula written) {
        return DEFINITION
                .matcher(written.formula().tex())
                .results()
                .map(definition -> definition.group(1))
                .toList();
    }

    private static List<String> commandsIn(WrittenFormula written) {
        return COMMAND.matcher(written.formula().tex())
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
