package org.arboretum.family.branching;

import org.arboretum.colour.Palette;

/** All that a walk looks up by remaining depth, in flat arrays. Lengths are for a trunk of unit width. */
final class LevelTables {
    /** A tree that does not contract has long, sparse shoots, which a radius from its area alone would cut off. */
    private static final double LEAST_SPREAD = 0.16;

    final Rule rule;
    final boolean filled;
    final SubtreeBoxes boxes;
    final int[] branchColour;
    final int[] inkColour;
    final double[] inkX;
    final double[] inkY;
    final double[] inkRadius;
    final double[] inkArea;

    LevelTables(Rule rule, Palette palette, boolean filled) {
        this.rule = rule;
        this.filled = filled;
        boxes = new SubtreeBoxes(rule);
        int count = rule.depth + 1;
        int[] byDepth = new int[count];
        for (int depth = 0; depth < count; depth++) {
            byDepth[depth] = palette.at(depth / (double) Math.max(1, rule.depth));
        }
        InkPatch[] patches = InkPatch.byRemainingDepth(rule, byDepth, filled);
        branchColour = new int[count];
        inkColour = new int[count];
        inkX = new double[count];
        inkY = new double[count];
        inkRadius = new double[count];
        inkArea = new double[count];
        for (int remaining = 0; remaining < count; remaining++) {
            branchColour[remaining] = byDepth[rule.depth - remaining];
            inkColour[remaining] = patches[remaining].colour();
            inkX[remaining] = patches[remaining].x();
            inkY[remaining] = patches[remaining].y();
            inkRadius[remaining] = Math.max(patches[remaining].radius(), LEAST_SPREAD * boxes.span(remaining));
            inkArea[remaining] = patches[remaining].area();
        }
    }
}
