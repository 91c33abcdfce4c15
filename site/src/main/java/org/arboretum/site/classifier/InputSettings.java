package org.arboretum.site.classifier;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.text.Decimals;
import org.jspecify.annotations.Nullable;

/** Works out how to feed a model from its own declaration, the flags and its config, and says what it found. */
final class InputSettings {
    private final ModelFile model;
    private final ModelFlags.Input flags;
    private final OnnxSession session;
    private final Sourced<List<Double>> mean;
    private final Sourced<List<Double>> deviation;
    private final Sourced<Boolean> bgr;
    private final Sourced<InputShape.Size> size;
    private final List<InputShape> candidates;

    InputSettings(ModelFile model, OnnxSession session) {
        this.model = model;
        this.session = session;
        flags = model.flags.input();
        // A model that takes bytes does its own scaling.
        ImageProcessor scaling = session.takesBytes() ? null : model.config.scaling();
        mean = Sourced.first(flags.mean(), "--mean", () -> scaling == null ? null : scaling.mean(), List.of(0.0));
        deviation = Sourced.first(
                flags.deviation(), "--std", () -> scaling == null ? null : scaling.deviation(), List.of(1.0));
        ImageProcessor processor = model.config.processor();
        bgr = Sourced.first(
                flags.bgr() ? Boolean.TRUE : null,
                "--bgr",
                () -> processor != null && processor.isBgr() ? processor.file().gives(true) : null,
                false);
        if (session.takesBytes() && preprocessing().normalises()) {
            throw new BadInputException("It takes bytes from 0 to 255. Leave out --mean and --std.");
        }
        Integer side = flags.side();
        ChannelAxis axis = flags.channels() != null ? flags.channels() : session.namedChannelAxis();
        InputShape usual = InputShape.candidates(session.inputShape(), InputShape.USUAL_SIZE, axis)
                .get(0);
        size = Sourced.first(
                side == null ? null : new InputShape.Size(side, side),
                "--size",
                () -> hasOpenSize(usual) ? model.config.size() : null,
                InputShape.USUAL_SIZE);
        candidates = InputShape.candidates(session.inputShape(), size.value(), axis);
        InputShape first = candidates.get(0);
        if (side != null && (first.width() != side || first.height() != side)) {
            throw new BadInputException(
                    "It takes only " + first.width() + "x" + first.height() + " pictures. Leave out --size.");
        }
    }

    List<InputShape> candidates() {
        return candidates;
    }

    Preprocessing preprocessing() {
        return new Preprocessing(mean.value(), deviation.value(), flags.invert(), bgr.value());
    }

    /** One sentence on what the model is given, and where each setting came from. */
    String describe(InputShape shape) {
        String colours = shape.channels() == 1 ? "grey" : (bgr.value() ? "BGR" : "RGB") + " (" + bgr.source() + ")";
        String layout = shape.channelsLast() ? "channels last" : "channels first";
        boolean tried = candidates.stream().anyMatch(other -> other.channelsLast() != shape.channelsLast());
        ImageProcessor processor = model.config.processor();
        return "It gets " + shape.width() + "x" + shape.height() + " pictures"
                + (hasOpenSize(shape) ? " (" + size.source() + ")" : "")
                + (processor != null && processor.crops() ? ", whole and not cropped," : "")
                + " in " + colours + (flags.invert() ? ", inverted" : "") + ", as " + session.inputType() + ", "
                + layout + (tried ? " (found by trial; see --input-channels)" : "")
                + (session.takesBytes()
                        ? ", from 0 to 255."
                        : ", with mean " + listed(mean) + " and std " + listed(deviation) + ".");
    }

    void warnOfDoubts(InputShape shape, Consumer<String> warn) {
        boolean unscaled = flags.mean() == null && flags.deviation() == null && model.config.scaling() == null;
        if (unscaled && model.config.network() != null && !session.takesBytes()) {
            warn.accept("It has a config.json but no preprocessor_config.json, so its pictures are not normalised."
                    + " Most such models need that. Put the file beside it, or give --mean and --std.");
        }
        if (isOnByteScale(flags.mean()) || isOnByteScale(flags.deviation())) {
            warn.accept("--mean and --std apply to values from 0 to 1. Divide numbers meant for 0 to 255 by 255.");
        }
        if (flags.bgr() && shape.channels() == 1) {
            warn.accept("--bgr is ignored. It takes grey pictures.");
        }
    }

    private boolean hasOpenSize(InputShape shape) {
        ChannelAxis axis = shape.channelsLast() ? ChannelAxis.LAST : ChannelAxis.FIRST;
        return session.inputShape()[axis.height] <= 0 || session.inputShape()[axis.width] <= 0;
    }

    private static boolean isOnByteScale(@Nullable List<Double> numbers) {
        return numbers != null && numbers.stream().anyMatch(number -> number > 10);
    }

    private static String listed(Sourced<List<Double>> numbers) {
        return numbers.value().stream()
                        .map(number -> Decimals.significant(number, 4))
                        .collect(Collectors.joining(","))
                + " (" + numbers.source() + ")";
    }
}
