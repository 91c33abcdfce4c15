package org.arboretum.question;

import java.util.List;
import org.arboretum.text.Words;

/**
 * One part of a goal.
 *
 * @param name a parameter or a figure
 * @param wanted a number, numbers with commas between them, or words
 */
public record Target(String name, String wanted, Tolerance within) {
    /** What is left of a computed figure that should be zero. */
    private static final double NOISE = 1e-12;

    /** Whether its value is a number or a list of them, so that a tolerance has a meaning. */
    public boolean isNumeric() {
        return !Reading.numbersIn(wanted).isEmpty();
    }

    /** Zero if the target is met, and NaN if the reading is of another kind. Otherwise it says how far, and to which side. */
    double miss(Reading reading) {
        List<Double> goals = Reading.numbersIn(wanted);
        List<Double> values = Reading.numbersIn(reading.text());
        if (goals.size() != values.size()) {
            return Double.NaN;
        }
        if (goals.isEmpty()) {
            return Words.lower(wanted.replace(" ", ""))
                            .equals(Words.lower(reading.text().replace(" ", "")))
                    ? 0
                    : 1;
        }
        double worst = 0;
        for (int i = 0; i < goals.size(); i++) {
            double goal = goals.get(i);
            double miss =
                    isMet(values.get(i), goal, reading) ? 0 : (values.get(i) - goal) / (goal == 0 ? 1 : Math.abs(goal));
            worst = Math.abs(miss) > Math.abs(worst) ? miss : worst;
        }
        return worst;
    }

    /** A student can go only by the digits on the page, so those count too, unless the tolerance is finer than they are. */
    private boolean isMet(double value, double goal, Reading reading) {
        if (within.admits(value, goal) || (goal == 0 && Math.abs(value) < NOISE)) {
            return true;
        }
        double shown = reading.shown(value);
        return within.amount() == 0
                ? shown == reading.shown(goal)
                : within.admits(shown, goal) && Math.abs(shown - value) <= within.around(goal) / 10;
    }
}
