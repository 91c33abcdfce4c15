package org.arboretum.family.cantor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arboretum.tree.Model;

/** Lists the width of each branch at its base. A limb has no stretch between forks to measure anywhere else. */
final class BaseWidths {
    private static final int MOST = 200_000;

    private final double[] widths = new double[MOST];
    private final double gradient;
    private int count;

    private BaseWidths(double gradient) {
        this.gradient = gradient;
    }

    /** Every branch down to some width, which is raised until they are few enough. A thin tree has no widths. */
    static double[] of(Branch trunk, Proportions proportions) {
        if (proportions.gradient() == 0) {
            return new double[0];
        }
        BaseWidths list = new BaseWidths(proportions.gradient());
        // At least scale^−p branches reach any scale, so no lower start could succeed.
        double least = Math.pow(MOST, -1 / proportions.p());
        while (!list.add(trunk, least)) {
            list.count = 0;
            least *= 1.2;
        }
        return Arrays.copyOf(list.widths, list.count);
    }

    /** The largest forks along the trunk. Every other branch repeats them at its own scale. */
    static List<double[]> forksOfTrunk(Proportions proportions, int splits) {
        double gradient = proportions.gradient();
        Fork[] along = Fork.along(proportions, Math.min(splits, Integer.bitCount(Model.MOST_FORKS)));
        List<double[]> forks = new ArrayList<>();
        for (int i = 1; i < along.length && gradient > 0; i++) {
            forks.add(new double[] {gradient * along[i].m(), gradient * along[i].u(), gradient * along[i].a()});
        }
        return forks;
    }

    /** Says whether there was room for the branch and its offshoots. */
    private boolean add(Branch branch, double least) {
        if (count == MOST) {
            return false;
        }
        widths[count++] = gradient * branch.scale;
        for (int level = 0; level < branch.offshoots.length && branch.offshoots[level].scale >= least; level++) {
            for (int fork = 0; fork < 1 << level; fork++) {
                if (!add(branch.offshoots[level], least)) {
                    return false;
                }
            }
        }
        return true;
    }
}
