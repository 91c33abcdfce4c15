package org.arboretum.site.language;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses a number's plural category by rules in the syntax of Unicode Technical Standard 35, part 3. */
final class PluralRules {
    static final String OTHER = "other";
    static final List<String> CATEGORIES = List.of("zero", "one", "two", "few", "many", OTHER);
    static final PluralRules ENGLISH = new PluralRules("one: i = 1 and v = 0");

    /** Browsers round to this many places before they choose. */
    private static final int PLACES = 3;

    private static final int EXAMPLES_BELOW = 200;

    /** For each category, its alternatives, each of which holds if all its relations do. */
    private final Map<String, List<List<Relation>>> conditions = new LinkedHashMap<>();

    /** Takes rules such as {@code one: i = 1 and v = 0; few: i % 10 = 2..4}. */
    PluralRules(String rules) {
        for (String rule : rules.isEmpty() ? new String[0] : rules.split("; ", 0)) {
            String[] parts = rule.split(": ", 2);
            conditions.put(
                    parts[0],
                    Stream.of(parts[1].split(" or ", 0))
                            .map(all -> Stream.of(all.split(" and ", 0))
                                    .map(Relation::parse)
                                    .toList())
                            .toList());
        }
    }

    String categoryOf(double number) {
        if (!Double.isFinite(number)) {
            return OTHER;
        }
        BigDecimal shown = BigDecimal.valueOf(Math.abs(number))
                .setScale(PLACES, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        for (Map.Entry<String, List<List<Relation>>> category : conditions.entrySet()) {
            if (category.getValue().stream().anyMatch(all -> all.stream().allMatch(each -> each.holdsFor(shown)))) {
                return category.getKey();
            }
        }
        return OTHER;
    }

    /** Those that the language has, "other" last. */
    List<String> categories() {
        return Stream.concat(conditions.keySet().stream(), Stream.of(OTHER)).toList();
    }

    /** The small whole numbers of each category. One that is only for fractions or for millions is left out. */
    Map<String, List<Integer>> examples() {
        Map<String, List<Integer>> examples = new LinkedHashMap<>();
        categories().forEach(category -> examples.put(category, new ArrayList<>()));
        for (int count = 0; count < EXAMPLES_BELOW; count++) {
            examples.computeIfAbsent(categoryOf(count), category -> new ArrayList<>())
                    .add(count);
        }
        examples.values().removeIf(List::isEmpty);
        return examples;
    }

    private record Range(long least, long most) {}

    /**
     * Such as {@code i % 10 != 2..4,7}.
     *
     * @param modulus 0 for none
     */
    private record Relation(char operand, long modulus, boolean negated, List<Range> ranges) {
        static Relation parse(String text) {
            String[] words = text.split(" ", 0);
            List<Range> ranges = Stream.of(words[words.length - 1].split(",", 0))
                    .map(range -> range.split("\\.\\.", 0))
                    .map(ends -> new Range(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1])))
                    .toList();
            long modulus = words[1].equals("%") ? Long.parseLong(words[2]) : 0;
            return new Relation(text.charAt(0), modulus, words[words.length - 2].equals("!="), ranges);
        }

        boolean holdsFor(BigDecimal number) {
            int places = Math.max(0, number.scale());
            // n is the number, i its whole part, v and w count its decimals, f and t are those, and e is an exponent.
            double whole = switch (operand) {
                case 'n' -> number.doubleValue();
                case 'i' -> Math.floor(number.doubleValue());
                case 'v', 'w' -> places;
                case 'f', 't' ->
                    number.remainder(BigDecimal.ONE).movePointRight(places).doubleValue();
                default -> 0;
            };
            double value = modulus == 0 ? whole : whole % modulus;
            boolean listed = value == Math.rint(value)
                    && ranges.stream().anyMatch(range -> range.least <= value && value <= range.most);
            return listed != negated;
        }
    }
}
