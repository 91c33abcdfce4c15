package org.arboretum.site.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.BadInputException;
import org.arboretum.site.language.Blanks.Blank;
import org.arboretum.site.language.Blanks.Text;
import org.arboretum.text.Spelling;
import org.arboretum.text.Words;

/** Holds a translated pattern against the English one, and against its language's plurals. */
final class PatternCheck {
    private static final int LONGEST = 4_000;
    private static final Pattern IN_QUOTES = Pattern.compile("\"[^\"]*\"");
    private static final Pattern COMMENT = Pattern.compile("\\h#\\h*\\p{L}");

    /** One semicolon alone is the Greek question mark. */
    private static final Pattern EMPTY_CELLS = Pattern.compile("(;;|,,)$");

    private final List<String> categories;
    private final Map<String, List<Integer>> examples;

    PatternCheck(PluralForms forms) {
        categories = forms.categories();
        examples = forms.examples();
    }

    /**
     * Gives what is doubtful in a pattern that can still be shown.
     *
     * @throws BadInputException if it cannot, with the cause and a fix
     */
    List<String> doubts(String pattern, String englishPattern) {
        requireText(pattern);
        Text own = Blanks.parse(pattern);
        Text english = Blanks.parse(englishPattern);
        Map<String, String> kinds = new LinkedHashMap<>();
        english.everyBlank().forEach(blank -> kinds.putIfAbsent(blank.name(), blank.kind()));
        own.everyBlank().forEach(blank -> requireKnown(blank, kinds));
        kinds.forEach((name, kind) -> {
            if (english.shows(name) && !own.shows(name)) {
                throw new BadInputException("The blank " + spelling(name, kind) + " is lost. Put it back"
                        + (kind.equals(Blanks.PLURAL) ? ", with # where the number goes." : "."));
            }
        });
        List<String> doubts = new ArrayList<>();
        own.everyBlank().filter(blank -> !blank.forms().isEmpty()).forEach(plural -> {
            noteForms(plural, doubts);
            noteLostValues(plural, own, english, doubts);
        });
        if (own.counts() && !english.counts() && kinds.containsValue(Blanks.PLURAL)) {
            doubts.add("A # outside a plural's forms is shown as #. Move it into them.");
        }
        if (own.counts()
                && !english.counts()
                && !kinds.containsValue(Blanks.PLURAL)
                && COMMENT.matcher(pattern).find()) {
            doubts.add("The # and the words after it are shown. Put a comment on a line of its own.");
        }
        if (pattern.startsWith("=") && !englishPattern.startsWith("=")) {
            doubts.add("The second = is shown. Write just one.");
        }
        if (EMPTY_CELLS.matcher(pattern).find()
                && !EMPTY_CELLS.matcher(englishPattern).find()) {
            doubts.add("The signs at its end, which a spreadsheet may have added, are shown. Remove them.");
        }
        if (pattern.contains("''")) {
            doubts.add("Both apostrophes of '' are shown. Write just one.");
        }
        if (IN_QUOTES.matcher(pattern).matches()
                && !IN_QUOTES.matcher(englishPattern).matches()) {
            doubts.add("The quotation marks round it are shown. Remove them.");
        }
        return doubts;
    }

    private static void requireText(String pattern) {
        if (pattern.length() > LONGEST) {
            throw new BadInputException(
                    "It is " + pattern.length() + " characters long. The limit is " + LONGEST + ": shorten it.");
        }
        pattern.codePoints().filter(PatternCheck::isNoLetter).findFirst().ifPresent(letter -> {
            throw new BadInputException(
                    "It holds U+%04X, which is no letter. Type it again, and save the file as UTF-8."
                            .formatted(letter));
        });
    }

    /** Control codes, half characters, and the sign that an editor leaves for a letter that it could not read. */
    private static boolean isNoLetter(int letter) {
        return (Character.isISOControl(letter) && letter != '\n' && letter != '\t')
                || Character.getType(letter) == Character.SURROGATE
                || (letter >= 0xFFFD && letter <= 0xFFFF);
    }

    private static void requireKnown(Blank blank, Map<String, String> kinds) {
        String wanted = kinds.get(blank.name());
        if (wanted == null) {
            List<String> names = List.copyOf(kinds.keySet());
            String nearest = names.size() == 1 ? names.get(0) : Spelling.nearest(blank.name(), names);
            throw new BadInputException("There is no blank " + Words.quote("{" + blank.name() + "}") + ". "
                    + (nearest == null ? "" : "Did you mean {" + nearest + "}? ")
                    + (names.isEmpty()
                            ? "This message has none, so remove the braces."
                            : "Blanks keep their English names: "
                                    + names.stream().collect(Collectors.joining("}, {", "{", "}."))));
        }
        // A blank for a message may be given a number, so it may choose a form too.
        boolean suits = blank.kind().isEmpty()
                || blank.kind().equals(wanted)
                || (blank.kind().equals(Blanks.PLURAL) && !wanted.isEmpty())
                || (blank.kind().equals("number") && wanted.equals(Blanks.PLURAL));
        if (!suits) {
            throw new BadInputException("{" + blank.name() + "} is not a " + blank.kind() + " blank. Write "
                    + spelling(blank.name(), wanted) + ".");
        }
    }

    private void noteForms(Blank plural, List<String> doubts) {
        // With "other" alone, the translator says that the words do not change.
        boolean varies =
                plural.forms().keySet().stream().filter(categories::contains).count() > 1;
        examples.forEach((category, counts) -> {
            List<Integer> unmet = withoutExact(counts, plural);
            if (varies && !plural.forms().containsKey(category) && !unmet.isEmpty()) {
                doubts.add("{" + plural.name() + "} lacks the form " + category + ", which this language uses for "
                        + PluralForms.some(unmet) + ". Add " + category + " {…}.");
            }
        });
        for (String selector : plural.forms().keySet()) {
            if (!selector.startsWith("=") && !categories.contains(selector)) {
                doubts.add("This language never uses the form " + selector + ", since it has only "
                        + String.join(", ", categories) + ". Remove it, or name one number, as in =1 {…}.");
            }
        }
    }

    /** "One" is for 0 too in French, and for 21 in Russian, so a form that says "one branch" would give a wrong number. */
    private void noteLostValues(Blank plural, Text own, Text english, List<String> doubts) {
        boolean shownBeside = own.everyBlank()
                        .filter(other -> other.name().equals(plural.name()))
                        .count()
                > 1;
        if (shownBeside || !english.shows(plural.name())) {
            return;
        }
        plural.forms().forEach((selector, form) -> {
            List<Integer> counts = withoutExact(examples.getOrDefault(selector, List.of()), plural);
            if (counts.size() > 1 && !form.counts()) {
                doubts.add(
                        "The form " + selector + " of {" + plural.name() + "} is used for " + PluralForms.some(counts)
                                + ", but does not show the number. Put # in it, or add a form for one number, as in =0 {…}.");
            }
        });
    }

    private static List<Integer> withoutExact(List<Integer> counts, Blank plural) {
        return counts.stream()
                .filter(count -> !plural.forms().containsKey("=" + count))
                .toList();
    }

    private static String spelling(String name, String kind) {
        return "{" + name + (kind.isEmpty() ? "" : ", " + kind) + (kind.equals(Blanks.PLURAL) ? ", …}" : "}");
    }
}
