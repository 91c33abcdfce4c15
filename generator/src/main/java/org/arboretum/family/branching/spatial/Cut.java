package org.arboretum.family.branching.spatial;

import org.arboretum.family.branching.Rule;

/**
 * A cut through a tree that meets every path from the trunk to a tip once: at its first thin limb, or else at the tip. A
 * limb is named by its level, and by how often its path took the smaller child.
 */
final class Cut {
    /** Thresholds come from a ladder of this ratio, which no usual scale shares, so that no width ties with one. */
    private static final double RUNG = 0.95713;

    private static final int RUNGS = 4096;

    /** Limbs that hardly shrink are taken to shrink by this much at each level, or no threshold would part them. */
    private static final double SLOWEST_SHRINKING = 0.985;

    private final Rule rule;
    private final double[] counts;

    private Cut(Rule rule) {
        this.rule = rule;
        counts = new double[index(rule.depth + 1, 0)];
    }

    /** The finest cut that meets at most so many limbs. */
    static Cut of(Rule rule, double most) {
        Cut cut = new Cut(rule);
        int rung = 0;
        for (int step = RUNGS / 2; step > 0; step /= 2) {
            cut.count(rung + step);
            rung += cut.counts[0] <= most ? step : 0;
        }
        cut.count(rung);
        return cut;
    }

    /** Where a limb stands in a table that has an entry for each name. */
    static int index(int level, int smaller) {
        return level * (level + 1) / 2 + smaller;
    }

    /** How many limbs of the cut lie in a limb's subtree. It is 1 for a limb of the cut, and for all beyond it. */
    double limbsIn(int level, int smaller) {
        return counts[index(level, smaller)];
    }

    private void count(int rung) {
        double threshold = Math.pow(RUNG, rung - 0.5);
        double shrinking = Math.min(SLOWEST_SHRINKING, rule.large);
        double ratio = rule.small / rule.large;
        for (int level = rule.depth; level >= 0; level--) {
            double width = Math.pow(shrinking, level);
            int next = index(level + 1, 0);
            for (int smaller = 0; smaller <= level; smaller++, width *= ratio) {
                boolean last = level == rule.depth || width < threshold;
                counts[index(level, smaller)] = last ? 1 : counts[next + smaller] + counts[next + smaller + 1];
            }
        }
    }
}
