package org.arboretum.family.cantor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.param.Range;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Tree;

/** The trees that {@link PlaneChart} marks. Solving for them is slow, and they are the same on every chart. */
final class PlaneSamples {
    static final double LEAST_P = 1.1;
    static final double MOST_P = 2.3;
    static final int ROWS = 6;
    static final double GRADIENT_STEP = 0.1;

    /** A tree's text ends in its style, from this parameter on. */
    private static final String STYLE = "&" + CantorFamily.FORKS.name() + "=";

    private static final Tree USUAL = Tree.of(new CantorFamily(), Map.of());

    static final List<Sample> GRID = grid();
    static final List<Sample> LEONARDO = byGradient("leonardo");
    static final List<Sample> THIN = thin();
    static final List<Sample> CANTOR = byGradient("cantor");
    static final List<Sample> BALANCED = byGradient("balanced");
    static final Sample BALANCED_CANTOR = Sample.of(USUAL.with(Map.of("lock", "balanced", "c", "1/3")));

    private PlaneSamples() {}

    /** @param shape the tree's text without its style */
    record Sample(Proportions proportions, String shape) {
        static Sample of(Tree tree) {
            String text = tree.text();
            return new Sample(Solver.solve(tree), text.substring(0, text.indexOf(STYLE)));
        }
    }

    /** What follows a sample's shape to give it this tree's style. */
    static String styleOf(Tree tree) {
        String text = tree.text();
        return text.substring(text.indexOf(STYLE));
    }

    private static List<Sample> grid() {
        List<Sample> samples = new ArrayList<>();
        for (int row = 1; row <= ROWS; row++) {
            for (double p = LEAST_P; p < MOST_P + 0.01; p += 0.1) {
                if (Math.abs(p - 2) > 0.01) {
                    samples.add(sample("none", Decimals.fixed(p, 2), Decimals.fixed(row * GRADIENT_STEP, 2)));
                }
            }
        }
        return samples;
    }

    private static List<Sample> thin() {
        List<Sample> samples = new ArrayList<>();
        for (double p = LEAST_P; p < MOST_P + 0.01; p += 0.1) {
            samples.add(sample("thin", Decimals.fixed(p, 2), Range.AUTO));
        }
        return samples;
    }

    private static List<Sample> byGradient(String lock) {
        List<Sample> samples = new ArrayList<>();
        for (int row = 0; row <= ROWS; row++) {
            samples.add(sample(lock, Range.AUTO, Decimals.fixed(row * GRADIENT_STEP, 2)));
        }
        return samples;
    }

    private static Sample sample(String lock, String p, String gradient) {
        return Sample.of(USUAL.with(Map.of("lock", lock, "p", p, "gradient", gradient)));
    }
}
