package org.arboretum.site.formula;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.text.Words;

/** The style sheet of some formulas. It holds only the rules, and names only the fonts, that they need. */
public final class FormulaStyleSheet {
    private static final Pattern CLASSES = Pattern.compile(" class=\"([^\"]*)\"");
    private static final Pattern RULE = Pattern.compile("([^{}]+)\\{([^{}]*)}");
    private static final Pattern SELECTED_CLASS = Pattern.compile("(?<!:not\\()\\.([\\w-]+)");
    private static final Pattern FAMILY = Pattern.compile("KaTeX_\\w+");
    private static final String FONT_FACE = "@font-face";

    /** A rule of KaTeX's own style sheet. */
    private record Rule(String selectors, String body) {
        String family() {
            Matcher family = FAMILY.matcher(body);
            return family.find() ? family.group() : "";
        }

        boolean bold() {
            return body.contains("font-weight:700");
        }

        boolean italic() {
            return body.contains("font-style:italic");
        }
    }

    private static final List<Rule> KATEX = RULE.matcher(KatexFiles.STYLES)
            .results()
            .map(rule -> new Rule(rule.group(1).strip(), rule.group(2)))
            .toList();

    private final SortedSet<String> classes = new TreeSet<>();

    public void add(TypesetFormula formula) {
        CLASSES.matcher(formula.html()).results().forEach(list -> classes.addAll(Words.split(list.group(1), ' ')));
    }

    public String css() {
        List<Rule> used = KATEX.stream()
                .filter(rule -> !rule.selectors.equals(FONT_FACE)
                        && Words.split(rule.selectors, ',').stream().anyMatch(this::mayMatch))
                .toList();
        StringBuilder css = new StringBuilder(KatexFiles.text("notice.css"));
        KATEX.stream()
                .filter(rule -> rule.selectors.equals(FONT_FACE) && isNeeded(rule, used))
                .forEach(face -> css.append(fontFace(face)).append('\n'));
        used.forEach(rule -> css.append(rule.selectors + "{" + rule.body + "}\n"));
        css.append(KatexFiles.text("formulas.css"));
        classes.stream()
                .filter(StyleClasses::isOne)
                .forEach(name -> css.append(StyleClasses.rule(name)).append('\n'));
        return css.toString();
    }

    private boolean mayMatch(String selector) {
        return SELECTED_CLASS.matcher(selector).results().allMatch(name -> classes.contains(name.group(1)));
    }

    /** A rule that names no family, such as that of \textbf, may make any other rule's letters bold or italic. */
    private static boolean isNeeded(Rule face, List<Rule> used) {
        boolean anyBold = used.stream().anyMatch(rule -> rule.family().isEmpty() && rule.bold());
        boolean anyItalic = used.stream().anyMatch(rule -> rule.family().isEmpty() && rule.italic());
        return used.stream()
                .anyMatch(rule -> rule.family().equals(face.family())
                        && (face.bold() == rule.bold() || anyBold || !hasBold(face.family()))
                        && (face.italic() == rule.italic() || anyItalic));
    }

    private static boolean hasBold(String family) {
        return KATEX.stream()
                .anyMatch(rule ->
                        rule.selectors.equals(FONT_FACE) && rule.family().equals(family) && rule.bold());
    }

    /** Every browser that the site supports reads WOFF2, so the older formats are left out. */
    private static String fontFace(Rule face) {
        String file = KatexFiles.FONT
                .matcher(face.body)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return FONT_FACE + "{" + face.body.replaceFirst("src:[^;]*", "src:url(" + file + ") format(\"woff2\")") + "}";
    }
}
