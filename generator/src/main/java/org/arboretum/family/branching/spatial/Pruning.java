package org.arboretum.family.branching.spatial;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The limbs that are thick enough to print. Each limb that is kept may make the tree taller, and so every limb thinner at
 * the chosen height. They are therefore taken from the thickest down, until the next would be too thin.
 */
final class Pruning {
    /** Widths that differ by less than this share are one width, and are kept or left out together. */
    private static final double TIE = 1e-9;

    /** A limb, and the least width on the path to it, which is its own unless the tree widens. */
    private record Candidate(Limb limb, double neck) {}

    /** Parents come before their children. It is empty if even the trunk would be too thin. */
    final List<Limb> limbs = new ArrayList<>();

    /** Whether it gave up, with more limbs to come than it was allowed. */
    boolean overflowed;

    /** Of the limbs that are kept, in trunk widths. */
    double thinnest = 1;

    /** @param leastShare the thinnest limb that can be printed, as a share of the tree's height */
    Pruning(Skeleton skeleton, double leastShare, int mostLimbs) {
        double e = skeleton.rule.elongation;
        PriorityQueue<Candidate> queue = new PriorityQueue<>((a, b) -> Double.compare(b.neck, a.neck));
        queue.add(new Candidate(Limb.trunk(skeleton), 1));
        double top = Loft.FOOT_RADIUS;
        double bottom = 0;
        int settled = 0;
        double neck = 1;
        while (!queue.isEmpty() && !overflowed) {
            Candidate next = queue.remove();
            if (next.neck < neck * (1 - TIE)) {
                settled = limbs.size();
                thinnest = neck;
                neck = next.neck;
            }
            Limb limb = next.limb;
            top = Math.max(top, Math.max(limb.at(0).y(), limb.at(e).y()) + limb.width() / 2);
            bottom = Math.min(bottom, lowest(limb, e));
            if (neck < leastShare * (top - bottom)) {
                limbs.subList(settled, limbs.size()).clear();
                return;
            }
            limbs.add(limb);
            overflowed = limbs.size() > mostLimbs;
            for (int index = 0; index < 2 && limb.level() < skeleton.rule.depth; index++) {
                Limb child = limb.child(skeleton, index);
                queue.add(new Candidate(child, Math.min(neck, child.width())));
            }
        }
        thinnest = neck;
    }

    /** How low a limb hangs. One that rises from its parent reaches no lower than its base. */
    static double lowest(Limb limb, double elongation) {
        double base = limb.at(0).y();
        double tip = limb.at(elongation).y();
        return tip < base ? tip - limb.width() / 2 : base;
    }
}
