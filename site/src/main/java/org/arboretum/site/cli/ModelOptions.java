package org.arboretum.site.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.site.classifier.ModelFile;
import org.arboretum.site.classifier.Preprocessing;
import org.arboretum.site.io.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which classifiers to run, and how to feed them. */
final class ModelOptions {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "FILE",
            description = "An ONNX classifier. Repeat it to average several.")
    private List<Path> models = new ArrayList<>();

    @Option(
            names = "--mean",
            paramLabel = "R,G,B",
            description = "Subtracted from each channel, which runs from 0 to 1 (default: 0). One number serves all"
                    + " channels. Give it once, or once for each model.")
    private List<String> means = new ArrayList<>();

    @Option(
            names = "--std",
            paramLabel = "R,G,B",
            description = "What each channel is then divided by (default: 1; 1/255 gives 0 to 255).")
    private List<String> deviations = new ArrayList<>();

    @Option(names = "--invert", description = "Makes white 0 and black 1 first, as sketch classifiers expect.")
    private boolean invert;

    @Option(names = "--logits", description = "The models give logits, not probabilities.")
    private boolean logits;

    @Option(
            names = "--size",
            paramLabel = "N",
            description = "The side for a model that takes any size (default: 224).")
    private @Nullable String size;

    List<ModelFile> files() {
        int side = size == null ? 0 : Numbers.whole("--size", size, 1, 4096);
        List<ModelFile> files = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            Preprocessing preprocessing =
                    Preprocessing.parse(pick("--mean", means, i, "0"), pick("--std", deviations, i, "1"), invert);
            files.add(new ModelFile(models.get(i), preprocessing, side, logits));
        }
        return files;
    }

    private String pick(String option, List<String> given, int model, String usual) {
        if (given.size() > 1 && given.size() != models.size()) {
            throw new BadInputException(
                    option + " is given " + given.size() + " times. Give it once, or once for each --model.");
        }
        return given.isEmpty() ? usual : given.get(model % given.size());
    }
}
