package org.arboretum.outline.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.text.Words;

/** A file's style sheets, and the cascade that settles which of an element's declarations count. */
final class StyleSheet {
    /** The properties that decide a silhouette, and that children take from their parents. */
    static final List<String> INHERITED = Words.split(
            "fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linejoin stroke-linecap"
                    + " stroke-miterlimit stroke-dasharray clip-rule visibility color marker marker-start marker-mid"
                    + " marker-end paint-order",
            ' ');

    private static final List<String> OTHERS = Words.split(
            "display opacity transform transform-origin clip-path mask mask-type filter overflow stop-color"
                    + " stop-opacity font-size vector-effect mix-blend-mode",
            ' ');
    /** A style may set these in place of a basic shape's attributes. */
    static final List<String> GEOMETRY = Words.split("x y width height cx cy r rx ry", ' ');
    /** In a style, these change a shape in ways that are not followed. */
    static final List<String> UNFOLLOWED = Words.split("d rotate scale translate clip", ' ');

    private static final List<String> COLOURS = Words.split("fill stroke color stop-color", ' ');
    /** These change nothing in a still picture. */
    private static final List<String> IDLE_AT_RULES = Words.split("@font-face @keyframes @charset @namespace", ' ');

    private static final double INLINE = 1e13;
    private static final double IMPORTANT = 1e14;

    /** Of two for one property, that with the greater weight counts. */
    private record Declaration(String property, String value, double weight) {}

    private record Rule(Selector selector, List<Declaration> declarations) {}

    private final Map<String, List<Rule>> rulesByKey = new HashMap<>();
    private final Notes notes;
    private final Budget work;
    private int declarationsRead;

    StyleSheet(Notes notes, Budget work) {
        this.notes = notes;
        this.work = work;
    }

    /** Adds the text of a {@code style} element. */
    void add(String text, Element where) {
        if (!List.of("", "all", "screen").contains(Words.lower(where.attribute("media")))) {
            notes.add("styleSheet", where);
            return;
        }
        String css = Css.withoutComments(text);
        for (String wrapping : Words.split("<![CDATA[ ]]> <!-- -->", ' ')) {
            css = css.replace(wrapping, " ");
        }
        int start = 0;
        int open = 0;
        int depth = 0;
        for (int i = 0; i < css.length(); i++) {
            char letter = css.charAt(i);
            if (letter == '{' && depth++ == 0) {
                open = i;
            } else if (letter == '}' && depth > 0 && --depth == 0) {
                addRule(css.substring(start, open).trim(), css.substring(open + 1, i), where);
                start = i + 1;
            } else if (letter == ';' && depth == 0) {
                addRule(css.substring(start, i).trim(), "", where);
                start = i + 1;
            }
        }
        if (depth > 0) {
            addRule(css.substring(start, open).trim(), css.substring(open + 1), where);
        }
    }

    /** The properties that an element sets itself, in attributes, through the sheets and in its {@code style}. */
    Map<String, String> declaredBy(Element element) {
        if (element.declared != null) {
            return element.declared;
        }
        Map<String, String> values = new HashMap<>();
        for (Map.Entry<String, String> attribute : element.attributes.entrySet()) {
            String name = attribute.getKey();
            // The transform attribute has a syntax of its own.
            if (matters(name) && !name.equals("transform") && isValid(name, attribute.getValue(), element)) {
                values.put(name, attribute.getValue());
            }
        }
        Map<String, Declaration> winners = new HashMap<>();
        List<String> keys = new ArrayList<>(List.of("*", element.name, "#" + element.attribute("id")));
        for (String name : element.classes) {
            keys.add("." + name);
        }
        for (String key : keys) {
            for (Rule rule : rulesByKey.getOrDefault(key, List.of())) {
                if (rule.selector.matches(element, work)) {
                    compete(rule.declarations, 1e7 * rule.selector.specificity(), winners, values);
                }
            }
        }
        compete(declarations(Css.withoutComments(element.attribute("style")), element), INLINE, winners, values);
        element.declared = values;
        return values;
    }

    private void compete(
            List<Declaration> declarations,
            double bonus,
            Map<String, Declaration> winners,
            Map<String, String> values) {
        work.spend(4 * declarations.size());
        for (Declaration next : declarations) {
            Declaration best = winners.get(next.property);
            if (best == null || best.weight < next.weight + bonus) {
                winners.put(next.property, new Declaration(next.property, next.value, next.weight + bonus));
                values.put(next.property, next.value);
            }
        }
    }

    private void addRule(String prelude, String body, Element where) {
        if (prelude.startsWith("@")) {
            if (!IDLE_AT_RULES.contains(Css.words(prelude).get(0))) {
                notes.add("styleSheet", where);
            }
            return;
        }
        List<Declaration> declarations = declarations(body, where);
        if (declarations.isEmpty()) {
            return;
        }
        for (String text : Words.split(prelude, ',')) {
            work.spend(100);
            Selector selector = new Selector(text);
            if (selector.isUnderstood()) {
                rulesByKey
                        .computeIfAbsent(selector.key(), key -> new ArrayList<>())
                        .add(new Rule(selector, declarations));
            } else {
                notes.add("styleSheet", where);
            }
        }
    }

    private List<Declaration> declarations(String body, Element where) {
        List<Declaration> declarations = new ArrayList<>();
        for (String text : Words.split(body, ';')) {
            int colon = text.indexOf(':');
            int bang = text.indexOf('!', colon + 1);
            String property = Words.lower(text.substring(0, Math.max(0, colon)).trim());
            String value =
                    text.substring(colon + 1, bang < 0 ? text.length() : bang).trim();
            if ((matters(property) || GEOMETRY.contains(property) || UNFOLLOWED.contains(property))
                    && isValid(property, value, where)) {
                declarations.add(new Declaration(property, value, declarationsRead++ + (bang < 0 ? 0 : IMPORTANT)));
            } else if (text.contains("{") || text.trim().startsWith("&")) {
                // A nested rule, or an entity that stands for declarations.
                notes.add("styleSheet", where);
            }
        }
        return declarations;
    }

    /** Editors on the web write null and undefined for a value that is not set. Every viewer passes over them. */
    private boolean isValid(String property, String value, Element where) {
        if (value.equals("null") || value.equals("undefined")) {
            return false;
        }
        boolean invalid = COLOURS.contains(property) && CssColour.isInvalid(Words.lower(value));
        if (invalid) {
            notes.badValue(property, value, where);
        }
        return !invalid;
    }

    private static boolean matters(String property) {
        return INHERITED.contains(property) || OTHERS.contains(property);
    }
}
