package org.arboretum.web.picture;

import org.arboretum.raster.Quality;

/** Learns how fine a picture this computer can draw of this tree within a frame. */
final class AdaptiveResolution {
    /** A tree of many shapes is hardly quicker at a smaller size than this, and only looks worse. */
    private static final double SHORTEST_SIDE_PER_MILLISECOND = 16;
    /** About how many times a draft's work a picture of full quality takes. */
    private static final double FULL_QUALITY_COST = 2.5;
    /** Sizes come in steps of this ratio, so that the picture does not shimmer between near ones. */
    private static final double SIZE_STEP = 1.12;

    /** The draft's size holds while what is affordable stays within this ratio, for a new size needs a new canvas. */
    private static final double SLACK = 1.4;

    /** In draft pixels. */
    private double affordable = 300 * 300;

    private double held = affordable;

    /** The share of the full width and height to draw at. */
    double scale(double fullPixels) {
        double steps = Math.ceil(Math.log(fullPixels / held) / 2 / Math.log(SIZE_STEP));
        return Math.pow(SIZE_STEP, -Math.max(0, steps));
    }

    Quality quality(double fullPixels) {
        return affordable >= FULL_QUALITY_COST * fullPixels ? Quality.FULL : Quality.DRAFT;
    }

    /** It backs off at once from a picture that was late, and grows bolder slowly. */
    void learn(double spent, Pace pace, boolean onPage, double fullPixels) {
        double allowed = onPage ? pace.onPage : pace.inWorker;
        double ratio = allowed / Math.max(spent, 0.1);
        double wanted = affordable * (ratio < 1 ? Math.max(ratio, 0.25) : Math.min(Math.sqrt(ratio), 1.3));
        affordable = Math.max(
                Math.pow(SHORTEST_SIDE_PER_MILLISECOND * pace.onPage, 2),
                Math.min(wanted, 1.3 * FULL_QUALITY_COST * fullPixels));
        if (affordable > held * SLACK || affordable < held / SLACK) {
            held = affordable;
        }
    }
}
