package org.arboretum.site.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.fit.Diameters;
import org.arboretum.fit.ForkFit;
import org.arboretum.fit.ForkPlots;
import org.arboretum.fit.ForkSurvey;
import org.arboretum.fit.MeasuredFork;
import org.arboretum.fit.Plots;
import org.arboretum.fit.PowerLawChecks;
import org.arboretum.fit.PowerLawFit;
import org.arboretum.fit.Suggestions;
import org.arboretum.fit.table.Column;
import org.arboretum.fit.table.DecimalMark;
import org.arboretum.fit.table.ForkTable;
import org.arboretum.fit.table.Table;
import org.arboretum.link.ParsedLink;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.message.UnknownName;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.io.TextFile;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.render.FileAssets;
import org.arboretum.text.Words;
import org.arboretum.tree.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Fits the exponent of Leonardo's rule to forks or to branch diameters, and prints it as JSON.",
        footer = {
            "%nExamples:%n  arboretum fit class.csv --forks --plot class.svg",
            "  arboretum fit oak.csv --column diameter --lambda 2 --min 16"
        })
final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A CSV or TSV file, or a list of numbers.")
    private @Nullable Path file;

    @Option(
            names = "--tree",
            paramLabel = "TREE",
            description = "Uses the branch widths of this tree instead of a file.")
    private @Nullable String tree;

    @Option(
            names = "--forks",
            description =
                    "Fits to forks, so you need not measure every branch. A row is a fork (parent, left, right), or a"
                            + " branch (id, parent, diameter).")
    private boolean byForks;

    @Option(
            names = "--group",
            paramLabel = "COLUMN=VALUE",
            description = "With --forks, uses only one tree, species or team, such as species=apple. You can repeat"
                    + " this option.")
    private List<String> groups = new ArrayList<>();

    @Option(
            names = {"--weights", "--weight"},
            paramLabel = "NAME",
            description = "The column that says how many branches each diameter stands for.")
    private String weights = "";

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description =
                    "The column of diameters, by its header or its number from 1 (default: the only one with numbers, or the"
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
            description = "The smallest diameter to use (default: the one that fits best).")
    private @Nullable String minimum;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point, comma or auto (default).")
    private @Nullable DecimalMark mark;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Saves a plot in this .svg file: the log-log plot, or each fork's v with --forks.")
    private @Nullable Path plot;

    private final FitReport report = new FitReport();

    @Override
    public Integer call() throws IOException {
        if (plot != null && (!Words.lower(plot.toString()).endsWith(".svg") || Files.isDirectory(plot))) {
            throw new BadInputException("--plot must name a file that ends in .svg, and " + plot + " is not one.");
        }
        Warnings warnings = new Warnings(command.commandLine().getErr());
        if (tree != null && file == null) {
            fitTree(FileAssets.ANYWHERE.grow(ParsedLink.treeAlone(tree, warnings::warn), warnings::warn));
        } else if (tree != null || file == null) {
            throw new BadInputException("Give either a file of " + (byForks ? "forks" : "diameters")
                    + " or --tree. See arboretum fit --help.");
        } else if (byForks) {
            fitForksIn(file, warnings);
        } else {
            fitDiametersIn(file);
        }
        warnOfIdleFlags(warnings);
        report.write(command.commandLine().getOut(), command.commandLine().getErr(), plot);
        return 0;
    }

    private void fitTree(Model model) {
        if (byForks) {
            fitForks(ForkSurvey.of(model));
        } else {
            report.note(model.diametersNote());
            fitDiameters(Diameters.of(model), model.exponent());
        }
        report.number("trueExponent", model.exponent());
        if (Double.isNaN(model.exponent())) {
            report.warn(FitMessages.checkNoTruth());
        }
    }

    private void fitForksIn(Path source, Warnings warnings) {
        ForkTable table = read(source, text -> ForkTable.read(text, decimalMark(), column, new FitFlagAdvice()));
        table.notes().forEach(report::note);
        ForkSurvey survey = report.explained(() -> new ForkSurvey(table.forks()));
        for (String group : groups) {
            survey = only(survey, Words.lower(group.strip()));
        }
        if (survey.forks().size() < table.forks().size()) {
            report.note(FitMessages.forksOtherGroups(
                    table.forks().size() - survey.forks().size()));
        }
        if (!column.isEmpty() && !table.listsBranches()) {
            warnings.ignored("--column", "It chooses the widths in a table of branches, and these rows are forks.");
        }
        survey.doubts().forEach(report::warn);
        fitForks(survey);
        report.numbers(
                "lines", survey.forks().stream().mapToDouble(MeasuredFork::line).toArray());
        report.number("leftOut", table.leftOut());
    }

    private static ForkSurvey only(ForkSurvey survey, String group) {
        if (survey.forks().stream().anyMatch(fork -> fork.groups().contains(group))) {
            return survey.only(group);
        }
        throw new BadInputException(Message.sentences(
                        Message.verbatim("No fork is in the --group " + Words.quote(group) + "."),
                        UnknownName.suggestion(group, survey.groups()),
                        Message.verbatim("Groups come from columns named like tree, species, site or team."))
                .english());
    }

    private void fitForks(ForkSurvey survey) {
        report.note(survey.spread());
        ForkFit fit = report.explained(survey::fit);
        report.note(Message.sentences(fit.interval(), fit.verdict()));
        fit.cautions().forEach(report::warn);
        report.chart(() -> ForkPlots.spread(survey, Language.ENGLISH));
        report.number("n", fit.n());
        report.number("exponent", fit.exponent());
        report.number("standardError", fit.standardError());
        report.numbers("interval", fit.low(), fit.high());
        report.number("medianV", survey.quantileOfV(0.5));
        report.numbers("quartilesOfV", survey.quantileOfV(0.25), survey.quantileOfV(0.75));
        report.numbers("v", survey.v());
    }

    private void fitDiametersIn(Path source) {
        Column read = read(source, text -> {
            Table table = new Table(text, decimalMark(), new FitFlagAdvice());
            Column chosen = table.column(column, weights);
            String unused = weights.isEmpty() ? table.likelyWeights() : "";
            if (!unused.isEmpty() && !unused.equals(chosen.name())) {
                report.note("Each row counts once. To count rows by the column " + Words.quote(unused)
                        + ", give --weights.");
            }
            return chosen;
        });
        read.notes().forEach(report::note);
        fitDiameters(read.diameters(), Double.NaN);
        report.text("column", read.name());
        report.number("blank", read.blank());
        report.number("missing", read.missing());
    }

    private void fitDiameters(Diameters diameters, double truth) {
        Suggestions suggestions = new Suggestions(diameters);
        double step = lambda == null ? suggestions.lambda() : Numbers.within("--lambda", lambda, PowerLawFit.LAMBDAS);
        double least =
                minimum == null ? suggestions.minimum(step) : Numbers.within("--min", minimum, PowerLawFit.MINIMA);
        PowerLawFit fit = report.explained(() -> PowerLawFit.of(diameters, step, least));
        PowerLawChecks checks = new PowerLawChecks(diameters, fit);
        int thinner = diameters.count() - diameters.atLeast(least);
        if (thinner > 0) {
            report.note(FitMessages.noteBelowMinimum(thinner, least));
        }
        report.note(checks.meaningOfError());
        checks.warnings(truth).forEach(report::warn);
        report.chart(() -> Plots.tail(diameters, fit, Language.ENGLISH));
        report.number("n", fit.n());
        report.number("exponent", fit.exponent());
        report.number("standardError", fit.standardError());
        if (diameters.isWeighted()) {
            report.number("sampledError", checks.sampledError());
        }
        report.number("lambda", step);
        report.number("minimum", least);
        report.number("belowMinimum", diameters.branches() - fit.n());
    }

    private <T> T read(Path source, Function<String, T> reader) {
        if (Stream.of(".xlsx", ".xls", ".ods", ".numbers").anyMatch(Words.lower(source.toString())::endsWith)) {
            throw new BadInputException(source + " is a workbook. Save its sheet as CSV, and give that file.");
        }
        TextFile text = TextFile.read(source, Table.LONGEST);
        if (text.guessed()) {
            report.note(source + " is not Unicode, and was read as Windows-1252.");
        }
        try {
            return reader.apply(text.text());
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage());
        }
    }

    private DecimalMark decimalMark() {
        return mark == null ? DecimalMark.AUTO : mark;
    }

    private void warnOfIdleFlags(Warnings warnings) {
        if (tree != null) {
            ignore(
                    warnings,
                    "It chooses a column of a file, and --tree reads none.",
                    "--column",
                    "--weights",
                    "--group");
            ignore(warnings, "It says how a file writes numbers, and --tree reads none.", "--decimal");
        }
        if (byForks) {
            ignore(
                    warnings,
                    "It belongs to the fit by diameters, and --forks fits by forks.",
                    "--lambda",
                    "--min",
                    "--weights");
        } else if (tree == null) {
            ignore(warnings, "It needs --forks.", "--group");
        }
    }

    private void ignore(Warnings warnings, String reason, String... flags) {
        for (String flag : flags) {
            if (command.commandLine().getParseResult().hasMatchedOption(flag)) {
                warnings.ignored(flag, reason);
            }
        }
    }
}
