package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Scalars;
import org.arboretum.tree.PathHash;

/** The ridges of bark. They run along a limb and draw together where it narrows. Each thread needs its own. */
final class BarkRelief {
    private static final int RIDGES = 16;

    /** In limb widths. */
    private static final double RIDGE_LENGTH = 0.9;

    /** How much light the place gets. It is about 1 on average, and less in a furrow. */
    double brightness;

    /** How far the surface leans round the limb, as a tangent. */
    double lean;

    private double slope;

    /**
     * Looks at one place. Ridges that are too fine for the picture fade out.
     *
     * @param turns the angle round the limb, in whole turns
     * @param along in limb widths
     * @param pixels the limb's width in the picture
     */
    void moveTo(double turns, double along, double pixels) {
        brightness = 1;
        lean = 0;
        double around = turns - Math.floor(turns);
        if (pixels > 6) {
            brightness += 0.5 * Scalars.smoothstep(pixels, 6, 14) * noise(around * 4, along * 1.3, 4);
        }
        double strength = Scalars.smoothstep(pixels, 8, 44);
        int ridges = RIDGES;
        double height = along / RIDGE_LENGTH;
        for (int octave = 0; octave < 3 && strength > 0; octave++) {
            // A furrow lies where the noise passes through 0, so furrows part and meet as they do in bark.
            double level = noise(around * ridges, height, ridges);
            double weight = strength * (0.8 - 0.15 * octave);
            brightness *= 1 + weight * (Math.min(0.62, 3.2 * Math.abs(level)) - 0.45) * 1.25;
            lean -= weight * 0.55 * slope * level / (Math.abs(level) + 0.08);
            strength = Scalars.smoothstep(pixels * RIDGES / ridges, 50, 170);
            ridges *= 4;
            height *= 3.5;
        }
    }

    /** Value noise from -0.5 to 0.5, which repeats across. It also sets {@link #slope}. The period is a power of two. */
    private double noise(double x, double y, int period) {
        int column = (int) x;
        // Each column has its own offset along the limb, so that no rows show.
        double left = streak(column & (period - 1), y);
        double right = streak((column + 1) & (period - 1), y);
        double share = x - column;
        slope = (right - left) * 6 * share * (1 - share);
        return left + (right - left) * share * share * (3 - 2 * share);
    }

    private static double streak(int column, double y) {
        int hash = PathHash.root(column);
        double place = y + 1000 + (hash & 255) / 256.0;
        int row = (int) place;
        double below = PathHash.child(hash, row);
        return (below + (PathHash.child(hash, row + 1) - below) * Scalars.smoothstep(place - row)) / 4294967296.0;
    }
}
