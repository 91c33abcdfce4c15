package org.arboretum.site.markdown;

import java.util.List;
import java.util.regex.Pattern;
import org.arboretum.site.formula.TypesetFormula;
import org.arboretum.site.formula.Typesetter;
import org.arboretum.site.io.Digest;
import org.arboretum.text.Words;

/**
 * An author's Markdown, made into safe HTML that can stand on a page at any depth of the site. Its formulas are
 * typeset only when a page asks for it, so a build that makes no such page never starts the engine.
 *
 * @param markup has {@link #ROOT} wherever a link starts from the site's root, and {@link #FORMULA} for each formula
 */
public record Prose(String markup, List<WrittenFormula> formulas) {
    public static final Prose NONE = new Prose("", List.of());

    /** The attribute by which each formula on a page names the style sheet that it needs. */
    public static final String SHEET_ATTRIBUTE = "data-formulas";

    /** Markdown parsers replace this character, so no author can write it. */
    static final String ROOT = "\0";

    static final String FORMULA = "\0\0";

    private static final Pattern STACKED = Pattern.compile("<m(frac|sup|sub|sqrt|root|over|under|table)");

    /** The name of the style sheet that serves all the formulas of this content file. */
    public static String sheetOf(String file) {
        return Digest.brief(file);
    }

    public boolean isEmpty() {
        return markup.isEmpty();
    }

    /** Whether its meaning survives as a control's name or description, where a fraction or a power loses its form. */
    public boolean readsAsPlainText() {
        return formulas.stream()
                .noneMatch(formula -> STACKED.matcher(typeset(formula)).find());
    }

    /** The HTML for a page from which {@code root}, such as "../../", leads to the site's root. */
    public String html(String root) {
        StringBuilder html = new StringBuilder();
        int at = 0;
        for (WrittenFormula formula : formulas) {
            int slot = markup.indexOf(FORMULA, at);
            html.append(markup.substring(at, slot).replace(ROOT, root)).append(typeset(formula));
            at = slot + FORMULA.length();
        }
        return html.append(markup.substring(at).replace(ROOT, root)).toString();
    }

    private static String typeset(WrittenFormula written) {
        TypesetFormula typeset = Typesetter.SHARED.typeset(written.formula());
        if (!typeset.isDrawn()) {
            return Words.escapeMarkup(written.typed());
        }
        String sheet = sheetOf(written.origin().file());
        return "<span class=\"formula\" " + SHEET_ATTRIBUTE + "=\"" + sheet + "\">" + typeset.html() + "</span>";
    }
}
