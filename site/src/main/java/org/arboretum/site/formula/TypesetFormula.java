package org.arboretum.site.formula;

/**
 * What became of a formula.
 *
 * @param html empty unless it was drawn
 * @param complaint what the author should be told, or empty
 */
public record TypesetFormula(Outcome outcome, String html, String complaint) {
    public enum Outcome {
        DRAWN,
        /** It is not valid TeX. */
        REFUSED,
        /** It took more work than any true formula of its length does. */
        STOPPED
    }

    static TypesetFormula drawn(String html) {
        return new TypesetFormula(Outcome.DRAWN, html, "");
    }

    static TypesetFormula failed(Outcome outcome, String complaint) {
        return new TypesetFormula(outcome, "", complaint);
    }

    public boolean isDrawn() {
        return outcome == Outcome.DRAWN;
    }
}
