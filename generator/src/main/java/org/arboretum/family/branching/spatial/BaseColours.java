package org.arboretum.family.branching.spatial;

import org.arboretum.colour.Colours;
import org.arboretum.colour.Palette;
import org.arboretum.family.branching.Rule;
import org.arboretum.geometry.Scalars;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** The colours of a tree before light falls on it. Bark takes the palette's first colour, and foliage its upper half. */
final class BaseColours {
    private static final int WEATHERED = 0xffbfb394;

    /** Real leaves are duller than the palettes' colours. */
    private static final int DUSTY = 0xff8a7f52;

    private static final int SHADES = 64;

    /** Limbs turn from the bark's colour to the foliage's between these widths, in trunk widths. */
    private static final double THICKEST_GREEN = 0.05;

    private static final double THINNEST_BROWN = 0.012;

    final int bark;

    /** How much of the foliage's colour the finest twigs take. */
    private final double greening;

    private final int[] shades = new int[SHADES];
    private final double[] meanGreenness;

    BaseColours(Tree tree) {
        Palette palette = Palette.of(tree.value(SpatialFamily.PALETTE));
        // A flat tree's trunk is nearly black, which would leave no room for shade.
        double darkness = 1 - Colours.green(palette.at(0)) / 255.0;
        bark = Colours.mix(palette.at(0), WEATHERED, 0.5 * darkness * darkness * darkness);
        greening = tree.is(SpatialFamily.FOLIAGE, Foliage.BARE)
                ? 0
                : tree.is(SpatialFamily.FOLIAGE, Foliage.TWIGS) ? 1 : 0.7;
        for (int i = 0; i < SHADES; i++) {
            shades[i] = dulled(palette.at(0.5 + 0.5 * i / (SHADES - 1)));
        }
        meanGreenness = meansOfSubtrees(new Rule(tree));
    }

    /** A colour of the foliage, from -1 for the darkest to 1 for the lightest. */
    int foliage(double tint) {
        return shades[(int) (Scalars.saturate(0.5 + 0.5 * tint) * (SHADES - 0.5))];
    }

    /** How far a limb's colour has gone from the bark's to the foliage's, from 0 to 1. */
    double greenness(double width) {
        return greening * Scalars.smoothstep(width, THICKEST_GREEN, THINNEST_BROWN);
    }

    /** The mean {@link #greenness} over a subtree's area. Its first limb is named as in a {@link Cut}. */
    double meanGreenness(int level, int smaller) {
        return meanGreenness[Cut.index(level, smaller)];
    }

    /** Pale colours, such as blossom's, stay nearly as they are. */
    private static int dulled(int colour) {
        return Colours.mix(colour, DUSTY, 0.26 * (1 - Colours.blue(colour) / 255.0));
    }

    private double[] meansOfSubtrees(Rule rule) {
        double[] means = new double[Cut.index(rule.depth + 1, 0)];
        double large = rule.large * rule.large;
        double small = rule.small * rule.small;
        double area = 0;
        for (int level = rule.depth; level >= 0; level--) {
            double childArea = area;
            area = 1 + (large + small) * childArea;
            double width = Math.pow(rule.large, level);
            for (int smaller = 0; smaller <= level; smaller++, width *= rule.small / rule.large) {
                int next = Cut.index(level + 1, smaller);
                double children = level == rule.depth ? 0 : large * means[next] + small * means[next + 1];
                means[Cut.index(level, smaller)] = (greenness(width) + childArea * children) / area;
            }
        }
        return means;
    }

    /** What a limb adds to the tint of all the foliage that it carries, so that each bough has a colour of its own. */
    static double tintOf(int hash, double width) {
        return width > 0.3 ? 0 : 0.2 * (PathHash.uniform(hash, 0) - 0.5);
    }
}
