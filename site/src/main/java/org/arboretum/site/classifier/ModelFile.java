package org.arboretum.site.classifier;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Failures;
import org.arboretum.text.Words;

/** An ONNX file, with what the user and the files beside it say about it. */
public final class ModelFile {
    final Path path;
    final ModelFlags flags;
    final ModelConfig config;
    final Labels labels;

    public ModelFile(Path named, ModelFlags flags, Consumer<String> warn) {
        this.flags = flags;
        path = ModelFormat.locate(named);
        config = flags.readsConfig() ? ModelConfig.beside(path, flags, warn) : ModelConfig.NONE;
        labels = labels(warn);
    }

    /** Scores are averaged class by class. */
    public static void requireSameLabels(List<ModelFile> models) {
        Labels first = models.get(0).labels;
        for (ModelFile model : models) {
            if (!model.labels.names().equals(first.names())) {
                throw new BadInputException(first.file() + " and " + model.labels.file()
                        + " name different classes, so the models cannot be averaged. Score with each, and compare.");
            }
        }
    }

    /** A model of one class has no others to share a probability with. */
    boolean isMultiLabel() {
        return flags.output().multiLabel()
                || config.isMultiLabel()
                || labels.names().size() == 1;
    }

    BadInputException refusal(String reason) {
        return new BadInputException(path + ": " + reason);
    }

    private Labels labels(Consumer<String> warn) {
        Path given = flags.output().labels();
        JsonFile network = config.network();
        JsonFile configured = network != null && network.has(LabelsFile.KEYS) ? network : null;
        if (given == null) {
            if (configured == null) {
                throw refusal("Its classes have no names. Give --labels a file with one on each line"
                        + (flags.readsConfig() ? ", or put a config.json with id2label beside the model." : "."));
            }
            return Labels.of(LabelsFile.in(configured), flags.output().classes(), configured.path());
        }
        Labels chosen = Labels.of(LabelsFile.read(given, warn), flags.output().classes(), given);
        if (configured != null) {
            warnIfOtherwise(chosen, configured, warn);
        }
        return chosen;
    }

    /** A labels file in another order would give the score of the wrong class. */
    private static void warnIfOtherwise(Labels chosen, JsonFile configured, Consumer<String> warn) {
        try {
            List<String> own = LabelsFile.in(configured);
            for (int target : chosen.targets()) {
                String name = chosen.names().get(target);
                if (target < own.size()
                        && !own.get(target).equalsIgnoreCase(name)
                        && !own.get(target).startsWith("LABEL_")) {
                    warn.accept("Class " + target + " is " + Words.quote(name) + " in " + chosen.file()
                            + ", which is used, but " + Words.quote(own.get(target)) + " in " + configured.path()
                            + ".");
                }
            }
        } catch (BadInputException e) {
            warn.accept(Failures.reason(e) + " Its labels are not used.");
        }
    }
}
