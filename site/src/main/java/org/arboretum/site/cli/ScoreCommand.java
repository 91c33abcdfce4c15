package org.arboretum.site.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.classifier.Destination;
import org.arboretum.site.classifier.ModelFile;
import org.arboretum.site.classifier.OnnxRuntime;
import org.arboretum.site.classifier.Sample;
import org.arboretum.site.classifier.Scoring;
import org.arboretum.site.content.FileNames;
import org.arboretum.site.content.StandaloneFile;
import org.arboretum.site.dataset.DatasetFile;
import org.arboretum.site.dataset.DatasetManifest;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.scores.Seeds;
import org.arboretum.site.yaml.Problems;
import org.arboretum.text.Words;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Runs your ONNX classifiers or segmenters over a dataset or a gallery, and writes the scores as"
                + " CSV. If it stops, run it again to continue.",
        footer = "%nExamples:%n  arboretum score study --model net.onnx --labels classes.txt --logits -o scores.csv"
                + "%n  arboretum score study --model segformer/model.onnx --pool ink --class tree,palm -o scores.csv"
                + "%n%nTo compare two scores files, see arboretum compare --help.")
final class ScoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A dataset's folder, a gallery's .yaml file, or any folder of pictures.")
    private Path source;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The CSV file to write, with a row for each parameter set (default: standard output).")
    private @Nullable Path output;

    @Option(
            names = "--each",
            paramLabel = "FILE",
            description = "Another CSV file to write, with a row for each picture and model.")
    private @Nullable Path each;

    @Mixin
    private ModelOptions models;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "The number of random trees for each tree of a gallery (default: 1).")
    private @Nullable String seeds;

    @Option(
            names = "--runtime",
            paramLabel = "JAR",
            description = "The jar of ONNX Runtime (default: onnxruntime*.jar beside arboretum.jar).")
    private @Nullable Path runtime;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        checkOutputs();
        if (!OnnxRuntime.isReady()) {
            List<String> arguments =
                    command.root().commandLine().getParseResult().originalArgs();
            models.refuseOtherFormats();
            return OnnxRuntime.restart(Main.class, arguments, runtime);
        }
        Warnings warnings = new Warnings(err);
        Destination summary = new Destination(output, out, warnings);
        Destination singles = each == null ? null : new Destination(each, out, warnings);
        summary.check();
        if (singles != null) {
            singles.check();
        }
        if (runtime != null) {
            OnnxRuntime.warnIfUnused(runtime, warnings);
        }
        List<ModelFile> files = models.files(warnings);
        Problems problems = new Problems();
        List<Sample> samples = samples(problems, warnings);
        problems.lines().forEach(err::println);
        if (problems.hasErrors()) {
            return Main.BAD_INPUT;
        }
        if (samples.isEmpty()) {
            throw new BadInputException(
                    source + " has nothing to score. Name a dataset's folder, or one gallery's .yaml file.");
        }
        try (Scoring scoring = new Scoring(files)) {
            return scoring.run(samples, summary, singles, err) ? 0 : Main.FAILED;
        }
    }

    /** Before the work, which may be long, and so that no input is written over. */
    private void checkOutputs() {
        Set<Path> taken = new HashSet<>();
        Stream.concat(Stream.ofNullable(models.labels()), Stream.of(source.resolve(DatasetManifest.FILE)))
                .forEach(file -> taken.add(file.toAbsolutePath().normalize()));
        for (Path file : Stream.concat(Stream.ofNullable(output), Stream.ofNullable(each))
                .toList()) {
            if (Files.isDirectory(file) || !Words.lower(file.toString()).endsWith(".csv")) {
                throw new BadInputException("Scores go to a file that ends in .csv, and " + file + " is not one.");
            }
            Path whole = file.toAbsolutePath().normalize();
            if (!taken.add(whole) || !taken.add(Destination.partialOf(whole))) {
                throw new BadInputException(
                        file + " has another use in this command. Name another file for the scores.");
            }
        }
    }

    private List<Sample> samples(Problems problems, Warnings warnings) throws IOException {
        if (Files.isDirectory(source)) {
            if (seeds != null) {
                throw new BadInputException("--seeds is for a gallery. A folder's pictures are drawn already.");
            }
            return Sample.in(source, warnings);
        }
        if (Files.exists(source) && !FileNames.isYaml(source.toString())) {
            throw new BadInputException(source + " is neither a folder nor a gallery's .yaml file.");
        }
        StandaloneFile gallery = new StandaloneFile(source, problems);
        List<Tree> trees = gallery.galleryTrees();
        int seedCount = seeds == null ? 1 : DatasetFile.parseSeeds("--seeds", seeds);
        if (seedCount > 1 && !trees.isEmpty() && trees.stream().allMatch(Seeds::areIgnored)) {
            warnings.ignored("--seeds", "The seed changes none of this gallery's trees.");
        }
        return Sample.drawn(trees, seedCount, gallery.assets());
    }
}
