package org.arboretum.site.classifier;

import java.util.List;
import org.arboretum.BadInputException;

/** Turns a model's raw outputs into probabilities, and refuses outputs that are not what they were taken for. */
enum Activation {
    NONE("probabilities", false),
    SOFTMAX("logits, and a softmax is applied", false),
    MULTI_LABEL("multi-label probabilities", true),
    SIGMOID("multi-label logits, and a sigmoid is applied", true);

    /** Leaves room for a model that computes in half precision. */
    private static final double SLACK = 0.01;

    final String description;
    private final boolean independent;

    Activation(String description, boolean independent) {
        this.description = description;
        this.independent = independent;
    }

    /**
     * What the outputs of trial pictures are like.
     *
     * @param bounded whether all lie from 0 to 1
     * @param distributions whether each cell's also sum to 1
     */
    record Evidence(boolean bounded, boolean distributions) {
        static Evidence of(OutputLayout layout, List<Tensor> trials, int classes) {
            boolean bounded = true;
            boolean distributions = classes > 1;
            double[] values = new double[classes];
            for (Tensor trial : trials) {
                for (int cell = 0; cell < layout.cells() && bounded; cell++) {
                    layout.read(trial, cell, values);
                    requireFinite(values);
                    bounded = areBounded(values);
                    distributions &= bounded && sumToOne(values);
                }
            }
            return new Evidence(bounded, distributions);
        }
    }

    /** The flags decide, and then a config.json beside the model, whose kind gives logits. Nothing else is guessed. */
    static Activation of(ModelFile model, String output, Evidence seen) {
        Boolean logits = model.flags.output().logits();
        boolean multiLabel = model.isMultiLabel();
        if (logits == null && model.config.network() != null && !seen.distributions) {
            if (seen.bounded && !output.matches("(?i).*(logit|prob|sigmoid).*")) {
                throw new BadInputException("Its outputs lie from 0 to 1, so they may be logits or the probabilities of"
                        + " a multi-label model. Add --logits, or " + (multiLabel ? "" : "--multi-label ")
                        + "--probabilities.");
            }
            logits = !seen.bounded || output.matches("(?i).*logit.*");
        }
        if (logits != null && logits) {
            if (seen.distributions) {
                throw new BadInputException("Its outputs are probabilities already. Leave out --logits.");
            }
            return multiLabel ? SIGMOID : SOFTMAX;
        }
        if (multiLabel ? seen.bounded : seen.distributions) {
            return multiLabel ? MULTI_LABEL : NONE;
        }
        throw notProbabilities(seen.bounded);
    }

    /** In place. */
    void apply(double[] values) {
        requireFinite(values);
        if (this == SOFTMAX) {
            softmax(values);
        } else if (this != SIGMOID && !(areBounded(values) && (independent || sumToOne(values)))) {
            throw notProbabilities(areBounded(values));
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = this == SIGMOID ? 1 / (1 + Math.exp(-values[i])) : Math.min(1, values[i]);
        }
    }

    /** The probability of any of these classes. A sum of independent ones could pass 1, so theirs is 1 − Π(1 − p). */
    double anyOf(List<Integer> classes, double[] probabilities) {
        double any = 0;
        for (int index : classes) {
            any += probabilities[index] * (independent ? 1 - any : 1);
        }
        return Math.min(1, any);
    }

    String describeAnyOf() {
        return independent ? "the chance of at least one, if they are independent" : "their sum";
    }

    private static void softmax(double[] values) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            largest = Math.max(largest, value);
        }
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.exp(values[i] - largest);
            total += values[i];
        }
        for (int i = 0; i < values.length; i++) {
            values[i] /= total;
        }
    }

    private static BadInputException notProbabilities(boolean bounded) {
        return new BadInputException(
                bounded
                        ? "Its outputs lie from 0 to 1, but do not sum to 1. If each class has a probability of its"
                                + " own, add --multi-label. If they are logits, add --logits."
                        : "Its outputs are not probabilities from 0 to 1. If they are logits, add --logits.");
    }

    private static void requireFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new BadInputException("It gave an output that is not a number. Check --mean and --std.");
            }
        }
    }

    private static boolean areBounded(double[] values) {
        for (double value : values) {
            if (value < 0 || value > 1 + SLACK) {
                return false;
            }
        }
        return true;
    }

    private static boolean sumToOne(double[] values) {
        double total = 0;
        for (double value : values) {
            total += value;
        }
        return Math.abs(total - 1) <= SLACK;
    }
}
