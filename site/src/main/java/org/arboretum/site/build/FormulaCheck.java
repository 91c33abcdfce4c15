package org.arboretum.site.build;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.arboretum.site.formula.TypesetFormula;
import org.arboretum.site.formula.Typesetter;
import org.arboretum.site.io.Failures;
import org.arboretum.site.markdown.WrittenFormula;
import org.arboretum.site.yaml.Origin;
import org.arboretum.site.yaml.Problems;

/** Typesets formulas ahead of their pages, to report each mistake on its line. */
final class FormulaCheck {
    private static final int MOST_IN_A_FILE = 20_000;

    /** A page is copied several times while it is made. */
    private static final long MOST_HTML_IN_A_FILE = Runtime.getRuntime().maxMemory() / 32;

    /** Each has taken all the work that it was allowed. */
    private static final int MOST_STOPPED = 5;

    private final Problems mistakes;
    private int stopped;

    FormulaCheck(Problems mistakes) {
        this.mistakes = mistakes;
    }

    /** @param formulas all those of one file */
    void run(List<WrittenFormula> formulas, BiConsumer<Origin, String> warn) {
        long different =
                formulas.stream().map(WrittenFormula::formula).distinct().count();
        if (different > MOST_IN_A_FILE) {
            mistakes.error(
                    new Origin(formulas.get(0).origin().file(), 0),
                    "This file has " + different + " different formulas. The limit is " + MOST_IN_A_FILE
                            + ": split it.");
            return;
        }
        StrayDefinitions definitions = new StrayDefinitions(formulas);
        long html = 0;
        for (WrittenFormula written : formulas) {
            if (stopped >= MOST_STOPPED) {
                return;
            }
            html += check(written, definitions, warn).html().length();
            if (html > MOST_HTML_IN_A_FILE) {
                mistakes.error(
                        written.origin(),
                        "Here this file's formulas pass the limit of Java's memory. You can split the file. "
                                + Failures.howToGetMoreMemory());
                return;
            }
        }
    }

    private TypesetFormula check(
            WrittenFormula written, StrayDefinitions definitions, BiConsumer<Origin, String> warn) {
        TypesetFormula typeset = Typesetter.SHARED.typeset(written.formula());
        String complaint = typeset.complaint();
        Optional<String> borrowed = definitions.borrowedBy(written);
        if (typeset.outcome() == TypesetFormula.Outcome.STOPPED) {
            boolean last = ++stopped == MOST_STOPPED;
            mistakes.error(written.origin(), complaint + (last ? " No more formulas are checked." : ""));
        } else if (typeset.isDrawn()) {
            if (!complaint.isEmpty()) {
                warn.accept(written.origin(), complaint);
            }
            borrowed.or(() -> StrayDefinitions.unusedIn(written))
                    .ifPresent(stray -> warn.accept(written.origin(), stray));
        } else if (written.certain()) {
            mistakes.error(
                    written.origin(),
                    borrowed.orElse(complaint + " If it is no formula, write \\$ for each dollar sign."));
        } else {
            warn.accept(written.origin(), borrowed.orElse(complaint) + " It is shown as typed.");
        }
        return typeset;
    }
}
