package org.arboretum.site.classifier;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.Digest;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Installation;
import org.arboretum.site.io.Misspelling;
import org.arboretum.site.io.Warnings;

/** One classifier or segmenter, loaded and understood. Any thread may ask it. */
final class Network implements AutoCloseable {
    /** A mean below this is rounding, and not ink. */
    private static final double FAINTEST_INK = 1e-6;

    private static final double PALEST_BACKGROUND = 0.01;

    private final ModelFile model;
    private final OnnxSession session;
    private final InputSettings input;
    private final InputShape shape;
    private final OutputLayout layout;
    private final Activation.Evidence evidence;
    private final Activation activation;
    private final List<String> doubts = new ArrayList<>();

    /** A shape that the model ran on, and what it gave. */
    private record Trial(InputShape shape, List<Tensor> outputs, List<OutputLayout> fitting) {}

    private Network(ModelFile model, OnnxSession session) {
        this.model = model;
        this.session = session;
        input = new InputSettings(model, session);
        Trial blank = firstThatFits(model, session, input);
        shape = blank.shape;
        layout = OutputChoice.among(blank.fitting, model.flags.output(), doubts::add);
        List<Tensor> trials = Stream.concat(blank.outputs.stream(), Stream.of(output(stripes(shape))))
                .filter(output -> output.name().equals(layout.name()))
                .toList();
        evidence = Activation.Evidence.of(layout, trials, model.labels.names().size());
        activation = layout.kind() == OutputLayout.Kind.ARG_MAX
                ? Activation.NONE
                : Activation.of(model, layout.name(), evidence);
    }

    /** Loads a model, and tries it on two pictures so that a wrong one is refused before any work. */
    static Network open(ModelFile model) {
        OnnxSession session = OnnxSession.open(model.path);
        try {
            return new Network(model, session);
        } catch (BadInputException e) {
            session.close();
            throw model.refusal(Failures.reason(e));
        }
    }

    InputShape shape() {
        return shape;
    }

    boolean isSegmenter() {
        return layout.isMap();
    }

    /** About what one picture takes of Java's memory. */
    long bytesPerPicture() {
        long outputs = (long) layout.cells() * model.labels.names().size();
        return (long) Float.BYTES * shape.batch() * (outputs + 6L * shape.width() * shape.height());
    }

    /** Says how the model is fed and read, since a wrong setting gives wrong scores and no error. */
    void explain(Warnings warnings) {
        Labels labels = model.labels;
        boolean winners = layout.kind() == OutputLayout.Kind.ARG_MAX;
        String name = model.path + ": ";
        warnings.note(name + input.describe(shape));
        warnings.note(name + layout.describe(labels.names().size()) + " of " + labels.file() + "."
                + (winners ? "" : " They are read as " + activation.description + ".")
                + " The score is " + (winners ? "the share of cells that are " : "the probability of ")
                + labels.target() + (labels.targets().size() > 1 ? " (" + activation.describeAnyOf() + ")" : "")
                + (!isSegmenter() ? "." : poolsInk() ? ", with each cell weighted by its ink." : ", over all cells."));
        if (evidence.bounded() && activation == Activation.SOFTMAX) {
            warnings.note(name + "Its outputs on two trial pictures lay from 0 to 1, which is rare for logits. If each"
                    + " is a class's own probability, give --multi-label --probabilities instead.");
        } else if (evidence.bounded() && activation == Activation.SIGMOID) {
            warnings.warn(name + "Its outputs on two trial pictures lay from 0 to 1, which is rare for logits. If it"
                    + " applies the sigmoid itself, give --probabilities instead.");
        }
        if (winners && Boolean.TRUE.equals(model.flags.output().logits())) {
            warnings.ignored("--logits", model.path + " gives only the class that won in each cell.");
        }
        doubts.forEach(doubt -> warnings.warn(name + doubt));
        input.warnOfDoubts(shape, doubt -> warnings.warn(name + doubt));
    }

    /** Differs for any other model or setting that could change a classification. */
    String fingerprint() throws IOException {
        List<String> parts = new ArrayList<>(List.of(Installation.VERSION, Digest.of(model.path)));
        // A large model keeps its weights in a second file.
        for (String ending : List.of("_data", ".data")) {
            Path weights = Path.of(model.path + ending);
            parts.add(Files.isRegularFile(weights) ? Digest.of(weights) : "");
        }
        Stream.of(input.preprocessing(), shape, layout, activation, model.labels.targets(), poolsInk())
                .forEach(setting -> parts.add(setting.toString()));
        parts.addAll(model.labels.names());
        return Digest.of(parts);
    }

    /** Warns if pooling over ink does not suit the picture, and gives the weight of each cell. */
    float[] weights(Bitmap picture, Consumer<String> warn) {
        float[] weights = new float[layout.cells()];
        if (poolsInk()) {
            float[] ink = Preprocessing.ink(picture, shape);
            weights = Resampling.cellMeans(ink, shape.width(), layout.columns(), layout.rows());
            if (mean(weights) < FAINTEST_INK) {
                warn.accept("It is blank, so it has no ink to pool over. All its cells count alike.");
            } else if (least(ink) > PALEST_BACKGROUND) {
                warn.accept("It has no white in it, so --pool ink counts its background as ink. Use a white one.");
            }
        }
        return weights;
    }

    /** @param weights from {@link #weights}. If they come to nothing, all cells count alike. */
    Classification classify(Bitmap picture, float[] weights) {
        try {
            Tensor output = output(picture);
            double ink = mean(weights);
            double[] cell = new double[model.labels.names().size()];
            double[] pooled = new double[cell.length];
            double score = 0;
            for (int at = 0; at < layout.cells(); at++) {
                double share = (ink < FAINTEST_INK ? 1 : weights[at] / ink) / layout.cells();
                layout.read(output, at, cell);
                activation.apply(cell);
                score += share * activation.anyOf(model.labels.targets(), cell);
                for (int i = 0; i < cell.length; i++) {
                    pooled[i] += share * cell[i];
                }
            }
            return new Classification(score, poolsInk() ? ink : Double.NaN, pooled);
        } catch (BadInputException e) {
            throw model.refusal(Failures.reason(e));
        }
    }

    @Override
    public void close() {
        session.close();
    }

    private boolean poolsInk() {
        return isSegmenter() && model.flags.output().pool() == Pool.INK;
    }

    private Tensor output(Bitmap picture) {
        return session.run(input.preprocessing().values(picture, shape), shape, Set.of(layout.name()))
                .get(0);
    }

    /** If none fits, the fault is told of the first shape that ran, and else of the likeliest. */
    private static Trial firstThatFits(ModelFile model, OnnxSession session, InputSettings input) {
        String named = model.flags.output().name();
        if (named != null && !session.outputNames().contains(named)) {
            throw new BadInputException(Misspelling.describe("output", named, List.copyOf(session.outputNames())));
        }
        String failure = null;
        String misfit = null;
        for (InputShape shape : input.candidates()) {
            try {
                float[] blank = input.preprocessing().values(new Bitmap(shape.width(), shape.height()), shape);
                List<Tensor> outputs = session.run(blank, shape, named == null ? session.outputNames() : Set.of(named));
                return new Trial(shape, outputs, OutputLayout.fitting(outputs, shape, model));
            } catch (BadInputException e) {
                failure = Objects.requireNonNullElse(failure, Failures.reason(e));
            } catch (OutputLayout.Misfit e) {
                misfit = Objects.requireNonNullElse(misfit, Failures.reason(e));
            }
        }
        throw new BadInputException(misfit != null ? misfit : Objects.requireNonNull(failure));
    }

    /** Bands of green and black: a picture as unlike a blank one as may be. */
    private static Bitmap stripes(InputShape shape) {
        int[] pixels = new int[shape.width() * shape.height()];
        Arrays.setAll(pixels, pixel -> pixel % shape.width() / 4 % 2 == 0 ? 0xff208020 : 0xff000000);
        return new Bitmap(shape.width(), shape.height(), pixels);
    }

    private static double mean(float[] values) {
        double total = 0;
        for (float value : values) {
            total += value;
        }
        return total / values.length;
    }

    private static double least(float[] values) {
        float least = Float.POSITIVE_INFINITY;
        for (float value : values) {
            least = Math.min(least, value);
        }
        return least;
    }
}
