package org.arboretum.site.classifier;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Failures;
import org.jspecify.annotations.Nullable;

/**
 * The files that Hugging Face keeps beside a model.
 *
 * @param network config.json, which has the labels and the kind of problem
 * @param processor what preprocessor_config.json says, or else config.json
 */
record ModelConfig(@Nullable JsonFile network, @Nullable ImageProcessor processor) {
    static final ModelConfig NONE = new ModelConfig(null, null);

    /** A file that cannot be read is refused, unless the flags say what it would have said. */
    static ModelConfig beside(Path model, ModelFlags flags, Consumer<String> warn) {
        boolean scaled = flags.input().mean() != null && flags.input().deviation() != null;
        JsonFile network = find(model, "config.json", flags.output().labels() != null, warn);
        JsonFile processor = find(model, "preprocessor_config.json", scaled, warn);
        if (processor == null) {
            JsonFile general = find(model, "processor_config.json", scaled, warn);
            processor = general != null && general.has("image_processor") ? general : null;
        }
        if (network != null && !network.has("id2label", "label2id", "model_type", "pretrained_cfg", "problem_type")) {
            // The name is a common one, so this is some other program's file.
            network = null;
        }
        if (network != null && network.text("problem_type").equals("regression")) {
            throw network.refusal("Its problem_type is regression, so the model's outputs are not probabilities.");
        }
        if (processor != null) {
            return new ModelConfig(network, new ImageProcessor(processor.within("image_processor")));
        }
        return network == null ? NONE : new ModelConfig(network, new ImageProcessor(network.within("pretrained_cfg")));
    }

    boolean isMultiLabel() {
        return network != null && network.text("problem_type").equals("multi_label_classification");
    }

    /** The processor, unless it is only a config.json that is silent on the matter. */
    @Nullable
    ImageProcessor scaling() {
        boolean ownFile = processor != null
                && (network == null || !processor.file().path().equals(network.path()));
        return processor != null && (ownFile || processor.statesScaling()) ? processor : null;
    }

    @Nullable
    Sourced<InputShape.Size> size() {
        Sourced<InputShape.Size> size = processor == null ? null : processor.size();
        return size != null || network == null ? size : new ImageProcessor(network).size();
    }

    /** The Hub's repositories keep their exports in a folder named onnx, under the files that describe them. */
    private static @Nullable JsonFile find(Path model, String name, boolean optional, Consumer<String> warn) {
        Path folder = model.toAbsolutePath().normalize().resolveSibling("");
        Path found = Stream.of(model.resolveSibling(name), folder.endsWith("onnx") ? folder.resolveSibling(name) : null)
                .filter(file -> file != null && Files.isRegularFile(file))
                .findFirst()
                .orElse(null);
        try {
            return found == null ? null : JsonFile.read(found);
        } catch (BadInputException e) {
            if (!optional) {
                throw new BadInputException(Failures.reason(e) + " Correct it, or pass over it with --no-config.");
            }
            warn.accept(Failures.reason(e) + " It is not used.");
            return null;
        }
    }
}
