package org.arboretum.family.branching;

import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.tree.PathHash;

/**
 * Finds a tree's mass and its centre. A branch of width w is a cylinder of mass w³, and x runs from the trunk's axis.
 *
 * <p>The mass is the same however the forks flip. The moment is not, so the heaviest subtrees are opened, and each of
 * the rest counts as the mean of all its possible flips. No flips can take it farther from that mean than its doubt.
 */
final class MassSearch {
    /** Where the centre is, and the greatest distance by which that can be wrong. */
    record Centre(Vector3 point, double error) {}

    private final Rule rule;
    /** The larger and the smaller child of a straight fork, and then of a flipped one. */
    private final Similarity3[] children = new Similarity3[4];

    // By remaining depth, for a trunk of unit width.
    private final double[] masses;
    private final Vector3[] meanMoments;
    private final double[] doubts;

    // A child's mass, and its share of a moment, over its parent's: s³ and s⁴.
    private final double[] cubes = new double[2];
    private final double[] fourths = new double[2];

    MassSearch(Rule rule, double twist) {
        this.rule = rule;
        for (int i = 0; i < 4; i++) {
            children[i] = rule.childFrame(rule.flips && i >= 2, i % 2, twist);
            double scale = children[i].scale();
            cubes[i % 2] = scale * scale * scale;
            fourths[i % 2] = scale * cubes[i % 2];
        }
        masses = new double[rule.depth + 1];
        meanMoments = new Vector3[rule.depth + 1];
        doubts = new double[rule.depth + 1];
        masses[0] = 1;
        meanMoments[0] = new Vector3(0, rule.elongation / 2, 0);
        for (int n = 1; n <= rule.depth; n++) {
            Vector3 straight = meanMoment(0, n).plus(meanMoment(1, n));
            Vector3 flipped = meanMoment(2, n).plus(meanMoment(3, n));
            masses[n] = 1 + (cubes[0] + cubes[1]) * masses[n - 1];
            meanMoments[n] = meanMoments[0].plus(straight.plus(flipped).times(0.5));
            doubts[n] = straight.minus(flipped).length() / 2 + (fourths[0] + fourths[1]) * doubts[n - 1];
        }
    }

    /** In trunks. */
    double mass() {
        return masses[rule.depth];
    }

    /** Opens at most this many forks. A tree with no more than that, or with no flips, has no error. */
    Centre centre(int mostForks) {
        // Equal children leave only the doubt of rounding, which no search can lessen.
        double threshold = doubts[rule.depth] < 1e-13 * mass() ? doubts[rule.depth] : 0;
        if (forksAbove(threshold) > mostForks) {
            threshold = doubts[rule.depth];
            while (forksAbove(0.7 * threshold) <= mostForks) {
                threshold *= 0.7;
            }
        }
        double[] sum = new double[4];
        measure(rule.depth, rule.rootHash, 1, threshold, sum);
        return new Centre(new Vector3(sum[0], sum[1], sum[2]).times(1 / mass()), sum[3] / mass());
    }

    /** What a child adds to the moment of a subtree of this depth, on average. */
    private Vector3 meanMoment(int child, int depth) {
        Similarity3 frame = children[child];
        return frame.origin()
                .times(masses[depth - 1])
                .plus(frame.step(meanMoments[depth - 1]))
                .times(cubes[child % 2]);
    }

    /** How many forks a threshold opens: C(k, j) of those at level k took the smaller child j times. */
    private double forksAbove(double threshold) {
        double count = 0;
        double heaviest = 1;
        for (int level = 0; level < rule.depth; level++) {
            double doubt = heaviest * doubts[rule.depth - level];
            double ways = 1;
            for (int smaller = 0; smaller <= level && doubt > threshold; smaller++) {
                count += ways;
                ways *= (level - smaller) / (smaller + 1.0);
                doubt *= fourths[1] / fourths[0];
            }
            heaviest *= fourths[0];
        }
        return count;
    }

    /**
     * Leaves a subtree's moment, in its own frame, in the first three places of {@code sum}, and adds its doubt to the
     * fourth. It allocates nothing.
     *
     * @param weight the fourth power of the subtree's width
     */
    private void measure(int remaining, int hash, double weight, double threshold, double[] sum) {
        double doubt = weight * doubts[remaining];
        boolean closed = doubt <= threshold;
        Vector3 own = meanMoments[closed ? remaining : 0];
        double x = own.x();
        double y = own.y();
        double z = own.z();
        sum[3] += closed ? doubt : 0;
        for (int index = 0; index < 2 && !closed; index++) {
            measure(remaining - 1, PathHash.child(hash, index), weight * fourths[index], threshold, sum);
            Similarity3 frame = children[index + (PathHash.heads(hash) ? 2 : 0)];
            Vector3 o = frame.origin();
            Vector3 u = frame.xAxis();
            Vector3 v = frame.yAxis();
            Vector3 w = frame.zAxis();
            double mass = masses[remaining - 1];
            x += cubes[index] * (o.x() * mass + u.x() * sum[0] + v.x() * sum[1] + w.x() * sum[2]);
            y += cubes[index] * (o.y() * mass + u.y() * sum[0] + v.y() * sum[1] + w.y() * sum[2]);
            z += cubes[index] * (o.z() * mass + u.z() * sum[0] + v.z() * sum[1] + w.z() * sum[2]);
        }
        sum[0] = x;
        sum[1] = y;
        sum[2] = z;
    }
}
