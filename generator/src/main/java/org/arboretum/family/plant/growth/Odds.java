package org.arboretum.family.plant.growth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.message.PlantMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The chances that a living node forks, flowers or sleeps at each step. They always sum to 1. */
public final class Odds {
    /** In the order of the fates. */
    public static final List<Parameter> PARAMETERS =
            List.of(GrowthParameters.P1, GrowthParameters.P2, GrowthParameters.P3);

    private static final double[] BURNS = {0.5, 0.15, 0.35};
    private static final double SLACK = 1e-9;

    /** T: the steps are 0 to T. */
    public final int lastStep;

    public final boolean ageing;
    private final double[] constant = new double[3];

    /** Odds that are left at auto share what the others leave, in the proportions of Burns's. */
    public Odds(Tree tree) {
        lastStep = tree.whole(GrowthParameters.STEPS);
        ageing = tree.is(GrowthParameters.ODDS, "ageing");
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

    /** The fate whose odds a parameter gives, if it gives any. */
    public static @Nullable Fate fateOf(Parameter parameter) {
        int index = PARAMETERS.indexOf(parameter);
        return index < 0 ? null : List.of(Fate.values()).get(index);
    }

    /** Refuses odds that cannot sum to 1. */
    public static void check(Tree tree) {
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

    public double constant(Fate fate) {
        return constant[fate.index];
    }

    public double of(Fate fate, double step) {
        if (!ageing) {
            return constant(fate);
        }
        // Burns's parabolas, factored so that they are exactly 0 and 1 at the ends.
        double x = step / lastStep;
        return switch (fate) {
            case FORKS -> (1 - x) * (3 - 2 * x) / 3;
            case FLOWERS -> x * x;
            case SLEEPS -> 5 * x * (1 - x) / 3;
        };
    }

    /** What the living node with this path hash does at this step. It depends on nothing else. */
    Fate fate(int hash, int step) {
        double draw = PathHash.uniform(PathHash.child(hash, Node.FATES), step);
        double forks = of(Fate.FORKS, step);
        return draw < forks ? Fate.FORKS : draw < forks + of(Fate.FLOWERS, step) ? Fate.FLOWERS : Fate.SLEEPS;
    }

    /** The mean number of nodes over all seeds, were there no limit. */
    public double expectedNodes(int children) {
        double living = 1;
        double nodes = 1;
        for (int step = 0; step <= lastStep; step++) {
            nodes += living * children * of(Fate.FORKS, step);
            living *= children * of(Fate.FORKS, step) + of(Fate.SLEEPS, step);
        }
        return nodes;
    }

    /** The mean number of nodes alive after the last step, over all seeds, were there no limit. */
    public double expectedLiving(int children) {
        double living = 1;
        for (int step = 0; step <= lastStep; step++) {
            living *= children * of(Fate.FORKS, step) + of(Fate.SLEEPS, step);
        }
        return living;
    }

    /** The three values once one has moved: the other two keep their proportion and fill what is left. */
    public Map<String, String> moved(Fate moving, double value) {
        int fate = moving.index;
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
