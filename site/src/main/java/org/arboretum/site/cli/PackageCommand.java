package org.arboretum.site.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.arboretum.site.build.SiteBuild;
import org.arboretum.site.io.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = "Saves one gallery as a SCORM 1.2 package or as a single page, to upload to a course.",
        footer = "%nExample: arboretum package my-gallery --gallery first-trees -o lesson.zip")
final class PackageCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ContentArgument content;

    @Option(
            names = "--gallery",
            paramLabel = "NAME",
            description = "The gallery, by the name of its file. You can leave this out if there is only one.")
    private String gallery = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .zip for SCORM 1.2, or .html for one page that needs no other file.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        return ContentArgument.report(SiteBuild.pack(content.folder(), gallery, output, Workers.allCores()), command);
    }
}
