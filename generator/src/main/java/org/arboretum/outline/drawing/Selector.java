package org.arboretum.outline.drawing;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/** A CSS selector made of types, classes, ids, attributes, a few pseudo-classes, and the four combinators. */
final class Selector {
    /** A still picture is in none of these states. */
    private static final List<String> STATES = Words.split(":hover :focus :active :visited :target", ' ');

    private static final List<String> POSITIONS = Words.split(":root :first-child :last-child", ' ');
    private static final String COMBINATORS = " >+~";
    private static final int MOST_STEPS = 50;

    /** Simple selectors, such as {@code .leaf}, and the combinators between them. */
    private final List<String> steps = new ArrayList<>();

    private int specificity;
    private boolean understood = true;

    Selector(String text) {
        String spaced = text.replace(">", " > ").replace("+", " + ").replace("~", " ~ ");
        boolean joined = true;
        for (String word : Css.words(spaced)) {
            boolean joins = isCombinator(word);
            if (joins || !joined) {
                steps.add(joins ? word : " ");
            }
            understood &= !(joins && joined);
            joined = joins;
            if (!joins) {
                addCompound(word);
            }
        }
        understood &= !joined && steps.size() <= MOST_STEPS;
    }

    boolean isUnderstood() {
        return understood;
    }

    int specificity() {
        return specificity;
    }

    /** A type, {@code .class} or {@code #id} that every matching element has, or else {@code *}. */
    String key() {
        String last = steps.get(steps.size() - 1);
        return last.startsWith("[") || last.startsWith(":") ? "*" : last;
    }

    boolean matches(Element element, Budget work) {
        return matches(element, steps.size() - 1, work);
    }

    private void addCompound(String compound) {
        int start = 0;
        for (int i = 1; i <= compound.length(); i++) {
            boolean inBrackets = compound.charAt(start) == '[' && compound.charAt(i - 1) != ']';
            if (i == compound.length() || (!inBrackets && ".#[:".indexOf(compound.charAt(i)) >= 0)) {
                String simple = compound.substring(start, i);
                char kind = simple.charAt(0);
                steps.add(simple);
                specificity += kind == '#' ? 10_000 : ".[:".indexOf(kind) >= 0 ? 100 : kind == '*' ? 0 : 1;
                understood &= !inBrackets && isKnown(simple);
                start = i;
            }
        }
    }

    private static boolean isKnown(String simple) {
        if (simple.startsWith(":")) {
            return STATES.contains(simple) || POSITIONS.contains(simple);
        }
        return !simple.contains("\\")
                && !simple.contains("|")
                && !simple.contains("$=")
                && !simple.contains("^=")
                && !simple.contains("*=");
    }

    private boolean matches(@Nullable Element element, int last, Budget work) {
        if (element == null) {
            return false;
        }
        int step = last;
        for (; step >= 0 && !isCombinator(steps.get(step)); step--) {
            work.spend(1 + element.classes.size());
            if (!has(element, steps.get(step))) {
                return false;
            }
        }
        if (step < 0) {
            return true;
        }
        int combinator = COMBINATORS.indexOf(steps.get(step));
        Element other = element;
        do {
            other = combinator < 2 ? other.parent : other.previous;
            if (matches(other, step - 1, work)) {
                return true;
            }
        } while (other != null && (combinator == 0 || combinator == 3));
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // An element is only ever itself.
    private static boolean has(Element element, String simple) {
        String rest = simple.substring(1);
        Element parent = element.parent;
        return switch (simple.charAt(0)) {
            case '*' -> true;
            case '.' -> element.classes.contains(rest);
            case '#' -> element.attribute("id").equals(rest);
            case '[' -> {
                List<String> sides = Words.split(rest.replace("]", ""), '=');
                String value = element.attributes.get(sides.get(0));
                yield value != null && (sides.size() == 1 || value.equals(Css.unquoted(sides.get(1))));
            }
            case ':' ->
                switch (POSITIONS.indexOf(simple)) {
                    case 0 -> parent == null;
                    case 1 -> element.previous == null;
                    case 2 -> parent == null || parent.children.get(parent.children.size() - 1) == element;
                    default -> false;
                };
            default -> element.name.equals(simple);
        };
    }

    private static boolean isCombinator(String step) {
        return step.length() == 1 && COMBINATORS.contains(step);
    }
}
