package org.arboretum.site.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.param.Choice;
import org.arboretum.site.classifier.ChannelAxis;
import org.arboretum.site.classifier.InputShape;
import org.arboretum.site.classifier.ModelFile;
import org.arboretum.site.classifier.ModelFlags;
import org.arboretum.site.classifier.ModelFormat;
import org.arboretum.site.classifier.Pool;
import org.arboretum.site.io.Numbers;
import org.arboretum.site.io.Warnings;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which models to run, how to feed them and how to read them. */
final class ModelOptions {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "FILE",
            description = "An ONNX classifier or segmenter, or its folder. Repeat it to average several.")
    private List<Path> models = new ArrayList<>();

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            description = "A file with one class on each line, in the order of the model's outputs (default: the"
                    + " classes in config.json).")
    private @Nullable Path labels;

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description =
                    "The class to score (default: tree). If you name several, as in tree,palm, their scores are added.")
    private List<String> classes = new ArrayList<>();

    @Option(
            names = "--pool",
            paramLabel = "ink|all",
            description = "Averages a segmenter's probabilities over the picture's ink, or over all of it.")
    private @Nullable String pool;

    @Option(
            names = "--mean",
            paramLabel = "R,G,B",
            description =
                    "The number to subtract from each channel, which runs from 0 to 1 (default: from the model's config, or 0)."
                            + " A single number applies to all channels. Give it once, or once for each model.")
    private List<String> means = new ArrayList<>();

    @Option(
            names = "--std",
            paramLabel = "R,G,B",
            description = "The number to divide each channel by after that (default: from the model's config, or 1)."
                    + " Use 1/255 for values from 0 to 255.")
    private List<String> deviations = new ArrayList<>();

    @Option(names = "--invert", description = "Makes white 0 and black 1 first, as sketch classifiers expect.")
    private boolean invert;

    @Option(names = "--logits", description = "The models give logits, not probabilities.")
    private boolean logits;

    @Option(names = "--probabilities", description = "The models give probabilities, whatever config.json suggests.")
    private boolean probabilities;

    @Option(
            names = "--multi-label",
            description = "Each class has a probability of its own, so logits get a sigmoid and not a softmax.")
    private boolean multiLabel;

    @Option(names = "--bgr", description = "The models take blue first. --mean and --std still start with red.")
    private boolean bgr;

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "The picture size in pixels, for a model that takes any size (default: from the model's"
                    + " config, or 224).")
    private @Nullable String size;

    @Option(
            names = "--input-channels",
            paramLabel = "first|last",
            description = "Where the input has its channels, for a model that does not say.")
    private @Nullable String inputChannels;

    @Option(
            names = "--output-channels",
            paramLabel = "first|last",
            description = "Where a segmenter's output has its classes, if its shape does not show it.")
    private @Nullable String outputChannels;

    @Option(
            names = "--output-name",
            paramLabel = "NAME",
            description = "The output to read, if the model has several that fit.")
    private @Nullable String outputName;

    @Option(names = "--no-config", description = "Ignores config.json and preprocessor_config.json beside a model.")
    private boolean noConfig;

    @Nullable
    Path labels() {
        return labels;
    }

    /** This needs no ONNX Runtime, so nobody fetches that only to learn that their model is of another kind. */
    void refuseOtherFormats() {
        models.forEach(ModelFormat::locate);
    }

    List<ModelFile> files(Warnings warnings) {
        if (logits && probabilities) {
            throw new BadInputException("--logits and --probabilities contradict each other. Give one.");
        }
        ModelFlags.Output output = new ModelFlags.Output(
                labels,
                classes.isEmpty() ? List.of("tree") : classes,
                outputName,
                (logits || probabilities) ? logits : null,
                multiLabel,
                choice("--pool", pool, Pool.values()),
                choice("--output-channels", outputChannels, ChannelAxis.values()));
        List<ModelFile> files = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            files.add(new ModelFile(models.get(i), new ModelFlags(input(i), output, !noConfig), warnings::warn));
        }
        ModelFile.requireSameLabels(files);
        return files;
    }

    private ModelFlags.Input input(int model) {
        List<Double> deviation = numbers("--std", deviations, model);
        if (deviation != null && deviation.stream().anyMatch(value -> value <= 0)) {
            throw new BadInputException(
                    "--std must be above 0, not " + Words.quote(deviations.get(model % deviations.size())) + ".");
        }
        return new ModelFlags.Input(
                numbers("--mean", means, model),
                deviation,
                invert,
                bgr,
                size == null ? null : Numbers.whole("--size", size, 1, InputShape.LONGEST_SIDE),
                choice("--input-channels", inputChannels, ChannelAxis.values()));
    }

    private @Nullable List<Double> numbers(String option, List<String> given, int model) {
        if (given.size() > 1 && given.size() != models.size()) {
            throw new BadInputException(
                    option + " is given " + given.size() + " times. Give it once, or once for each --model.");
        }
        if (given.isEmpty()) {
            return null;
        }
        String text = given.get(model % given.size());
        List<Double> numbers =
                Words.split(text, ',').stream().map(Decimals::parse).toList();
        if ((numbers.size() != 1 && numbers.size() != 3) || numbers.contains(Double.NaN)) {
            throw new BadInputException(
                    option + " must be one number, or three as in 0.485,0.456,0.406, not " + Words.quote(text) + ".");
        }
        return numbers;
    }

    private static <T extends Enum<T>> @Nullable T choice(String option, @Nullable String given, T[] choices) {
        List<String> names =
                Stream.of(choices).map(choice -> Words.lower(choice.name())).toList();
        return given == null
                ? null
                : choices[names.indexOf(Choice.ofNames(names).canonical(option, given))];
    }
}
