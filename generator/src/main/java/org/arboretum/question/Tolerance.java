package org.arboretum.question;

import org.arboretum.message.QuestionMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;

/** How far from the wanted value an answer may lie: a distance, or a percentage of that value. */
public record Tolerance(double amount, boolean percent) {
    public static final Tolerance NONE = new Tolerance(0, false);

    /** In binary, 0.4 − 0.3 is a little more than 0.1. */
    private static final double ROUNDING_ERROR = 1e-13;

    /** Reads {@code 0.5} or {@code 2%}. Empty text gives none. */
    public static Tolerance parse(String text) {
        String trimmed = text.trim();
        if (trimmed.isEmpty()) {
            return NONE;
        }
        boolean percent = trimmed.endsWith("%");
        double amount =
                Decimals.parse(percent || trimmed.endsWith("°") ? trimmed.substring(0, trimmed.length() - 1) : trimmed);
        if (!(amount >= 0)) {
            throw new ValidationException(QuestionMessages.badTolerance(Words.quote(text)));
        }
        return new Tolerance(amount, percent);
    }

    public String text() {
        return Decimals.format(amount) + (percent ? "%" : "");
    }

    double around(double wanted) {
        return percent ? Math.abs(wanted) * amount / 100 : amount;
    }

    /** Both ends count. */
    boolean admits(double value, double wanted) {
        double distance = around(wanted);
        return Math.abs(value - wanted) <= distance + ROUNDING_ERROR * (Math.abs(wanted) + distance);
    }
}
