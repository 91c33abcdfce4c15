package org.arboretum.detail;

import org.arboretum.geometry.Scalars;

/**
 * Decides which subtrees of a self-similar crown are laid down as ink. A small picture is mostly edge and needs a finer
 * grain, while the inside of a dense crown bears a coarser one. The factors are tuned on the paper's grids and on one set
 * of random close-ups; the tests check them on another.
 */
public final class CrownCutOff {
    /** A tree whose ink has this radius in pixels fills a large picture. */
    private static final double LARGE = 300;

    /** A tree whose ink has a radius under this share of {@link #LARGE} makes a small picture. */
    private static final double SMALL = 0.4;

    /** In pixels: ink of a larger radius is spread out, since gathering it into a dot would show. */
    private static final double LARGEST_DOT = 2.2;

    /** In grains: no subtree of a larger radius is ink, however little of it can be seen. */
    private static final double WIDEST = 4;

    /** In square grains: the corners of a larger dot would stand out from the edge of a solid crown. */
    private static final double MOST_AREA = 0.4;

    /** In square grains: the most area that a subtree may have in sight, and still be ink for being occluded. */
    private static final double MOST_EXPOSED_AREA = 1;

    /** The square that ink is spread on reaches about this share of its radius. */
    private static final double SPREAD = 0.7;

    private final Visibility visibility;
    private final double inked;
    private final double largestDot;
    private final double faintDensity;
    private final double widest;
    private final double mostArea;
    private final double mostExposedArea;
    private final double occlusionWeight;

    /**
     * Prepares for one walk.
     *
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
        // Only a deep tree that gains area has enough layers for occlusion to save much work.
        occlusionWeight = Scalars.saturate((depth - 15) / 10.0) * Scalars.saturate(areaGain / 0.2);
        double grain = detail.grain();
        inked = grain / 2 * (0.65 + largeness * (0.35 + 3 * excess) + 0.3 * closeness);
        largestDot = detail.lengthOf(LARGEST_DOT);
        faintDensity = size < SMALL ? Math.PI / 2 : 0;
        widest = grain * WIDEST;
        mostArea = grain * grain * MOST_AREA;
        mostExposedArea = grain * grain * MOST_EXPOSED_AREA;
    }

    /** Whether a subtree is too small to open. */
    public boolean inks(double radius, double area) {
        return radius <= inked && area <= mostArea;
    }

    /** Whether a subtree is so nearly ink that drawing it costs less than asking whether it shows. */
    public boolean isNearlyInk(double radius) {
        return radius < 2 * inked;
    }

    /**
     * Whether a larger subtree may be ink because it is a sparse layer behind others. Every pixel under it must be partly
     * covered already, so that no real gap is ever filled. A solid subtree has edges that would show, so it never is.
     */
    public boolean inksOccluded(double x, double y, double radius, double area) {
        if (radius >= widest || occlusionWeight == 0) {
            return false;
        }
        double density = area / (radius * radius);
        double share = occlusionWeight * Math.min(0.9 - 0.6 * density, mostExposedArea / area);
        double half = SPREAD * radius;
        return share > 0 && visibility.isMostlyOccluded(x - half, y - half, x + half, y + half, share);
    }

    /** Whether ink of this radius is gathered into a dot. */
    public boolean isDot(double radius) {
        return radius < largestDot;
    }

    /**
     * Whether ink covers under half of its disc in a small picture. Gathered into dots, it would speckle the foliage.
     * Denser ink stays a dot, since it would pile up if it were spread.
     */
    public boolean speckles(double radius, double area) {
        return area < faintDensity * radius * radius;
    }
}
