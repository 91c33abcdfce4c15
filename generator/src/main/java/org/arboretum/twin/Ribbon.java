package org.arboretum.twin;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.outline.Point;

/** Crossings at successive stations that continue each other, as a limb's do and clutter's do not. */
record Ribbon(List<Crossing> crossings, double score) {
    /** A twig or a knot may hide the edges at this many stations in a row. */
    private static final int LONGEST_GAP = 2;

    /** The chain with the highest score, by dynamic programming. The candidates are in the order of their stations. */
    static Ribbon best(List<Crossing> candidates) {
        double[] totals = new double[candidates.size()];
        int[] before = new int[candidates.size()];
        int last = -1;
        for (int i = 0; i < totals.length; i++) {
            Crossing next = candidates.get(i);
            totals[i] = next.score();
            before[i] = -1;
            for (int j = 0; candidates.get(j).station() < next.station(); j++) {
                Crossing earlier = candidates.get(j);
                double fit = next.station() - earlier.station() > LONGEST_GAP + 1 ? 0 : continuity(earlier, next);
                if (fit > 0 && totals[j] + fit * next.score() > totals[i]) {
                    totals[i] = totals[j] + fit * next.score();
                    before[i] = j;
                }
            }
            last = last < 0 || totals[i] > totals[last] ? i : last;
        }
        List<Crossing> chain = new ArrayList<>();
        for (int i = last; i >= 0; i = before[i]) {
            chain.add(0, candidates.get(i));
        }
        return new Ribbon(chain, last < 0 ? 0 : totals[last]);
    }

    /** The best chain that is another strip than this one wherever the two share a station. */
    Ribbon rival(List<Crossing> candidates) {
        List<Crossing> others = new ArrayList<>();
        for (Crossing candidate : candidates) {
            for (Crossing own : crossings) {
                if (own.station() == candidate.station() && !own.resembles(candidate)) {
                    others.add(candidate);
                }
            }
        }
        return best(others);
    }

    /** 1 where the second goes straight on from the first, and 0 or less where it cannot be the same limb. */
    private static double continuity(Crossing first, Crossing second) {
        Point step = second.centre().minus(first.centre());
        double distance = first.centre().distance(second.centre());
        double sidestep = (first.direction().cross(step) + second.direction().cross(step)) / 2;
        double shift = sidestep / (0.2 * (first.width() + second.width()) / 2 + 0.25 * distance);
        double swelling = Math.log(second.width() / first.width()) / 0.35;
        double bend = first.direction().cross(second.direction()) / 0.7;
        return 1 - shift * shift - swelling * swelling - bend * bend;
    }
}
