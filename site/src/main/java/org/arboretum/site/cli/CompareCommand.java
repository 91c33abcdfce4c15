package org.arboretum.site.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.arboretum.link.ParsedLink;
import org.arboretum.site.io.TextFile;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.scores.Comparison;
import org.arboretum.site.scores.Estimate;
import org.arboretum.site.scores.ScoreList;
import org.arboretum.site.scores.ScoreSheet;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Compares two scores files, and prints their rank correlation and difference as JSON.",
        footer = "%nExamples:%n  arboretum compare theirs.csv ours.csv"
                + "%n  arboretum compare trees.csv trees.csv --first balance=0 --second balance=1 --by e,b,angle")
final class CompareCommand implements Callable<Integer> {
    private static final int DIGITS = 6;
    private static final int MOST_LINES_TOLD = 8;

    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "FIRST", description = "The first scores file.")
    private Path firstFile;

    @Parameters(
            index = "1",
            paramLabel = "SECOND",
            description = "The second scores file. Each difference is the second score minus the first.")
    private Path secondFile;

    @Option(
            names = "--by",
            split = ",",
            paramLabel = "NAME",
            description = "The parameters that must be equal for two rows to form a pair (default: all except the"
                    + " seed and the style).")
    private List<String> by = new ArrayList<>();

    @Option(
            names = "--first",
            split = ",",
            paramLabel = "NAME=VALUE",
            description = "Uses only the rows of the first file that have this value.")
    private Map<String, String> firstValues = new LinkedHashMap<>();

    @Option(
            names = "--second",
            split = ",",
            paramLabel = "NAME=VALUE",
            description = "Uses only the rows of the second file that have this value.")
    private Map<String, String> secondValues = new LinkedHashMap<>();

    @Option(
            names = "--tree",
            paramLabel = "TREE",
            description = "The tree to start from for rows that name no family (default: the other file's family).")
    private @Nullable String tree;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        Warnings warnings = new Warnings(err);
        String firstText = TextFile.textOf(firstFile, ScoreSheet.MOST_BYTES, warnings::warn);
        String secondText = TextFile.textOf(secondFile, ScoreSheet.MOST_BYTES, warnings::warn);
        Tree shared = tree != null ? ParsedLink.treeAlone(tree, warnings::warn) : lent(firstText, secondText, warnings);
        Problems problems = new Problems();
        ScoreList first = ScoreList.read(firstFile.toString(), firstText, shared, problems);
        ScoreList second = ScoreList.read(secondFile.toString(), secondText, shared, problems);
        problems.lines().forEach(err::println);
        if (first == null || second == null) {
            return Main.BAD_INPUT;
        }
        first = first.where(firstValues);
        second = second.where(secondValues);
        Comparison comparison =
                Comparison.of(first, second, by.stream().map(String::strip).toList());
        tellOfUnpaired(first, comparison.onlyInFirst(), warnings);
        tellOfUnpaired(second, comparison.onlyInSecond(), warnings);
        if (!first.target().equals(second.target())) {
            warnings.note("The files score different classes: " + first.target() + " and " + second.target() + ".");
        }
        if (Double.isNaN(comparison.rankCorrelation().value())) {
            warnings.warn("There is no rank correlation. It needs three pairs, and scores that are not all equal.");
        }
        command.commandLine().getOut().println(json(comparison));
        return 0;
    }

    /** Where only one file can be read alone, and it has one family, that family's defaults. */
    private @Nullable Tree lent(String firstText, String secondText, Warnings warnings) {
        ScoreList first = ScoreList.read("", firstText, null, new Problems());
        ScoreList second = ScoreList.read("", secondText, null, new Problems());
        ScoreList lender = first == null ? second : second == null ? first : null;
        if (lender == null || lender.families().size() != 1) {
            return null;
        }
        String family = lender.families().get(0).name();
        Tree defaults = ParsedLink.treeAlone(family, warnings::warn);
        if (ScoreList.read("", first == null ? firstText : secondText, defaults, new Problems()) != null) {
            warnings.note((first == null ? firstFile : secondFile) + " names no family, so its rows are taken for "
                    + family + " trees with the default of each value that it lacks. --tree names others.");
        }
        return defaults;
    }

    private static void tellOfUnpaired(ScoreList list, List<ScoreList.Entry> unpaired, Warnings warnings) {
        if (!unpaired.isEmpty()) {
            String lines = unpaired.stream()
                    .limit(MOST_LINES_TOLD)
                    .map(entry -> String.valueOf(entry.origin().line()))
                    .collect(Collectors.joining(", "));
            warnings.warn(list.file() + ": " + unpaired.size() + " of its "
                    + list.entries().size()
                    + (unpaired.size() == 1
                            ? " rows has no partner, and is left out: line "
                            : " rows have no partner, and are left out: lines ")
                    + lines + (unpaired.size() > MOST_LINES_TOLD ? " and others." : "."));
        }
    }

    private static String json(Comparison comparison) {
        Comparison.Pair furthest = comparison.furthestApart();
        List<String> members = List.of(
                "\"n\": " + comparison.pairs().size(),
                estimate("spearman", comparison.rankCorrelation()),
                "\"firstMean\": " + number(comparison.firstMean()),
                "\"secondMean\": " + number(comparison.secondMean()),
                estimate("meanDifference", comparison.meanDifference()),
                "\"secondHigher\": " + comparison.secondHigher(),
                "\"largestDifference\": " + number(furthest.difference()),
                "\"largestDifferenceAt\": " + Words.json(furthest.second().name()),
                rows("onlyInFirst", comparison.onlyInFirst()),
                rows("onlyInSecond", comparison.onlyInSecond()));
        return members.stream().collect(Collectors.joining(",\n  ", "{\n  ", "\n}"));
    }

    private static String estimate(String key, Estimate estimate) {
        String interval = "[" + number(estimate.low()) + ", " + number(estimate.high()) + "]";
        return Words.json(key) + ": " + number(estimate.value()) + ",\n  " + Words.json(key + "Interval") + ": "
                + (Double.isNaN(estimate.low()) ? "null" : interval);
    }

    private static String rows(String key, List<ScoreList.Entry> entries) {
        return entries.stream()
                .map(entry ->
                        "\n    {\"line\": " + entry.origin().line() + ", \"row\": " + Words.json(entry.name()) + "}")
                .collect(Collectors.joining(",", Words.json(key) + ": [", entries.isEmpty() ? "]" : "\n  ]"));
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "null" : Decimals.significant(value, DIGITS);
    }
}
