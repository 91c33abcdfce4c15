package org.arboretum.site.classifier;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.text.Spelling;
import org.arboretum.text.Words;

/**
 * A model's classes, in the order of its outputs.
 *
 * @param targets the indices of the classes whose probabilities make the score
 * @param file where the names came from
 */
record Labels(List<String> names, List<Integer> targets, Path file) {
    /**
     * A wanted class is found in any letter case, with spaces or underscores, or as one of the synonyms in a name such
     * as "palm, palm tree". Text that is no class's name may list several, with commas or plus signs.
     */
    static Labels of(List<String> names, List<String> wanted, Path file) {
        List<Integer> targets = wanted.stream()
                .flatMap(text -> matches(names, text).isEmpty() ? Stream.of(text.split("[,+]", -1)) : Stream.of(text))
                .map(name -> only(names, name.strip(), file))
                .distinct()
                .toList();
        return new Labels(names, targets, file);
    }

    /** Such as "tree", or "tree+palm". */
    String target() {
        return targets.stream().map(names::get).collect(Collectors.joining("+"));
    }

    private static int only(List<String> names, String wanted, Path file) {
        List<Integer> found = matches(names, wanted);
        if (found.isEmpty()) {
            String nearest = Spelling.nearest(wanted, names);
            List<Integer> holding = where(
                    names, name -> List.of(loose(name).split("[ ,;]+", -1)).contains(loose(wanted)));
            String hint = !holding.isEmpty() ? names.get(holding.get(0)) : nearest;
            throw new BadInputException(file + " has no class " + Words.quote(wanted) + ". "
                    + (hint == null ? "" : "Did you mean " + Words.quote(hint) + "? ")
                    + "Give --class one of its " + names.size() + " names, such as " + Words.quote(names.get(0)) + ".");
        }
        if (found.size() > 1) {
            String first = names.get(found.get(0));
            String second = names.get(found.get(1));
            throw new BadInputException(file + " has the class " + Words.quote(wanted) + " " + found.size() + " times. "
                    + (first.equals(second)
                            ? "Rename all but one."
                            : "Give --class a whole name: " + Words.quote(first) + " or " + Words.quote(second) + "."));
        }
        return found.get(0);
    }

    /** By the strictest rule that finds any. */
    private static List<Integer> matches(List<String> names, String wanted) {
        Stream<Predicate<String>> rules = Stream.of(
                wanted::equals,
                name -> loose(name).equals(loose(wanted)),
                name -> List.of(loose(name).split("[,;]", -1)).contains(loose(wanted)));
        return rules.map(rule -> where(names, rule))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Integer> where(List<String> names, Predicate<String> rule) {
        return IntStream.range(0, names.size())
                .filter(i -> rule.test(names.get(i)))
                .boxed()
                .toList();
    }

    private static String loose(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', ' ').replaceAll(" ?([,;]) ?", "$1");
    }
}
