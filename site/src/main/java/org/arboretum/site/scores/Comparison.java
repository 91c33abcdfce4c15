package org.arboretum.site.scores;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.param.Parameter;
import org.arboretum.site.csv.TreeCells;
import org.arboretum.site.scores.ScoreList.Entry;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;

/**
 * Two scores files, row against row.
 *
 * @param pairs at least one, in the first file's order
 */
public record Comparison(List<Pair> pairs, List<Entry> onlyInFirst, List<Entry> onlyInSecond) {
    /** Rows that stand for the same parameter set or picture. */
    public record Pair(Entry first, Entry second) {
        /** The second score less the first. */
        public double difference() {
            return second.score() - first.score();
        }
    }

    /**
     * Rows pair if every value agrees but the seed and the style. Style counts too where either file has one shape in
     * several styles.
     *
     * @param by the only parameters that must agree, if there are any. They let different trees be paired.
     */
    public static Comparison of(ScoreList first, ScoreList second, List<String> by) {
        Function<Entry, List<String>> key = entry -> key(entry, by);
        Map<List<String>, List<Entry>> firsts = first.entries().stream().collect(Collectors.groupingBy(key));
        Map<List<String>, List<Entry>> seconds = second.entries().stream().collect(Collectors.groupingBy(key));
        if (!by.isEmpty() || first.families().isEmpty()) {
            refuseRepeats(first, firsts, key, by);
            refuseRepeats(second, seconds, key, by);
        }
        Map<List<String>, Entry> exact =
                second.entries().stream().collect(Collectors.toMap(Comparison::styled, entry -> entry, (a, b) -> a));
        List<Pair> pairs = new ArrayList<>();
        List<Entry> unpaired = new ArrayList<>();
        Set<Entry> taken = new HashSet<>();
        for (Entry entry : first.entries()) {
            List<String> own = key.apply(entry);
            List<Entry> alike = seconds.getOrDefault(own, List.of());
            boolean sole =
                    alike.size() == 1 && firsts.getOrDefault(own, List.of()).size() == 1;
            Entry partner = sole ? alike.get(0) : exact.get(styled(entry));
            if (partner == null) {
                unpaired.add(entry);
            } else {
                pairs.add(new Pair(entry, partner));
                taken.add(partner);
            }
        }
        if (pairs.isEmpty()) {
            throw new BadInputException(
                    "No row of " + first.file() + " has a partner in " + second.file() + ". " + why(first, second, by));
        }
        return new Comparison(
                pairs,
                unpaired,
                second.entries().stream()
                        .filter(entry -> !taken.contains(entry))
                        .toList());
    }

    public Estimate rankCorrelation() {
        return Estimate.ofRankCorrelation(values(pair -> pair.first.score()), values(pair -> pair.second.score()));
    }

    public Estimate meanDifference() {
        return Estimate.ofMean(values(Pair::difference));
    }

    public double firstMean() {
        return Estimate.ofMean(values(pair -> pair.first.score())).value();
    }

    public double secondMean() {
        return Estimate.ofMean(values(pair -> pair.second.score())).value();
    }

    /** How many pairs have the higher score in the second file. */
    public int secondHigher() {
        return (int) pairs.stream().filter(pair -> pair.difference() > 0).count();
    }

    public Pair furthestApart() {
        return pairs.stream()
                .max(Comparator.comparingDouble(pair -> Math.abs(pair.difference())))
                .orElseThrow();
    }

    private double[] values(ToDoubleFunction<Pair> value) {
        return pairs.stream().mapToDouble(value).toArray();
    }

    private static List<String> key(Entry entry, List<String> by) {
        Tree tree = entry.tree();
        if (tree == null && !by.isEmpty()) {
            throw new BadInputException(
                    entry.origin().file() + " scores pictures, which have no parameters to pair by.");
        }
        if (tree == null) {
            return List.of(entry.name());
        }
        return by.isEmpty()
                ? ScoreTable.shapeOf(tree)
                : by.stream()
                        .map(name -> tree.value(Tree.parameter(tree.family(), name)))
                        .toList();
    }

    private static List<String> styled(Entry entry) {
        return List.of(
                entry.tree() == null ? entry.name() : Seeds.reset(entry.tree()).text());
    }

    private static void refuseRepeats(
            ScoreList list, Map<List<String>, List<Entry>> groups, Function<Entry, List<String>> key, List<String> by) {
        for (Entry entry : list.entries()) {
            List<Entry> alike = groups.getOrDefault(key.apply(entry), List.of());
            if (alike.size() > 1) {
                throw new BadInputException("Lines " + alike.get(0).origin().line() + " and "
                        + alike.get(1).origin().line() + " of " + list.file()
                        + (by.isEmpty()
                                ? " score the same picture. Keep one row for each."
                                : " agree in " + String.join(", ", by) + ". Pair by more parameters."));
            }
        }
    }

    private static String why(ScoreList first, ScoreList second, List<String> by) {
        if (first.families().isEmpty() || second.families().isEmpty()) {
            return first.families().equals(second.families())
                    ? "Pictures pair by their column file."
                    : "One scores pictures, and the other trees.";
        }
        Family family = first.families().get(0);
        if (by.isEmpty() && !second.families().contains(family)) {
            return "Their families differ. Name the parameters to pair them by.";
        }
        List<String> apart = family.parameters().stream()
                .filter(parameter -> by.isEmpty() ? ScoreTable.shapes(parameter) : by.contains(parameter.name()))
                .map(Parameter::name)
                .filter(name -> valuesOf(first, name).stream().noneMatch(valuesOf(second, name)::contains))
                .toList();
        return apart.isEmpty()
                ? "Every value but the seed and the style must agree."
                : "They share no value of " + String.join(" or ", apart)
                        + ". If that is meant, name the parameters to pair them by.";
    }

    private static Set<String> valuesOf(ScoreList list, String name) {
        return list.trees().map(tree -> TreeCells.value(tree, name)).collect(Collectors.toSet());
    }
}
