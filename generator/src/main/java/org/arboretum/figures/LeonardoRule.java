package org.arboretum.figures;

import java.util.function.BiFunction;
import org.arboretum.message.FiguresMessages;
import org.arboretum.message.Message;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Figure;

/** Whether a fork's children together have their parent's cross-section. Programs get true only if they have it exactly. */
public final class LeonardoRule {
    /** In percent: a tape that is 1 cm out on a girth of 30 cm moves a real fork's factor by about this much. */
    private static final double NEARLY = 10;

    private LeonardoRule() {}

    /** For a tree whose children always have {@code factor} times their parent's cross-section. */
    public static Figure ofFactor(double factor) {
        return figure(factor, FiguresMessages::leonardoEach);
    }

    /** For a tree with parent^x = left^x + right^x. An equal fork strays furthest from the rule. */
    public static Figure ofExponent(double exponent) {
        // A solver's 2 may be out in its last digits.
        double factor = Math.abs(exponent - 2) < 1e-9 ? 1 : Math.pow(2, 1 - 2 / exponent);
        return figure(factor, FiguresMessages::leonardoEqual);
    }

    private static Figure figure(double factor, BiFunction<String, Double, Message> wording) {
        double percent = Decimals.roundToDigits(100 * Math.abs(factor - 1), 3);
        String gains = percent < NEARLY ? "nearlyGains" : "gains";
        String loses = percent < NEARLY ? "nearlyLoses" : "loses";
        Message verdict =
                factor == 1 ? FiguresMessages.leonardoHolds() : wording.apply(factor > 1 ? gains : loses, percent);
        return new Figure("leonardoRule", FiguresMessages.leonardoLabel(), verdict, factor == 1 ? "true" : "false");
    }
}
