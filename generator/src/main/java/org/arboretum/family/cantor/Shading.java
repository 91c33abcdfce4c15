package org.arboretum.family.cantor;

import org.arboretum.colour.Palette;

/** How a tree's pieces are shown. Colour follows width, so it runs on unbroken through the forks. */
final class Shading {
    private static final int SHADES = 96;

    /** The palette ends at this share of the trunk's width. */
    private static final double TIP_WIDTH = 0.004;

    /** Below this gradient, hairlines fade in to keep the tree in sight. */
    private static final double FAINT_GRADIENT = 0.06;

    final double gradient;
    final boolean outlined;

    /** From 1 for a thin tree, to 0 for one that is drawn at its true width alone. */
    final double hairiness;

    private final int[] shades = new int[SHADES];
    private final double shadesPerLog = SHADES / Math.log(TIP_WIDTH);

    Shading(double gradient, Palette palette, boolean outlined) {
        this.gradient = gradient;
        this.outlined = outlined;
        hairiness = Math.max(0, 1 - gradient / FAINT_GRADIENT);
        for (int shade = 0; shade < SHADES; shade++) {
            shades[shade] = palette.at(shade / (SHADES - 1.0));
        }
    }

    /** The colour of a piece, from the logarithm of its width over the trunk's. */
    int colour(double logWidth) {
        return shades[Math.min(SHADES - 1, (int) (logWidth * shadesPerLog))];
    }
}
