package org.arboretum.family.photo.painted;

import org.arboretum.colour.Colours;
import org.arboretum.geometry.Scalars;

/**
 * A kind of bark: furrows along the limb, bands across it, and blotches of a third colour.
 *
 * @param ridge the width of the ridges between furrows, in pixels
 * @param furrowed how deep and dark the furrows are, from 0 to 1
 * @param banded how strongly it is marked across, from 0 to 1
 * @param pitted how much of it is taken by a lattice of holes, from 0 to 1
 */
record Bark(int light, int dark, int blotch, double ridge, double furrowed, double banded, double pitted) {
    /** The relief at a point of the unrolled bark: about 1 on a ridge, and 0 at the bottom of a furrow or scar. */
    double height(double along, double around, double footprint) {
        double rough = ValueNoise.rough(along / 13, around / 8, footprint / 8);
        double drift = around / ridge + 0.6 * ValueNoise.at(along / 45, around / 30) + 0.22 * rough;
        // Furrows run where the noise crosses zero. The slant keeps them from lining up with its grid.
        double furrow = Math.min(
                Math.abs(ValueNoise.at(along / ridge / 6 + 0.4 * drift, drift)),
                0.07 + Math.abs(ValueNoise.at(along / ridge / 4 - 0.7 * drift, 1.7 * drift + 20)));
        double height = 1 - furrowed * Scalars.smoothstep(furrow, 0.36, -0.12);
        if (banded > 0) {
            double dashes = ValueNoise.at(along / 2.6 + rough, around / 15) + 0.35 * rough;
            double scars = ValueNoise.at(along / 17 + 30, around / 42) + 0.8 * rough;
            height *= 1
                    - banded
                            * Math.max(
                                    0.65 * Scalars.smoothstep(dashes, 0.55, 0.85),
                                    Scalars.smoothstep(scars, 0.6, 0.85));
        }
        if (pitted > 0) {
            double lattice =
                    Math.sin(along / 12 + rough / 2) * Math.sin(around / 5.2 + ValueNoise.at(along / 60, around / 25));
            height *= 1 - pitted * Scalars.smoothstep(lattice + 0.2 * rough, 0.15, 0.6);
        }
        return height + 0.26 * rough;
    }

    int colour(double height, double x, double y, double footprint) {
        double blotched = Scalars.smoothstep(ValueNoise.rough(x / 48, y / 70, footprint / 48), 0, 0.6);
        return Colours.mix(dark, Colours.mix(light, blotch, blotched), Scalars.clamp(height, 0, 1.15));
    }
}
