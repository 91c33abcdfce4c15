package org.arboretum.diagram;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.message.Message;

/** One axis of a chart, from {@code min} up to a larger {@code max}. A logarithmic one needs min above 0. */
public record Axis(Message label, double min, double max, boolean logarithmic) {
    private static final int MOST_TICKS = 7;
    private static final double SLACK = 1e-9;
    private static final int[] ROUND = {1, 2, 5, 10};

    public static Axis linear(Message label, double min, double max) {
        return new Axis(label, min, max, false);
    }

    public static Axis logarithmic(Message label, double min, double max) {
        return new Axis(label, min, max, true);
    }

    /** Where a value lies, from 0 at min to 1 at max. */
    public double share(double value) {
        return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    /** Round values to label. */
    public List<Double> ticks() {
        return logarithmic && max > 4 * min ? logarithmicTicks() : evenTicks();
    }

    private List<Double> evenTicks() {
        double rough = (max - min) / MOST_TICKS;
        double step = 0;
        for (int i = 0; i < ROUND.length && step < rough * (1 - SLACK); i++) {
            step = ROUND[i] * powerOfTenBelow(rough);
        }
        List<Double> ticks = new ArrayList<>();
        double first = Math.ceil(min / step - SLACK);
        for (int i = 0; i <= MOST_TICKS && first + i <= max / step + SLACK; i++) {
            ticks.add((first + i) * step);
        }
        return ticks;
    }

    private List<Double> logarithmicTicks() {
        List<Double> ticks = new ArrayList<>();
        for (double power = powerOfTenBelow(min); power <= max * (1 + SLACK); power *= 10) {
            for (int i = 0; i < (max > 300 * min ? 1 : 3); i++) {
                double tick = ROUND[i] * power;
                if (tick >= min * (1 - SLACK) && tick <= max * (1 + SLACK)) {
                    ticks.add(tick);
                }
            }
        }
        return ticks;
    }

    private static double powerOfTenBelow(double value) {
        return Math.pow(10, Math.floor(Math.log(value) / Math.log(10) + SLACK));
    }
}
