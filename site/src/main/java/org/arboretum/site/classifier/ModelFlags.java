package org.arboretum.site.classifier;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a model. What is null is left to the model and the files beside it.
 *
 * @param readsConfig whether to look at those files
 */
public record ModelFlags(Input input, Output output, boolean readsConfig) {
    public record Input(
            @Nullable List<Double> mean,
            @Nullable List<Double> deviation,
            boolean invert,
            boolean bgr,
            @Nullable Integer side,
            @Nullable ChannelAxis channels) {}

    /** How to read the model. The probabilities of {@code classes} make the score. */
    public record Output(
            @Nullable Path labels,
            List<String> classes,
            @Nullable String name,
            @Nullable Boolean logits,
            boolean multiLabel,
            @Nullable Pool pool,
            @Nullable ChannelAxis channels) {}
}
