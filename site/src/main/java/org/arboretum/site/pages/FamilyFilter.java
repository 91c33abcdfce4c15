package org.arboretum.site.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arboretum.message.Language;
import org.arboretum.message.Message;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.site.content.Axis;
import org.arboretum.text.Decimals;
import org.arboretum.text.PercentCoding;
import org.arboretum.tree.Family;
import org.arboretum.tree.Tree;

/**
 * What the filter offers for one family: each parameter that differs among the site's trees.
 *
 * @param count how many of the site's trees are of this family
 */
public record FamilyFilter(Family family, int count, List<Facet> facets) {
    /**
     * One parameter: either words to choose from, or a span of numbers.
     *
     * @param words those that some tree has, as links spell them, or none for a number
     */
    public record Facet(Parameter parameter, List<String> words, Message least, Message greatest) {
        public String name() {
            return parameter.name();
        }

        public String label(Language language) {
            return Axis.title(parameter, language);
        }

        /** One of the words as a visitor reads it. */
        public Message labelOf(String word) {
            return parameter.kind().display(word);
        }
    }

    /** In the order that the site first shows each family. */
    static List<FamilyFilter> of(List<GalleryView> galleries) {
        Map<Family, List<Tree>> trees = galleries.stream()
                .flatMap(gallery -> gallery.plates().stream())
                .map(TreeView::tree)
                .collect(Collectors.groupingBy(Tree::family, LinkedHashMap::new, Collectors.toList()));
        return trees.entrySet().stream()
                .map(entry -> of(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The tree's values as the filter's script reads them. */
    static String valuesOf(Tree tree) {
        return "family=" + tree.family().name()
                + tree.family().parameters().stream()
                        .filter(parameter -> counts(tree, parameter))
                        .map(parameter -> "&" + parameter.name() + "=" + PercentCoding.encode(tree.value(parameter)))
                        .collect(Collectors.joining());
    }

    /** The filter's address for the trees that share this one's value, or empty if it offers no such choice. */
    static String addressOf(Tree tree, Parameter parameter) {
        if (!counts(tree, parameter)) {
            return "";
        }
        String pair = "=" + PercentCoding.encode(tree.value(parameter));
        String name = "&" + parameter.name();
        return "trees.html#family=" + tree.family().name()
                + (parameter.kind() instanceof Range ? name + ".from" + pair + name + ".to" + pair : name + pair);
    }

    private static FamilyFilter of(Family family, List<Tree> trees) {
        List<Facet> facets = new ArrayList<>();
        for (Parameter parameter : family.parameters()) {
            List<String> values = trees.stream()
                    .filter(tree -> counts(tree, parameter))
                    .map(tree -> tree.value(parameter))
                    .distinct()
                    .sorted(Comparator.comparingDouble(Decimals::parse).thenComparing(Comparator.naturalOrder()))
                    .toList();
            if (values.size() > 1) {
                List<String> words = parameter.kind() instanceof Range ? List.of() : values;
                facets.add(new Facet(parameter, words, rounded(values.get(0)), rounded(values.get(values.size() - 1))));
            }
        }
        return new FamilyFilter(family, trees.size(), facets);
    }

    private static Message rounded(String value) {
        double number = Decimals.parse(value);
        if (Double.isNaN(number)) {
            return Message.verbatim(value);
        }
        return Message.numeral(number == Math.rint(number) ? value : Decimals.significant(number, 4));
    }

    /** Free text, such as an outline, makes no choice; a built-in word or a file's name does. */
    private static boolean counts(Tree tree, Parameter parameter) {
        String value = tree.value(parameter);
        boolean free = parameter.kind() instanceof TextKind kind
                && !kind.builtIns().options().contains(value)
                && !kind.namesFile(value);
        boolean automatic = parameter.kind() instanceof Range && tree.isAuto(parameter);
        return !tree.family().ignores(tree, parameter) && !free && !automatic && !value.isEmpty();
    }
}
