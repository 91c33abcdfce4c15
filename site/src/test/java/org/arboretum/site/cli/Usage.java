package org.arboretum.site.cli;

import java.util.List;
import java.util.Set;
import picocli.CommandLine;

/** What the command line accepts, for tests that must not run a command. */
public final class Usage {
    public static final List<String> COMMANDS = Commands.NAMES;

    private Usage() {}

    public static Set<String> optionsOf(String command) {
        return lineOf(command)
                .getCommandSpec()
                .mixinStandardHelpOptions(true)
                .optionsMap()
                .keySet();
    }

    /** Parses a command and its arguments, and throws at the first mistake. */
    public static CommandLine.ParseResult parse(List<String> words) {
        return lineOf(words.get(0)).parseArgs(words.subList(1, words.size()).toArray(String[]::new));
    }

    private static CommandLine lineOf(String command) {
        return new CommandLine(Commands.named(command)).setCaseInsensitiveEnumValuesAllowed(true);
    }
}
