package org.arboretum.site.classifier;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.text.Words;

/** Picks the output to score by, where several fit the labels. */
final class OutputChoice {
    private OutputChoice() {}

    static OutputLayout among(List<OutputLayout> fitting, ModelFlags.Output flags, Consumer<String> warn) {
        List<OutputLayout> left = preferring(fitting, layout -> layout.isMap() == (flags.pool() != null));
        left = preferring(left, layout -> layout.kind() != OutputLayout.Kind.ARG_MAX);
        // An auxiliary head serves only in training.
        left = preferring(left, layout -> !Words.lower(layout.name()).contains("aux"));
        OutputLayout first = left.get(0);
        List<String> names = left.stream().map(OutputLayout::name).distinct().toList();
        if (names.size() > 1) {
            String several = "Its outputs " + names.stream().map(Words::quote).collect(Collectors.joining(" and "))
                    + " could each hold the classes. ";
            if (first.isMap()) {
                throw new BadInputException(several + "Choose one with --output-name.");
            }
            warn.accept(several + "The first is used; --output-name chooses another.");
        } else if (left.size() > 1) {
            throw new BadInputException("Its output " + Words.quote(first.name()) + " has as many classes as cells"
                    + " across, so their order cannot be told. Add --output-channels first, or last.");
        }
        if (first.isMap() && flags.pool() == null) {
            throw new BadInputException("It is a segmenter: it classifies each of " + first.columns() + "x"
                    + first.rows() + " cells. Add --pool ink to average those that the tree covers, or --pool all.");
        }
        return first;
    }

    private static List<OutputLayout> preferring(List<OutputLayout> layouts, Predicate<OutputLayout> better) {
        List<OutputLayout> best = layouts.stream().filter(better).toList();
        return best.isEmpty() ? layouts : best;
    }
}
