package org.arboretum.site.classifier;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.draw.Bitmap;
import org.arboretum.site.io.Failures;
import org.arboretum.site.io.Progress;
import org.arboretum.site.io.WarningCounts;
import org.arboretum.site.io.Warnings;
import org.arboretum.site.io.Workers;
import org.jspecify.annotations.Nullable;

/** Shows every picture to every model. A picture that cannot be read does not stop the others. */
public final class Scoring implements AutoCloseable {
    private static final int MOST_FAILURES_TOLD = 10;

    /** @param failure why the picture could not be had, or null if it was scored */
    private record Classified(
            Sample sample,
            List<Classification> byModel,
            Set<String> warnings,
            @Nullable String failure) {}

    private final List<ModelFile> models;
    private final List<Network> networks = new ArrayList<>();
    private final List<String> fingerprints = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final WarningCounts counts = new WarningCounts();

    public Scoring(List<ModelFile> models) {
        this.models = models;
    }

    /**
     * Scores the samples, and gives whether the tables reached their places.
     *
     * @param each gets a row for each picture and model
     */
    public boolean run(List<Sample> samples, Destination summary, @Nullable Destination each, PrintWriter err)
            throws IOException {
        Warnings warnings = summary.warnings();
        models.forEach(model -> networks.add(Network.open(model)));
        Results results = new Results(models, each != null);
        try (ScoreKeeper keeper = new ScoreKeeper(results, samples.size(), summary, each)) {
            keeper.guardAgainstShutdown();
            networks.forEach(network -> network.explain(warnings));
            if (models.get(0).flags.output().pool() != null && networks.stream().noneMatch(Network::isSegmenter)) {
                warnings.ignored("--pool", "It is for a segmenter, and a classifier gives one score for a picture.");
            }
            try {
                scoreAll(bySet(samples), results, keeper.journal(), err);
            } finally {
                counts.reportTo(warnings);
            }
            refuseFailures(warnings);
            return keeper.finish();
        }
    }

    @Override
    public void close() {
        networks.forEach(Network::close);
    }

    private void scoreAll(List<Sample> samples, Results results, @Nullable Journal journal, PrintWriter err)
            throws IOException {
        for (Network network : networks) {
            fingerprints.add(journal == null ? "" : network.fingerprint());
        }
        long bytes = networks.stream().mapToLong(Network::bytesPerPicture).max().orElseThrow();
        int threads = Workers.thatFit(Workers.allCores(), bytes);
        try (Progress progress = new Progress("Scoring", samples.size(), err)) {
            Workers.inOrder(samples.size(), threads, i -> classify(samples.get(i), journal), done -> {
                if (done.failure == null) {
                    results.add(done.sample, done.byModel);
                } else {
                    failures.add(done.failure);
                }
                done.warnings.forEach(warning -> counts.add(done.sample.name(), warning));
                progress.step();
            });
        }
    }

    private void refuseFailures(Warnings warnings) {
        if (failures.size() == 1) {
            throw new BadInputException(failures.get(0));
        }
        if (!failures.isEmpty()) {
            failures.stream().limit(MOST_FAILURES_TOLD).forEach(warnings::error);
            throw new BadInputException(failures.size() + " pictures could not be read. Mend them or move them away.");
        }
    }

    /** Brings each set's pictures together, so that only one set's probabilities are held at a time. */
    private static List<Sample> bySet(List<Sample> samples) {
        Map<String, List<Sample>> groups =
                samples.stream().collect(Collectors.groupingBy(Sample::set, LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream().flatMap(List::stream).toList();
    }

    private Classified classify(Sample sample, @Nullable Journal journal) throws IOException {
        Set<String> warnings = new LinkedHashSet<>();
        List<Classification> byModel = new ArrayList<>();
        for (int i = 0; i < networks.size(); i++) {
            Network network = networks.get(i);
            Bitmap picture;
            try {
                picture = sample.source()
                        .picture(network.shape().width(), network.shape().height(), warnings::add);
            } catch (BadInputException | IOException e) {
                String reason = Failures.reason(e);
                String named = sample.file().isEmpty() ? sample.name() + ": " + reason : reason;
                return new Classified(sample, List.of(), warnings, named);
            }
            float[] weights = network.weights(picture, warnings::add);
            String key = journal == null ? "" : Journal.key(fingerprints.get(i), picture);
            Classification seen = journal == null ? null : journal.find(key);
            if (seen == null) {
                seen = network.classify(picture, weights);
                if (journal != null) {
                    journal.add(key, seen);
                }
            }
            byModel.add(seen);
        }
        return new Classified(sample, byModel, warnings, null);
    }
}
