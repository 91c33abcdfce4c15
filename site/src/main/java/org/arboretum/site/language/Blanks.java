package org.arboretum.site.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arboretum.BadInputException;
import org.arboretum.site.io.Misspelling;
import org.arboretum.text.Words;

/** Parses a pattern into its blanks, and refuses one whose braces could not be filled in. */
final class Blanks {
    static final String PLURAL = "plural";

    private static final List<String> KINDS = List.of("number", PLURAL, "message");
    private static final int DEEPEST = 4;

    /**
     * A whole pattern, or one form of a plural.
     *
     * @param counts whether it has a # of its own
     */
    record Text(List<Blank> blanks, boolean counts) {
        /** Those within its plurals too. */
        Stream<Blank> everyBlank() {
            return blanks.stream()
                    .flatMap(blank -> Stream.concat(
                            Stream.of(blank), blank.forms.values().stream().flatMap(Text::everyBlank)));
        }

        /** Whether the blank's value may appear in it, and does not merely choose a form. */
        boolean shows(String name) {
            return everyBlank()
                    .anyMatch(blank -> blank.name.equals(name)
                            && (blank.forms.isEmpty()
                                    || blank.forms.values().stream().anyMatch(Text::counts)));
        }
    }

    /**
     * One blank.
     *
     * @param kind "number", "plural", "message", or "" where none is written
     * @param forms a plural's, by their selectors
     */
    record Blank(String name, String kind, Map<String, Text> forms) {}

    private final String pattern;
    private final List<Integer> singulars = new ArrayList<>();
    private int at;

    private Blanks(String pattern) {
        this.pattern = pattern;
    }

    /** @throws BadInputException with the first mistake and its fix */
    static Text parse(String pattern) {
        return new Blanks(pattern).whole();
    }

    /** A sound English pattern, in a spelling that chooses English's forms under any language's rules. */
    static String withEnglishPlurals(String pattern) {
        Blanks parsed = new Blanks(pattern);
        parsed.whole();
        StringBuilder exact = new StringBuilder(pattern);
        parsed.singulars.forEach(start -> exact.replace(start, start + "one".length(), "=1 "));
        return exact.toString();
    }

    private Text whole() {
        Text text = text(0);
        if (at < pattern.length()) {
            throw new BadInputException("The } after " + Words.quote(pattern.substring(Math.max(0, at - 20), at))
                    + " closes nothing. Remove it, or put the { back.");
        }
        return text;
    }

    /** Reads up to the end of the pattern or of a plural's form. */
    private Text text(int depth) {
        List<Blank> blanks = new ArrayList<>();
        boolean counts = false;
        while (at < pattern.length() && pattern.charAt(at) != '}') {
            char letter = pattern.charAt(at++);
            counts |= letter == '#';
            if (letter == '{') {
                blanks.add(blank(depth));
            }
        }
        return new Text(blanks, counts);
    }

    private Blank blank(int depth) {
        int start = at - 1;
        if (skip('{')) {
            throw new BadInputException("A blank has one brace at each end, and not two. Copy it from the English.");
        }
        String name = word();
        String kind = skip(',') ? word() : "";
        if (at == pattern.length() || (pattern.charAt(at) == '{' && !kind.startsWith(PLURAL))) {
            throw unclosed(start);
        }
        if (name.isEmpty()) {
            throw new BadInputException(
                    "A { must be followed by the name of a blank. Copy the blank from the English.");
        }
        if (kind.startsWith(PLURAL)) {
            if (!kind.equals(PLURAL) || !skip(',')) {
                throw new BadInputException(
                        "A plural is written like {" + name + ", plural, one {…} other {…}}, with both commas.");
            }
            return new Blank(name, kind, forms(name, start, depth));
        }
        if (!kind.isEmpty() && !KINDS.contains(kind)) {
            throw new BadInputException(
                    Misspelling.describe("kind of blank", kind, KINDS) + " Leave the words inside a blank in English.");
        }
        if (!skip('}')) {
            throw skip(',') && !word().isEmpty() && skip('}')
                    ? new BadInputException("The blank " + Words.quote(pattern.substring(start, at))
                            + " has a third part, which only a plural may have. Write {" + name + "}.")
                    : unclosed(start);
        }
        return new Blank(name, kind, Map.of());
    }

    private Map<String, Text> forms(String name, int start, int depth) {
        if (depth == DEEPEST) {
            throw new BadInputException("At most " + DEEPEST + " plurals may stand inside one another.");
        }
        Map<String, Text> forms = new LinkedHashMap<>();
        while (true) {
            int before = at;
            String selector = word();
            if (selector.isEmpty() && skip('}')) {
                break;
            }
            if (!skip('{')) {
                throw at < pattern.length() && selector.isEmpty()
                        ? new BadInputException("Put no comma between the forms of {" + name + "}.")
                        : unclosed(start);
            }
            requireSelector(selector, name);
            if (selector.equals("one")) {
                singulars.add(pattern.indexOf(selector, before));
            }
            if (forms.put(selector, text(depth + 1)) != null) {
                throw new BadInputException("{" + name + "} has the form " + selector + " twice. Remove one.");
            }
            if (!skip('}')) {
                throw unclosed(start);
            }
        }
        if (!forms.containsKey(PluralRules.OTHER)) {
            throw new BadInputException("{" + name + "} needs the form other {…}, for any number that no other form"
                    + " suits. It has " + forms.keySet().stream().collect(Collectors.joining(", ", "[", "]")) + ".");
        }
        return forms;
    }

    private static void requireSelector(String selector, String name) {
        if (!PluralForms.ALL.contains(selector) && !selector.matches("=(0|[1-9][0-9]{0,8})")) {
            throw new BadInputException(Misspelling.describe("plural form", selector, PluralForms.ALL)
                    + " Leave these words in English, and see that each form of {" + name + "} has its { and }.");
        }
    }

    /** Reads up to a comma or a brace. It trims as the code that fills blanks does. */
    private String word() {
        int start = at;
        while (at < pattern.length() && ",{}".indexOf(pattern.charAt(at)) < 0) {
            at++;
        }
        return pattern.substring(start, at).trim();
    }

    private boolean skip(char expected) {
        boolean found = at < pattern.length() && pattern.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private BadInputException unclosed(int start) {
        return new BadInputException(
                "The blank " + Words.quote(pattern.substring(start, at)) + " is not closed. Add its }.");
    }
}
