package org.arboretum.detail;

import org.arboretum.geometry.Scalars;

/**
 * Decides which subtrees of a self-similar crown are laid down as ink. The factors are tuned against an exhaustive
 * renderer over the branching family's grids: a small picture is mostly edge and needs a finer grain, while the inside
 * of a dense crown bears a coarser one.
 */
public final class CrownCutOff {
    /** A tree whose ink has this radius in pixels fills a large picture. */
    private static final double LARGE = 300;

    private final Visibility visibility;
    private final double inked;
    private final double affordableBlur;
    private final double widest;

    /**
     * @param crownRadius that of the ink which would stand for the whole tree
     * @param areaGain by what share each level's area exceeds the last one's, from 0 to 0.3
     */
    public CrownCutOff(LevelOfDetail detail, Visibility visibility, double crownRadius, int depth, double areaGain) {
        this.visibility = visibility;
        double size = detail.inPixels(crownRadius) / LARGE;
        double largeness = Scalars.saturate(size);
        // Far inside a crown, foliage lies on foliage from edge to edge of the picture.
        double closeness = Scalars.saturate(size / 1000);
        // Even with no gain every level adds a trunk's worth of ink, so a deep tree is a little denser.
        double excess = Math.min(0.3, areaGain + Math.max(0, depth - 26) / 1500.0);
        // A shallow tree is cheap to open, and its pattern is too regular to blur.
        double deepness = Scalars.saturate((depth - 15) / 10.0);
        double radius = detail.grain() / 2;
        inked = radius * (0.65 + largeness * (0.35 + 3 * excess) + 0.3 * closeness);
        affordableBlur = radius * deepness * (0.3 + largeness * (0.3 + 4.5 * excess) + 2 * closeness);
        widest = radius * 24;
    }

    /** The blur that can be afforded grows as the share of a subtree that can be seen falls. */
    public boolean inks(double x, double y, double radius) {
        return radius <= inked
                || (radius < widest && visibility.isMostlyOccluded(x, y, radius, affordableBlur / radius));
    }

    /** Whether a subtree is so nearly ink that drawing it costs less than asking whether it shows. */
    public boolean isNearlyInk(double radius) {
        return radius < 2 * inked;
    }
}
