package org.arboretum.site.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.io.Terminal;
import org.arboretum.site.launcher.ClassArchive;
import org.arboretum.site.launcher.CutLink;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Exit 0 is success, 2 is bad input, and 1 is anything else. */
@Command(
        name = "arboretum",
        description = "Draws fractal trees, and publishes galleries of them.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    public static final int BAD_INPUT = 2;
    public static final int FAILED = 1;

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Libraries would otherwise put their own messages and numbers into the system's language.
        Locale.setDefault(Locale.ENGLISH);
        PrintWriter err = Terminal.writer(System.err, "stderr");
        List<String> given = List.of(arguments);
        Optional<List<String>> mended = CutLink.mend(given, System.getenv(CutLink.VARIABLE));
        int status = run(
                Terminal.writer(System.out, "stdout"), err, mended.orElse(given).toArray(new String[0]));
        if (status == 0) {
            ClassArchive.refresh(Rehearsal.class, err);
        }
        System.exit(mended.isPresent() ? CutLink.MENDED + status : status);
    }

    /** Runs one command, with results to {@code out} and all else to {@code err}, and gives its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return execute(out, err, arguments);
        } catch (BadInputException | OutOfMemoryError e) {
            return report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine(List<String> commands) {
        // These converters are looked up by reflection at every start, and no command uses them.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine line = new CommandLine(new Main());
        for (String name : commands) {
            line.addSubcommand(name, Commands.named(name));
        }
        return line;
    }

    private static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        boolean named = arguments.length > 0 && !arguments[0].startsWith("-");
        CommandLine line = commandLine(named ? List.of(arguments[0]) : Commands.NAMES);
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setParameterExceptionHandler((e, given) -> report(new BadInputException(explain(e)), err));
        line.setExecutionExceptionHandler((e, command, parsed) -> report(e, err));
        FamilyHelp.addTo(line);
        if (arguments.length == 0) {
            line.usage(err);
            return BAD_INPUT;
        }
        return line.execute(arguments);
    }

    private static String explain(ParameterException mistake) {
        if (mistake.getCause() instanceof BadInputException cause) {
            return Failures.reason(cause);
        }
        CommandLine.Model.CommandSpec command = mistake.getCommandLine().getCommandSpec();
        if (mistake instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            List<String> options = command.options().stream()
                    .map(CommandLine.Model.OptionSpec::longestName)
                    .toList();
            return Misspelling.describe(
                    "option", unmatched.getUnmatched().get(0).split("=", -1)[0], options);
        }
        return Failures.reason(mistake) + ". See " + command.qualifiedName() + " --help.";
    }

    private static int report(Throwable failure, PrintWriter err) {
        err.println("error: " + Failures.reason(failure));
        return failure instanceof BadInputException || failure instanceof InvalidPathException ? BAD_INPUT : FAILED;
    }
}
