package org.arboretum.site.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.arboretum.site.build.SiteBuild;
import org.arboretum.site.content.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Creates a content folder with a small example gallery. It never overwrites a file.",
        footer = "%nExample: arboretum init my-gallery")
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "The folder to use. It is created if it does not exist.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = command.commandLine().getOut();
        Starter.writeTo(folder).forEach(name -> out.println("Wrote " + folder.resolve(name)));
        out.println();
        out.println("To preview it while you edit:  arboretum serve " + quoted(folder));
        out.println("To build the site:             arboretum build " + quoted(folder) + " -o "
                + quoted(SiteBuild.outputBeside(folder)));
        return 0;
    }

    private static String quoted(Path path) {
        return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
    }
}
