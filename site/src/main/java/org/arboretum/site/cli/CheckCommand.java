package org.arboretum.site.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.arboretum.site.build.SiteBuild;
import org.arboretum.site.io.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = "Lists the mistakes in a content folder, without building the site.",
        footer = "%nExample: arboretum check my-gallery")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ContentArgument content;

    @Override
    public Integer call() throws IOException {
        return ContentArgument.report(SiteBuild.check(content.folder(), Workers.allCores()), command);
    }
}
