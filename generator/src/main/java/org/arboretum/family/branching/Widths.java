package org.arboretum.family.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arboretum.geometry.Bisection;
import org.arboretum.message.FitMessages;
import org.arboretum.message.Message;
import org.arboretum.tree.Model;

/**
 * Lists branch widths without walking the tree: C(k, j) branches at level k took the smaller child j times.
 *
 * <p>A fit by diameters needs every branch down to some width, but a tree stops at a depth, where an uneven one still
 * has thick branches. So the list stops above the thickest branch that the depth leaves out. If too few are left, the
 * tree is grown on past its depth.
 */
final class Widths {
    private static final int MOST = 200_000;
    private static final int ENOUGH = 4000;
    private static final int HALVINGS = 40;

    /** Sets a bound clear of the rounding in a width that lies on it. */
    private static final double CLEAR = 1 + 1e-9;

    private final Rule rule;
    private final boolean contracts;

    Widths(Rule rule) {
        this.rule = rule;
        contracts = !Double.isNaN(rule.dimension());
    }

    /** Says so if the tree is grown past its depth. */
    Message note() {
        return growsPastDepth() ? FitMessages.grownOn() : Message.EMPTY;
    }

    private boolean growsPastDepth() {
        return contracts && list(thickestLeftOut(), new double[0]) < ENOUGH;
    }

    /** Every width down to the lowest bound that keeps the list whole and within its limit. */
    double[] thickest() {
        double bound = contracts && !growsPastDepth() ? thickestLeftOut() : Math.pow(rule.small, 101) / 2;
        bound = Math.max(bound, 1e-300);
        if (list(bound, new double[0]) > MOST) {
            double none = Math.log(2) + (contracts ? 0 : rule.depth * Math.log(rule.large));
            bound = CLEAR
                    * Math.exp(Bisection.edge(
                            none, Math.log(bound), HALVINGS, log -> list(Math.exp(log), new double[0]) <= MOST));
        }
        double[] widths = new double[(int) list(bound, new double[0])];
        list(bound, widths);
        return widths;
    }

    /** Level by level from the trunk. */
    List<double[]> forks() {
        List<double[]> forks = new ArrayList<>();
        for (int i = 0; i < Math.min(Model.MOST_FORKS, Math.pow(2, rule.depth) - 1); i++) {
            double parent = i == 0 ? 1 : forks.get((i - 1) / 2)[2 - i % 2];
            forks.add(new double[] {parent, parent * rule.large, parent * rule.small});
        }
        return forks;
    }

    private double thickestLeftOut() {
        return CLEAR * Math.pow(rule.large, rule.depth + 1);
    }

    /** Counts the widths from the bound up, until there are too many. It writes them too, where there is room. */
    private double list(double bound, double[] widths) {
        double count = 0;
        for (int level = 0;
                count <= MOST && (contracts ? Math.pow(rule.large, level) >= bound : level <= rule.depth);
                level++) {
            double width = Math.pow(rule.large, level);
            double ways = 1;
            for (int smaller = 0; smaller <= level && width >= bound; smaller++) {
                if (count + ways <= widths.length) {
                    Arrays.fill(widths, (int) count, (int) (count + ways), width);
                }
                count += ways;
                ways = ways * (level - smaller) / (smaller + 1);
                width *= rule.small / rule.large;
            }
        }
        return count;
    }
}
