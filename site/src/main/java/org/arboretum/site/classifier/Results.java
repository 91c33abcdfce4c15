package org.arboretum.site.classifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.arboretum.site.scores.Score;
import org.jspecify.annotations.Nullable;

/** The scores so far, which can be laid out at any moment and from any thread. A set's pictures come together. */
final class Results {
    /**
     * One row.
     *
     * @param model empty where the result is over all the models
     * @param ink NaN where it was not measured
     */
    record Result(Sample sample, String model, Score score, double ink) {}

    private final List<ModelFile> models;
    private final Labels labels;
    private final boolean keepsSingles;
    private final List<Result> sets = new ArrayList<>();
    private final List<Result> singles = new ArrayList<>();
    private int pictures;

    /** The parameter set that is under way: its first picture, and its accumulator so far. */
    private @Nullable Sample first;

    private ScoreAccumulator accumulator;

    /** @param keepsSingles whether {@link #everyPicture} will be wanted */
    Results(List<ModelFile> models, boolean keepsSingles) {
        this.models = models;
        this.keepsSingles = keepsSingles;
        labels = models.get(0).labels;
        accumulator = new ScoreAccumulator(labels);
    }

    synchronized void add(Sample sample, List<Classification> byModel) {
        if (first == null || !first.set().equals(sample.set())) {
            if (first != null) {
                sets.add(result(first, "", accumulator));
                accumulator = new ScoreAccumulator(labels);
            }
            first = sample;
        }
        for (int i = 0; i < models.size(); i++) {
            accumulator.add(byModel.get(i));
            if (keepsSingles) {
                singles.add(result(
                        sample, models.get(i).path.toString(), new ScoreAccumulator(labels).add(byModel.get(i))));
            }
        }
        pictures++;
    }

    synchronized int pictures() {
        return pictures;
    }

    /** One row for each parameter set, best first. */
    synchronized byte[] summary() {
        List<Result> all = new ArrayList<>(sets);
        if (first != null) {
            all.add(result(first, "", accumulator));
        }
        all.sort(Comparator.comparingDouble(result -> -result.score.value()));
        return ResultTable.csv(all, labels);
    }

    /** One row for each picture and model. */
    synchronized byte[] everyPicture() {
        return ResultTable.csv(singles, labels);
    }

    private static Result result(Sample sample, String model, ScoreAccumulator scores) {
        return new Result(sample, model, scores.score(), scores.ink());
    }
}
