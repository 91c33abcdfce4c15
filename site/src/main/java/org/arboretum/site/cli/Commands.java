package org.arboretum.site.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Misspelling;

/** The list of commands. Only the one that is asked for is loaded, which keeps a short command quick. */
final class Commands {
    static final List<String> NAMES = List.of(
            "init",
            "serve",
            "check",
            "build",
            "package",
            "translate",
            "schema",
            "render",
            "info",
            "fit",
            "dataset",
            "score",
            "compare");

    private Commands() {}

    static Callable<Integer> named(String name) {
        return switch (name) {
            case "init" -> new InitCommand();
            case "serve" -> new ServeCommand();
            case "check" -> new CheckCommand();
            case "build" -> new BuildCommand();
            case "package" -> new PackageCommand();
            case "translate" -> new TranslateCommand();
            case "schema" -> new SchemaCommand();
            case "render" -> new RenderCommand();
            case "info" -> new InfoCommand();
            case "fit" -> new FitCommand();
            case "dataset" -> new DatasetCommand();
            case "score" -> new ScoreCommand();
            case "compare" -> new CompareCommand();
            default -> throw new BadInputException(Misspelling.describe("command", name, NAMES));
        };
    }
}
