package org.arboretum.site.classifier;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arboretum.site.io.Progress;
import org.arboretum.site.io.WarningCounts;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.io.Workers;
import org.arboretum.site.scores.Score;
import org.jspecify.annotations.Nullable;

/** Shows every picture to every model, and keeps the results. */
public final class Scoring {
    /** @param model empty where the result is over all the models */
    record Result(Sample sample, String model, Score score) {}

    private record Classified(Sample sample, List<double[]> byModel, Set<String> warnings) {}

    private final List<ModelFile> models;
    private final Labels labels;
    private final boolean keepsSingles;
    private final List<Result> sets = new ArrayList<>();
    private final List<Result> singles = new ArrayList<>();

    /** The parameter set that is under way: its first picture, and its accumulator so far. */
    private @Nullable Sample first;

    private ScoreAccumulator accumulator;

    private Scoring(List<ModelFile> models, Labels labels, boolean keepsSingles) {
        this.keepsSingles = keepsSingles;
        this.models = models;
        this.labels = labels;
        accumulator = new ScoreAccumulator(labels);
    }

    /**
     * Scores all the samples.
     *
     * @param keepsSingles whether {@link #everyPicture} will be wanted
     */
    public static Scoring run(
            List<Sample> samples, List<ModelFile> models, Labels labels, boolean keepsSingles, PrintWriter err)
            throws IOException {
        List<Sample> ordered = bySet(samples);
        Scoring scoring = new Scoring(models, labels, keepsSingles);
        WarningCounts counts = new WarningCounts();
        List<Network> networks = new ArrayList<>();
        try {
            models.forEach(model -> networks.add(Network.open(model, labels)));
            try (Progress progress = new Progress("Scoring", ordered.size(), err)) {
                Workers.inOrder(ordered.size(), Workers.allCores(), i -> classify(ordered.get(i), networks), done -> {
                    scoring.add(done);
                    done.warnings.forEach(warning -> counts.add(done.sample.name(), warning));
                    progress.step();
                });
            }
        } finally {
            networks.forEach(Network::close);
        }
        counts.reportTo(new Warnings(err));
        scoring.endSet();
        scoring.sets.sort(Comparator.comparingDouble(result -> -result.score.value()));
        return scoring;
    }

    /** One row for each parameter set, best first. */
    public byte[] summary() {
        return ResultTable.csv(sets, labels);
    }

    /** One row for each picture and model. */
    public byte[] everyPicture() {
        return ResultTable.csv(singles, labels);
    }

    /** Brings each set's pictures together, so that only one set's probabilities are held at a time. */
    private static List<Sample> bySet(List<Sample> samples) {
        Map<String, List<Sample>> groups =
                samples.stream().collect(Collectors.groupingBy(Sample::set, LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream().flatMap(List::stream).toList();
    }

    private static Classified classify(Sample sample, List<Network> networks) throws IOException {
        Set<String> warnings = new LinkedHashSet<>();
        List<double[]> byModel = new ArrayList<>();
        for (Network network : networks) {
            InputShape shape = network.shape();
            byModel.add(network.probabilities(sample.source().picture(shape.width(), shape.height(), warnings::add)));
        }
        return new Classified(sample, byModel, warnings);
    }

    private void add(Classified done) {
        if (first == null || !first.set().equals(done.sample.set())) {
            endSet();
            first = done.sample;
        }
        for (int i = 0; i < models.size(); i++) {
            accumulator.add(done.byModel.get(i));
            if (keepsSingles) {
                Score single =
                        new ScoreAccumulator(labels).add(done.byModel.get(i)).score();
                singles.add(new Result(done.sample, models.get(i).path().toString(), single));
            }
        }
    }

    private void endSet() {
        if (first != null) {
            sets.add(new Result(first, "", accumulator.score()));
            accumulator = new ScoreAccumulator(labels);
        }
    }
}
