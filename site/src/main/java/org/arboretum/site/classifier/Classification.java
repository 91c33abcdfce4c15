package org.arboretum.site.classifier;

/** What one model made of one picture. */
final class Classification {
    /** The probability of the target classes. */
    final double score;

    /** The picture's mean ink, from 0 to 1, or NaN where it was not measured. */
    final double ink;

    final double[] probabilities;

    Classification(double score, double ink, double[] probabilities) {
        this.score = score;
        this.ink = ink;
        this.probabilities = probabilities;
    }
}
