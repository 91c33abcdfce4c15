package org.arboretum.site.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a translator must know of a language's plurals.
 *
 * @param categories those that the language has, "other" last
 * @param examples the small whole numbers of each category. One that is only for fractions or millions has no entry.
 */
record PluralForms(List<String> categories, Map<String, List<Integer>> examples) {
    static final List<String> ALL = List.of("zero", "one", "two", "few", "many", PluralRules.OTHER);

    private static final int EXAMPLES_BELOW = 200;
    private static final int EXAMPLES_SHOWN = 4;

    static PluralForms of(String tag) {
        PluralRules rules = Cldr.plurals(tag);
        return new PluralForms(
                ALL.stream()
                        .filter(name ->
                                name.equals(PluralRules.OTHER) || rules.text().contains(name + ":"))
                        .toList(),
                IntStream.range(0, EXAMPLES_BELOW)
                        .boxed()
                        .collect(Collectors.groupingBy(
                                count -> rules.categoryOf(count), LinkedHashMap::new, Collectors.toList())));
    }

    /** Which numbers take a form, in words for a translator. */
    String use(String category) {
        List<Integer> counts = examples.get(category);
        if (category.equals(PluralRules.OTHER)) {
            return "for " + (counts == null ? "fractions" : some(counts)) + " (every plural needs this form)";
        }
        return counts == null ? "for fractions or millions only (you may leave it out)" : "for " + some(counts);
    }

    /** "2, 3, 4, 22, …". */
    static String some(List<Integer> counts) {
        return counts.stream().limit(EXAMPLES_SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
                + (counts.size() > EXAMPLES_SHOWN ? ", …" : "");
    }
}
