package org.arboretum.site.formula;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arboretum.site.formula.TypesetFormula.Outcome;
import org.arboretum.text.Spelling;
import org.arboretum.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Typesets formulas, and remembers the latest. A process has one, so that its builds share the engine's start, which
 * waits for the first formula. Any thread may use it.
 *
 * <p>A formula is typeset only when its file is validated or its page is made, so a rebuild with no change never starts
 * the engine.
 */
public final class Typesetter {
    public static final Typesetter SHARED = new Typesetter();

    private static final int LONGEST = 5_000;
    private static final long MOST_KEPT_CHARACTERS = Runtime.getRuntime().maxMemory() / 20;
    private static final Pattern UNDEFINED = Pattern.compile("Undefined control sequence: \\\\(.+)");

    private final Map<Formula, TypesetFormula> kept = new LinkedHashMap<>(16, 0.75f, true);
    private long keptCharacters;
    private @Nullable Katex katex;

    private Typesetter() {}

    public synchronized TypesetFormula typeset(Formula formula) {
        TypesetFormula result = kept.get(formula);
        if (result == null) {
            if (katex == null) {
                katex = new Katex();
            }
            result = typeset(formula, katex);
            keep(formula, result);
        }
        return result;
    }

    private void keep(Formula formula, TypesetFormula result) {
        kept.put(formula, result);
        keptCharacters += weight(formula, result);
        Iterator<Map.Entry<Formula, TypesetFormula>> oldest = kept.entrySet().iterator();
        while (keptCharacters > MOST_KEPT_CHARACTERS) {
            Map.Entry<Formula, TypesetFormula> entry = oldest.next();
            keptCharacters -= weight(entry.getKey(), entry.getValue());
            oldest.remove();
        }
    }

    private static int weight(Formula formula, TypesetFormula result) {
        return formula.tex().length()
                + result.html().length()
                + result.complaint().length();
    }

    private static TypesetFormula typeset(Formula formula, Katex katex) {
        String subject = "The formula " + Words.quote(formula.tex().strip());
        if (formula.tex().length() > LONGEST) {
            return TypesetFormula.failed(
                    Outcome.REFUSED, subject + " is longer than the limit of " + LONGEST + " characters. Split it.");
        }
        PercentSigns percents = PercentSigns.in(formula);
        TypesetFormula written = katex.render(percents.tex(), formula.display());
        if (written.isDrawn()) {
            return drawn(written, percents.doubtful() ? subject + PercentSigns.DOUBT : "");
        }
        if (written.outcome() == Outcome.STOPPED) {
            return TypesetFormula.failed(
                    Outcome.STOPPED,
                    subject + " was stopped, since it passes the limit of work or of nesting. Look for a macro that"
                            + " repeats itself, or split the formula.");
        }
        for (String respelled : LooseTex.respellings(percents.tex())) {
            TypesetFormula second = katex.render(respelled, formula.display());
            if (second.isDrawn()) {
                return drawn(
                        second,
                        subject + " is not valid TeX (" + written.complaint() + "), so it is drawn as "
                                + Words.quote(respelled) + ". Check it on the page.");
            }
        }
        return TypesetFormula.failed(Outcome.REFUSED, subject + explain(written.complaint(), katex));
    }

    private static TypesetFormula drawn(TypesetFormula raw, String complaint) {
        return new TypesetFormula(Outcome.DRAWN, StyleClasses.replaceAttributes(raw.html()), complaint);
    }

    private static String explain(String reason, Katex katex) {
        Matcher undefined = UNDEFINED.matcher(reason);
        if (!undefined.matches()) {
            return " cannot be typeset: " + reason.replace("'EOF'", "the end").replaceFirst("\\.$", "") + ".";
        }
        String name = undefined.group(1);
        // Among a thousand commands, something is always fairly near. Only a slip of the fingers is worth a hint.
        String nearest = Spelling.nearest(
                name,
                katex.commands().stream()
                        .filter(known -> !known.equals(name) && isSlip(name, known))
                        .sorted((a, b) -> b.compareTo(a))
                        .toList());
        return " has the unknown command " + Words.quote("\\" + name) + ". "
                + (nearest == null
                        ? "Type the sign itself, or define the command in this formula with \\newcommand."
                        : "Did you mean \\" + nearest + "?");
    }

    /** Whether the names differ by one letter, or by two neighbours. */
    private static boolean isSlip(String typed, String known) {
        int shorter = Math.min(typed.length(), known.length());
        int head = 0;
        while (head < shorter && typed.charAt(head) == known.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && typed.charAt(typed.length() - 1 - tail) == known.charAt(known.length() - 1 - tail)) {
            tail++;
        }
        int differing = Math.max(typed.length(), known.length()) - head - tail;
        boolean swapped = differing == 2
                && typed.length() == known.length()
                && typed.charAt(head) == known.charAt(head + 1)
                && typed.charAt(head + 1) == known.charAt(head);
        return typed.length() > 2 && (differing == 1 || swapped);
    }
}
