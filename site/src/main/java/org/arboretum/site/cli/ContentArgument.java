package org.arboretum.site.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arboretum.site.build.BuildResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** The content folder that build, check, serve and translate take. */
final class ContentArgument {
    private static final Path CURATED = Path.of("gallery-content");

    @Parameters(
            arity = "0..1",
            paramLabel = "CONTENT",
            description = "The folder of YAML files (default: gallery-content if it exists, otherwise the current"
                    + " folder).")
    private @Nullable Path folder;

    Path folder() {
        return folder != null ? folder : Files.isDirectory(CURATED) ? CURATED : Path.of(".");
    }

    /** Tells the user how a check or a build ended, and gives the exit status. */
    static int report(BuildResult result, CommandSpec command) {
        PrintWriter err = command.commandLine().getErr();
        result.problems().forEach(err::println);
        boolean sound = result.verdict() == BuildResult.Verdict.OK;
        (sound ? command.commandLine().getOut() : err).println(result.summary());
        return sound ? 0 : Main.BAD_INPUT;
    }
}
