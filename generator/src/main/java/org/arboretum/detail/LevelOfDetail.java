package org.arboretum.detail;

/**
 * How finely a tree is to be drawn, and every decision that follows from that. A walk asks here, and never sees the
 * size of the grain itself. Lengths are in the tree's own units.
 *
 * <p>The <i>grain</i> is the size under which a part of a tree is laid down as ink, and not opened.
 */
public final class LevelOfDetail {
    /** Every shape at its true size, however small. Only a finite tree of straight edges can be walked so. */
    public static final LevelOfDetail EXACT = measuring(Double.MIN_NORMAL);

    /** The grain of a picture at full quality, in pixels. */
    private static final double FULL_GRAIN = 2;

    /** A flattened curve strays from the true one by about this many pixels. */
    private static final double FLATNESS = 0.12;

    private static final int MOST_SEGMENTS = 512;

    /** A texture stands for a subtree where this many of its pixels, or more, span one grain. */
    private static final double TEXELS_PER_GRAIN = 2.8;

    /** In pixels: the longest leaf that a draft may draw as a bar. */
    private static final double SKETCHED = 7;

    private enum Purpose {
        PICTURE,
        DRAFT,
        MEASUREMENT
    }

    private final Purpose purpose;
    private final double resolution;
    private final double grain;
    private final double largestSketched;

    private LevelOfDetail(Purpose purpose, double resolution, double grain, double largestSketched) {
        this.largestSketched = largestSketched;
        this.purpose = purpose;
        this.resolution = resolution;
        this.grain = grain;
    }

    /**
     * For pixels.
     *
     * @param scale pixels per unit of the tree
     * @param coarseness 0 for full quality; each step makes the grain larger
     */
    public static LevelOfDetail raster(double scale, int coarseness) {
        return withGrain(scale, FULL_GRAIN * (1 + coarseness * coarseness / 4.0), coarseness > 0 ? SKETCHED : 0);
    }

    /** For a picture whose grain is so many pixels. */
    public static LevelOfDetail withGrain(double scale, double pixels) {
        return withGrain(scale, pixels, 0);
    }

    private static LevelOfDetail withGrain(double scale, double pixels, double sketchedPixels) {
        return new LevelOfDetail(
                pixels > FULL_GRAIN ? Purpose.DRAFT : Purpose.PICTURE,
                1 / scale,
                pixels / scale,
                sketchedPixels / scale);
    }

    /** For finding bounds: every shape has its true size, to within the tolerance, and nothing is widened to be seen. */
    public static LevelOfDetail measuring(double tolerance) {
        return new LevelOfDetail(Purpose.MEASUREMENT, tolerance, tolerance, 0);
    }

    /** Whether the grain is coarser than at full quality. Speed then matters most. */
    public boolean isDraft() {
        return purpose == Purpose.DRAFT;
    }

    /** The length of so many pixels, for hairlines and overlaps. A measurement has none, so there it is 0. */
    public double lengthOf(double pixels) {
        return purpose == Purpose.MEASUREMENT ? 0 : pixels * resolution;
    }

    /** How many of the smallest steps that can be told apart make up a length. In a picture these are pixels. */
    public double inPixels(double length) {
        return length / resolution;
    }

    /** As {@link #inPixels}, but less where the grain is coarse. It decides whether veins, petals or bark are drawn. */
    public double apparentSize(double length) {
        return length / Math.max(resolution, grain / 1.6);
    }

    /** How many straight segments a curve needs, if a single one would miss it by {@code sag}. */
    public int segments(double sag) {
        return (int) Math.min(MOST_SEGMENTS, 1 + Math.sqrt(sag / (FLATNESS * resolution)));
    }

    /** Whether shapes whose box has this longer side are laid down as ink. */
    public boolean inksBox(double side) {
        return side <= grain;
    }

    /** The same for a bare branch in a disc of this radius. It fills little of the disc, which may so exceed the grain. */
    public boolean inksSparseDisc(double radius) {
        double share = switch (purpose) {
            case PICTURE -> 0.8;
            case DRAFT -> 1.9;
            case MEASUREMENT -> 0.5;
        };
        return radius <= grain * share;
    }

    /** Whether a limb in a disc of this radius is too small to need so many straight sections. */
    public boolean mergesSections(double radius, int sections) {
        return purpose != Purpose.MEASUREMENT && radius < grain * (isDraft() ? 1.25 : 0.5) * sections;
    }

    /** The longest that a texture's pixel may be, where the texture stands for a subtree. */
    public double coarsestTexel() {
        return Math.max(grain, FULL_GRAIN * resolution) / TEXELS_PER_GRAIN;
    }

    /** Several leaves may be drawn as one of their area, if that one is no longer than this. */
    public double longestMergedLeaf() {
        return grain * (isDraft() ? 2 : 1.4);
    }

    /** Whether shapes are wanted for their size alone, so that what is only scenery can be left out. */
    public boolean isMeasurement() {
        return purpose == Purpose.MEASUREMENT;
    }

    double grain() {
        return grain;
    }

    /** Whether a curved shape of this size may be drawn as a bar of its area. That is so only in a draft's pixels. */
    public boolean sketches(double size) {
        return size < largestSketched;
    }
}
