package org.arboretum.site.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.arboretum.site.serve.Preview;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        description = "Previews a content folder on this computer, and reloads the browser when a file changes.",
        footer = "%nExample: arboretum serve my-gallery")
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private ContentArgument content;

    @Option(
            names = {"-p", "--port"},
            paramLabel = "N",
            description = "The port to use, or 0 for any free port (default: the first free port from 8000).")
    private @Nullable Integer port;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Preview preview =
                Preview.open(content.folder(), port, command.commandLine().getErr())) {
            Runtime.getRuntime().addShutdownHook(new Thread(preview::close));
            preview.refresh();
            command.commandLine().getOut().println("Serving at " + preview.address() + " (Ctrl+C stops)");
            preview.watch();
        }
        return 0;
    }
}
