package org.arboretum.site.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arboretum.text.Words;

/**
 * KaTeX places every part with a style attribute, which a strict content security policy refuses. Here each declaration
 * becomes a class that spells it, such as {@code k:height:0.7em}, so that its rule follows from its name alone.
 */
final class StyleClasses {
    private static final String PREFIX = "k:";

    /** KaTeX escapes every angle bracket and quotation mark of an author's. */
    private static final Pattern STYLED_TAG = Pattern.compile("<(\\w+)([^<>]*?) style=\"([^\"]*)\"([^<>]*)>");

    /** With no brackets, a value can name no address. */
    private static final Pattern DECLARATION = Pattern.compile("([a-z-]+): ?([-#.%A-Za-z0-9 ]+)");

    private static final String CLASS = " class=\"";

    private StyleClasses() {}

    static String replaceAttributes(String html) {
        return STYLED_TAG.matcher(html).replaceAll(tag -> {
            String classes = Words.split(tag.group(3), ';').stream()
                    .map(declaration -> DECLARATION.matcher(declaration.strip()))
                    .filter(Matcher::matches)
                    .map(match -> PREFIX + match.group(1) + ":" + match.group(2).replace(' ', '_'))
                    .collect(Collectors.joining(" "));
            String others = tag.group(2) + tag.group(4);
            String attributes = others.contains(CLASS)
                    ? others.replace(CLASS, CLASS + classes + " ")
                    : CLASS + classes + "\"" + others;
            return Matcher.quoteReplacement("<" + tag.group(1) + attributes + ">");
        });
    }

    static boolean isOne(String name) {
        return name.startsWith(PREFIX);
    }

    /** The class's rule. Like the attribute that it stands for, it beats every other. */
    static String rule(String name) {
        String selector = "." + name.replaceAll("[:.#%]", "\\\\$0");
        String[] declaration = name.substring(PREFIX.length()).replace('_', ' ').split(":", 2);
        String property = declaration[0];
        String value = declaration[1];
        String rule = selector + "{" + property + ":" + value + "!important}";
        if (!property.endsWith("color") || value.equalsIgnoreCase("transparent")) {
            return rule;
        }
        // An author chooses colours for white paper. On a dark page, ink is made lighter and a ground darker.
        String toned =
                "color-mix(in oklab," + value + " 40%," + (property.startsWith("background") ? "#000)" : "#fff)");
        String both = property + ":light-dark(" + value + "," + toned + ")";
        return rule + "@media screen{@supports(" + both + "){" + selector + "{" + both + "!important}}}";
    }
}
