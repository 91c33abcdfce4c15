package org.arboretum.site.cli;

import java.util.List;
import org.arboretum.link.Families;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Family;
import picocli.AutoComplete;

/**
 * Prints the generated part of completion.sh: picocli's completion of commands and flags, and the words of each family.
 * The build adds src/launcher/completion.sh, which chooses between them.
 */
final class CompletionScript {
    private CompletionScript() {}

    public static void main(String[] arguments) {
        StringBuilder names = new StringBuilder();
        StringBuilder values = new StringBuilder();
        for (Family family : Families.ALL) {
            names.append(branch(
                    family.name(),
                    family.parameters().stream().map(Parameter::name).toList()));
            for (Parameter parameter : family.parameters()) {
                List<String> options = parameter.kind().menu().options();
                values.append(options.isEmpty() ? "" : branch(family.name() + "." + parameter.name(), options));
            }
        }
        List<String> families = Families.ALL.stream().map(Family::name).toList();
        System.out.print(AutoComplete.bash("arboretum", Main.commandLine(Commands.NAMES))
                + "\n_arboretum_families() {\n  echo " + String.join(" ", families) + "\n}\n"
                + "\n_arboretum_names() {\n  case $1 in\n" + names + "  esac\n}\n"
                + "\n_arboretum_values() {\n  case $1.$2 in\n" + values + "  esac\n}\n");
    }

    private static String branch(String key, List<String> words) {
        return "    " + key + ") echo '" + String.join(" ", words) + "' ;;\n";
    }
}
