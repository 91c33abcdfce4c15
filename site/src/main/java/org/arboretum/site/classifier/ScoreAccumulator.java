package org.arboretum.site.classifier;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.site.scores.Score;

/** Gathers the classifications of one parameter set. The deviation is kept by Welford's method. */
final class ScoreAccumulator {
    private final Labels labels;
    private final double[] means;
    private double mean;
    private double squares;
    private double ink;
    private int count;

    ScoreAccumulator(Labels labels) {
        this.labels = labels;
        means = new double[labels.names().size()];
    }

    ScoreAccumulator add(Classification seen) {
        count++;
        for (int i = 0; i < means.length; i++) {
            means[i] += (seen.probabilities[i] - means[i]) / count;
        }
        double before = seen.score - mean;
        mean += before / count;
        squares += before * (seen.score - mean);
        ink += (seen.ink - ink) / count;
        return this;
    }

    double ink() {
        return ink;
    }

    /** The likeliest classes are those of the highest mean probability. */
    Score score() {
        List<Score.Guess> likeliest = IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -means[i]))
                .limit(Score.GUESSES)
                .map(i -> new Score.Guess(labels.names().get(i), means[i]))
                .toList();
        return new Score(mean, count > 1 ? Math.sqrt(squares / (count - 1)) : null, count, likeliest);
    }
}
