package org.arboretum.site.content;

import org.arboretum.site.markdown.Prose;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** Keeps all of a site's Markdown within what a small heap holds. Once a limit is passed, no more text is read. */
final class TextLimits {
    private static final int MOST_CHARACTERS = 5_000_000;
    private static final int MOST_MARKUP = 20_000_000;
    private static final int MOST_LINKS = 50_000;
    private static final int MOST_FORMULAS = 30_000;
    private static final int MOST_TEX = 600_000;

    private final Problems problems;
    private long characters;
    private long markup;
    private long links;
    private long formulas;
    private long tex;
    private boolean passed;

    TextLimits(Problems problems) {
        this.problems = problems;
    }

    boolean admitText(String text, Origin origin) {
        characters += text.length();
        return within(characters, MOST_CHARACTERS, "characters of Markdown", origin);
    }

    boolean admitLink(Origin origin) {
        return within(++links, MOST_LINKS, "pictures and links within the site", origin);
    }

    boolean admitProse(Prose prose, Origin origin) {
        markup += prose.markup().length();
        formulas += prose.formulas().size();
        tex += prose.formulas().stream()
                .mapToLong(written -> written.formula().tex().length())
                .sum();
        return within(markup, MOST_MARKUP, "characters of HTML made from Markdown", origin)
                && within(formulas, MOST_FORMULAS, "formulas", origin)
                && within(tex, MOST_TEX, "characters of TeX", origin);
    }

    boolean arePassed() {
        return passed;
    }

    private boolean within(long count, int most, String what, Origin origin) {
        if (count > most && !passed) {
            passed = true;
            problems.error(
                    origin,
                    "This text takes the site past the limit of " + most + " " + what
                            + ". Shorten the texts, or make two sites.");
        }
        return !passed;
    }
}
