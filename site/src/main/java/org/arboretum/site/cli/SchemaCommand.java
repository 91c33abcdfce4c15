package org.arboretum.site.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.arboretum.param.Choice;
import org.arboretum.site.content.ContentSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Prints the JSON Schema that lets a text editor suggest keys in content files.",
        footer = "%nExample: arboretum schema gallery > my-gallery/schema/gallery.json")
final class SchemaCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            description = "Use gallery (the default) for gallery files, or site for site.yaml.")
    private String kind = ContentSchema.GALLERY.word();

    @Override
    public Integer call() {
        List<String> kinds =
                Arrays.stream(ContentSchema.values()).map(ContentSchema::word).toList();
        ContentSchema schema = ContentSchema.valueOf(
                Choice.ofNames(kinds).canonical("schema", kind).toUpperCase(Locale.ROOT));
        command.commandLine().getOut().print(schema.json());
        return 0;
    }
}
