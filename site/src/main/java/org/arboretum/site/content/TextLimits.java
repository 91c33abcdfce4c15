package org.arboretum.site.content;

import java.util.HashSet;
import java.util.Set;
import org.arboretum.site.formula.Formula;
import org.arboretum.site.io.Failures;
import org.arboretum.site.markdown.Prose;
import org.arboretum.site.markdown.WrittenFormula;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/**
 * Keeps all of a site's Markdown within its share of the heap, and its formulas within some minutes of typesetting.
 * Once a limit is passed, no more text is read.
 */
final class TextLimits {
    /** About what is kept of one link, picture, heading or formula, beside its characters. */
    private static final int BYTES_OF_A_PART = 200;

    private static final int MOST_TEX = 2_000_000;

    private final Problems problems;
    private final Set<Formula> formulas = new HashSet<>();
    private long bytesLeft = Runtime.getRuntime().maxMemory() / 4;
    private long tex;
    private boolean passed;

    TextLimits(Problems problems) {
        this.problems = problems;
    }

    /** A text counts even if nothing is kept of it, since aliases can repeat it many times. */
    boolean admitText(String text, Origin origin) {
        return hold(text.length(), origin);
    }

    boolean admitLink(Origin origin) {
        return hold(BYTES_OF_A_PART, origin);
    }

    void countHeading() {
        bytesLeft -= BYTES_OF_A_PART;
    }

    boolean admitProse(Prose prose, Origin origin) {
        long bytes = (long) Character.BYTES * prose.markup().length();
        for (WrittenFormula written : prose.formulas()) {
            int length = written.formula().tex().length();
            bytes += BYTES_OF_A_PART + 2L * Character.BYTES * length;
            tex += formulas.add(written.formula()) ? length : 0;
        }
        if (tex > MOST_TEX) {
            refuse(origin, "the limit of " + MOST_TEX + " characters in different formulas. Make two sites.");
        }
        return hold(bytes, origin);
    }

    boolean arePassed() {
        return passed;
    }

    private boolean hold(long bytes, Origin origin) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            refuse(origin, "the limit of Java's memory. You can shorten the texts. " + Failures.howToGetMoreMemory());
        }
        return !passed;
    }

    private void refuse(Origin origin, String limitAndAdvice) {
        if (!passed) {
            passed = true;
            problems.error(origin, "This text takes the site past " + limitAndAdvice);
        }
    }
}
