package org.arboretum.site.cli;

import java.util.concurrent.Callable;
import org.arboretum.link.LinkOption;
import org.arboretum.link.StillFrame;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.render.FileAssets;
import org.arboretum.tree.InfoJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        description = "Prints a tree's bounds and measurements as JSON.",
        footer = "%nExample: arboretum info branching e=5 b=1.5")
final class InfoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private TreeArguments arguments;

    @Override
    public Integer call() {
        Warnings warnings = new Warnings(command.commandLine().getErr());
        StillFrame frame = StillFrame.of(
                arguments.link(warnings), tree -> FileAssets.ANYWHERE.grow(tree, warnings::warn), LinkOption.PLAY);
        String report = InfoJson.json(frame.tree(), frame.model());
        frame.warnings().forEach(warnings::warn);
        command.commandLine().getOut().println(report);
        return 0;
    }
}
