package org.arboretum.site.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.fit.Column;
import org.arboretum.fit.DecimalMark;
import org.arboretum.fit.Diameters;
import org.arboretum.fit.Plots;
import org.arboretum.fit.PowerLawFit;
import org.arboretum.fit.Suggestions;
import org.arboretum.fit.Table;
import org.arboretum.link.ParsedLink;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.site.io.AtomicFile;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.io.TextFile;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.render.FileAssets;
import org.arboretum.text.Words;
import org.arboretum.tree.Figure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Fits the exponent of a power law to branch diameters, and prints it as JSON.",
        footer = "%nExample: arboretum fit oak.csv --column diameter --lambda 2 --min 16 --plot oak.svg")
final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A CSV or TSV file, or a list of numbers.")
    private @Nullable Path file;

    @Option(names = "--tree", paramLabel = "TREE", description = "Fits a tree's own diameters in place of a file's.")
    private @Nullable String tree;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column's header, or its number from 1 (default: the only one with numbers, or the"
                    + " only one named like \"diameter\").")
    private String column = "";

    @Option(
            names = "--lambda",
            paramLabel = "L",
            description = "The ratio between bins (default: the diameters' own step if they have one, otherwise 2).")
    private @Nullable String lambda;

    @Option(
            names = "--min",
            paramLabel = "M",
            description = "The least diameter to fit (default: the one that fits best).")
    private @Nullable String minimum;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point, comma or auto (default).")
    private @Nullable DecimalMark mark;

    @Option(names = "--plot", paramLabel = "FILE", description = "Writes the log-log plot to this .svg file.")
    private @Nullable Path plot;

    private final List<Figure> reading = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        if (plot != null && (!Words.lower(plot.toString()).endsWith(".svg") || Files.isDirectory(plot))) {
            throw new BadInputException("--plot must name a file that ends in .svg, and " + plot + " is not one.");
        }
        Diameters diameters = diameters();
        Suggestions suggestions = new Suggestions(diameters);
        double step = lambda == null ? suggestions.lambda() : Numbers.within("--lambda", lambda, PowerLawFit.LAMBDAS);
        double least =
                minimum == null ? suggestions.minimum(step) : Numbers.within("--min", minimum, PowerLawFit.MINIMA);
        PowerLawFit fit;
        try {
            fit = PowerLawFit.of(diameters, step, least);
        } catch (BadInputException tooLittle) {
            throw new BadInputException((tooLittle.getMessage() + " " + String.join(" ", notes)).strip());
        }
        if (plot != null) {
            AtomicFile.write(
                    plot,
                    Plots.asFile(Plots.tail(diameters, fit, Language.ENGLISH)).getBytes(StandardCharsets.UTF_8));
        }
        notes.forEach(note -> command.commandLine().getErr().println("note: " + note));
        if (!fit.caution().isEmpty()) {
            command.commandLine().getErr().println("warning: " + fit.caution());
        }
        List<Figure> figures = new ArrayList<>(List.of(
                figure("n", fit.n()),
                figure("exponent", fit.exponent()),
                figure("standardError", fit.standardError()),
                figure("lambda", step),
                figure("minimum", least),
                figure("belowMinimum", diameters.count() - fit.n())));
        figures.addAll(reading);
        command.commandLine()
                .getOut()
                .println(figures.stream()
                        .map(figure -> "  " + Words.json(figure.key()) + ": " + figure.json())
                        .collect(Collectors.joining(",\n", "{\n", "\n}")));
        return 0;
    }

    private Diameters diameters() {
        if (tree != null && file == null) {
            return diametersOf(tree, new Warnings(command.commandLine().getErr()));
        }
        if (tree != null || file == null) {
            throw new BadInputException("Give either a file of diameters or --tree. See arboretum fit --help.");
        }
        if (Stream.of(".xlsx", ".xls", ".ods", ".numbers").anyMatch(Words.lower(file.toString())::endsWith)) {
            throw new BadInputException(file + " is a workbook. Save its sheet as CSV, and give that file.");
        }
        TextFile text = TextFile.read(file, Table.LONGEST);
        if (text.guessed()) {
            notes.add(file + " is not Unicode, and was read as Windows-1252.");
        }
        Column read;
        try {
            read = new Table(text.text(), mark == null ? DecimalMark.AUTO : mark, new FitFlagAdvice()).column(column);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage());
        }
        read.notes().forEach(note -> notes.add(note.english()));
        reading.add(Figure.text("column", Message.EMPTY, Message.verbatim(read.name())));
        reading.add(figure("blank", read.blank()));
        reading.add(figure("missing", read.missing()));
        return read.diameters();
    }

    private Diameters diametersOf(String link, Warnings warnings) {
        Diameters diameters =
                Diameters.of(FileAssets.ANYWHERE.grow(ParsedLink.treeAlone(link, warnings::warn), warnings::warn));
        if (!column.isEmpty()) {
            warnings.ignored("--column", "It chooses a column of a file, and --tree reads none.");
        }
        if (mark != null) {
            warnings.ignored("--decimal", "It says how a file writes numbers, and --tree reads none.");
        }
        return diameters;
    }

    private static Figure figure(String key, double value) {
        return Figure.number(key, Message.EMPTY, value);
    }
}
