package org.arboretum.site.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.arboretum.link.LinkOption;
import org.arboretum.link.ParsedLink;
import org.arboretum.param.Range;
import org.arboretum.site.content.FileNames;
import org.arboretum.site.content.StandaloneFile;
import org.arboretum.site.dataset.Dataset;
import org.arboretum.site.dataset.DatasetFile;
import org.arboretum.site.dataset.DatasetFolder;
import org.arboretum.site.dataset.Shard;
import org.arboretum.site.dataset.Split;
import org.arboretum.site.dataset.Sweep;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.io.Workers;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.scores.Seeds;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Draws a grid of trees, with several seeds of each, as labelled pictures for machine learning."
                + " If it stops, run it again to continue.",
        footer = "%nExamples:%n  arboretum dataset examples/realism-study.yaml -o study"
                + "%n  arboretum dataset branching e=4 --vary b=1.5,2 --vary angle=50,70,90 --seeds 100 -o trees")
final class DatasetCommand implements Callable<Integer> {
    private static final int LARGEST_SIDE = 4096;
    private static final String USUAL_SHARE = "0.2";

    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "SOURCE",
            arity = "1..*",
            description = "A .yaml file that describes the dataset, or a tree written as for the render command.")
    private List<String> source = List.of();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the dataset. It will hold train/CLASS/, validation/CLASS/ and manifest.csv.")
    private Path output;

    @Option(
            names = "--vary",
            paramLabel = "NAME=A,B,C",
            description = "A parameter to vary, and the values to give it.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "The tree's class, such as oak or \"angle-{angle}\" (default: one for each parameter set).")
    private String className = "";

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "The number of random trees for each parameter set (default: the file's, or "
                    + Seeds.USUAL_COUNT + ").")
    private @Nullable String seeds;

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "The width and height of each picture, in pixels (default: ${DEFAULT-VALUE}).")
    private String size = "224";

    @Option(
            names = "--validation",
            paramLabel = "SHARE",
            description = "The share of each class to keep for validation (default: " + USUAL_SHARE + ").")
    private @Nullable String validation;

    @Option(
            names = "--split-seed",
            paramLabel = "N",
            description = "The random seed that chooses the validation pictures (default: 1).")
    private @Nullable String splitSeed;

    @Option(
            names = "--shard",
            paramLabel = "i/n",
            description = "Splits the work into n parts, and draws only part i. The first part is 1.")
    private String shard = "1/1";

    @Override
    public Integer call() throws IOException {
        Integer seedCount = seeds == null ? null : DatasetFile.parseSeeds("--seeds", seeds);
        if (!FileNames.isYaml(source.get(0))) {
            return fill(List.of(sweep(seedCount == null ? Seeds.USUAL_COUNT : seedCount)), FileAssets.ANYWHERE);
        }
        if (source.size() > 1 || !varied.isEmpty() || !className.isEmpty()) {
            throw new BadInputException(
                    "The tree, its grid and its class come from " + source.get(0) + ". Set them there.");
        }
        Problems problems = new Problems();
        StandaloneFile file = new StandaloneFile(Path.of(source.get(0)), problems);
        List<Sweep> sweeps = DatasetFile.read(file, seedCount, problems);
        problems.lines().forEach(command.commandLine().getErr()::println);
        return problems.hasErrors() ? Main.BAD_INPUT : fill(sweeps, file.assets());
    }

    private Sweep sweep(int seedCount) {
        ParsedLink parsed =
                ParsedLink.of(source.get(0), source.subList(1, source.size())).requiring(LinkOption.VIEW);
        Link link = parsed.link();
        if (link.view() != null) {
            throw new BadInputException("A dataset shows each tree whole. Leave out the view.");
        }
        Warnings warnings = new Warnings(command.commandLine().getErr());
        parsed.warnings().forEach(warnings::warn);
        List<Sweep.Dimension> dimensions = new ArrayList<>();
        for (String text : varied) {
            String[] parts = text.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException("--vary must be like angle=50,70,90, not " + Words.quote(text) + ".");
            }
            dimensions.add(Sweep.Dimension.of(link.tree().family(), parts[0], Words.split(parts[1], ',')));
        }
        Sweep sweep = Sweep.of(link.tree(), dimensions, seedCount, className);
        List<String> names = dimensions.stream().map(Sweep.Dimension::name).toList();
        TreeArguments.warnOfUnused(
                source,
                link.tree().family(),
                parameter -> !names.contains(parameter.name()) && sweep.uses(parameter.name()),
                warnings);
        return sweep;
    }

    private int fill(List<Sweep> sweeps, FileAssets assets) throws IOException {
        int side = Numbers.whole("--size", size.replaceFirst("^(\\d+)x\\1$", "$1"), 1, LARGEST_SIDE);
        boolean splittable = sweeps.stream().allMatch(Sweep::canBeSplit);
        String share = validation != null ? validation : splittable ? USUAL_SHARE : "0";
        Split split = new Split(
                Numbers.within("--validation", share, Range.of(0, 0.9)),
                splitSeed == null ? 1 : Numbers.whole("--split-seed", splitSeed, 0, Integer.MAX_VALUE));
        Dataset dataset = new Dataset(sweeps, split, side);
        PrintWriter err = command.commandLine().getErr();
        String done = new DatasetFolder(output, dataset, assets).fill(Shard.parse(shard), Workers.allCores(), err);
        Warnings warnings = new Warnings(err);
        if (validation == null && !splittable) {
            warnings.warn(
                    "A class has only one picture, so none is held out. --class puts several parameter sets in one class.");
        }
        warnOfUnusedValues(dataset, warnings);
        command.commandLine().getOut().println(done);
        return 0;
    }

    private void warnOfUnusedValues(Dataset dataset, Warnings warnings) {
        if (dataset.repeats()) {
            warnings.warn("The seed does not change some of these trees, so their pictures repeat. Use --seeds 1.");
        }
        for (String name : dataset.unusedParameters()) {
            warnings.warn(name + " is varied, but these trees do not use it, so their pictures repeat.");
        }
        if (seeds != null && dataset.sweeps().stream().noneMatch(sweep -> Seeds.vary(sweep.base()))) {
            warnings.ignored("--seeds", "These trees have no seed, so each parameter set has one picture.");
        }
        if (splitSeed != null && dataset.split().share() == 0) {
            warnings.ignored("--split-seed", "No picture is held out for validation.");
        }
    }
}
