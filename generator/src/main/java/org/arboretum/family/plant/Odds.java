package org.arboretum.family.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.message.PlantMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Place;
import org.arboretum.tree.Tree;

/** The chances that a living node forks, flowers or sleeps at each step. They always sum to 1. */
final class Odds {
    /** The three fates, which also index {@link #PARAMETERS}. */
    static final int FORKS = 0;

    static final int FLOWERS = 1;
    static final int SLEEPS = 2;
    static final List<Parameter> PARAMETERS = List.of(PlantFamily.P1, PlantFamily.P2, PlantFamily.P3);

    private static final double[] BURNS = {0.5, 0.15, 0.35};
    private static final double SLACK = 1e-9;

    /** T: the steps are 0 to T. */
    final int lastStep;

    final boolean ageing;
    private final double[] constant = new double[3];

    /** Odds that are left at auto share what the others leave, in the proportions of Burns's. */
    Odds(Tree tree) {
        lastStep = tree.whole(PlantFamily.STEPS);
        ageing = tree.is(PlantFamily.ODDS, "ageing");
        double left = Math.max(0, 1 - given(tree));
        double shares = 0;
        for (int fate = 0; fate < 3; fate++) {
            shares += tree.isAuto(PARAMETERS.get(fate)) ? BURNS[fate] : 0;
        }
        for (int fate = 0; fate < 3; fate++) {
            Parameter odds = PARAMETERS.get(fate);
            constant[fate] = tree.isAuto(odds) ? left * BURNS[fate] / shares : tree.number(odds);
        }
    }

    /** Refuses odds that cannot sum to 1. */
    static void check(Tree tree) {
        List<String> names = new ArrayList<>();
        for (Parameter odds : PARAMETERS) {
            if (!tree.isAuto(odds)) {
                names.add(odds.name());
            }
        }
        double given = given(tree);
        if (given > 1 + SLACK || (names.size() == 3 && given < 1 - SLACK)) {
            String sum = String.join(" + ", names);
            double total = Decimals.roundToDigits(given, 10);
            throw new ValidationException(
                    given > 1 ? PlantMessages.oddsOverOne(sum, total) : PlantMessages.oddsUnderOne(sum, total));
        }
    }

    private static double given(Tree tree) {
        double sum = 0;
        for (Parameter odds : PARAMETERS) {
            sum += tree.isAuto(odds) ? 0 : tree.number(odds);
        }
        return sum;
    }

    double constant(int fate) {
        return constant[fate];
    }

    double of(int fate, double step) {
        if (!ageing) {
            return constant[fate];
        }
        // Burns's parabolas, factored so that they are exactly 0 and 1 at the ends.
        double x = step / lastStep;
        return fate == FORKS ? (1 - x) * (3 - 2 * x) / 3 : fate == FLOWERS ? x * x : 5 * x * (1 - x) / 3;
    }

    /** What the living node at this place does at this step. Nothing else has a say. */
    int fate(int place, int step) {
        double draw = Place.uniform(Place.child(place, Node.FATES), step);
        double forks = of(FORKS, step);
        return draw < forks ? FORKS : draw < forks + of(FLOWERS, step) ? FLOWERS : SLEEPS;
    }

    /** The mean number of nodes over all seeds, were there no limit. */
    double expectedNodes(int children) {
        double living = 1;
        double nodes = 1;
        for (int step = 0; step <= lastStep; step++) {
            nodes += living * children * of(FORKS, step);
            living *= children * of(FORKS, step) + of(SLEEPS, step);
        }
        return nodes;
    }

    /** The three values once one has moved: the other two keep their proportion and fill what is left. */
    Map<String, String> moved(int fate, double value) {
        int next = (fate + 1) % 3;
        int last = (fate + 2) % 3;
        double[] old = constant[next] + constant[last] > 0 ? constant : BURNS;
        double share = Math.floor(1000 * (1 - value) * old[next] / (old[next] + old[last]) + 1e-6) / 1000;
        Map<String, String> values = new LinkedHashMap<>();
        values.put(PARAMETERS.get(fate).name(), Decimals.format(value));
        values.put(PARAMETERS.get(next).name(), Decimals.fixed(share, 3));
        values.put(PARAMETERS.get(last).name(), Decimals.fixed(Math.max(0, 1 - value - share), 10));
        return values;
    }
}
