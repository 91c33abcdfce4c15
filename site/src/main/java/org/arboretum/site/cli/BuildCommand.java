package org.arboretum.site.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.arboretum.site.build.BuildResult;
import org.arboretum.site.build.SiteBuild;
import org.arboretum.site.io.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = "Builds a website from a content folder. A second build remakes only what has changed.",
        footer = "%nExample: arboretum build my-gallery -o public")
final class BuildCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ContentArgument content;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the site. It must be new, empty, or from an earlier build.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        BuildResult result = SiteBuild.build(
                content.folder(),
                output,
                Workers.allCores(),
                command.commandLine().getErr());
        return ContentArgument.report(result, command);
    }
}
