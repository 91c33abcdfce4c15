package org.arboretum.family.photo.joints;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.family.photo.cutout.Stroke;

/** Finds the foot of a subject: where a stroke starts, or else at the end that it most plainly grows from. */
final class FootFinder {
    private static final int CELLS = 128;
    private static final int MOST_ENDS = 16;

    /** Feet that are closer than this share of the subject's size belong to the same stem. */
    private static final double SAME_STEM = 0.2;

    /** What it adds to an end's score that {@link BaseFinder} chose it too. */
    private static final double AGREEMENT = 0.9;

    /** The lead in score, odds of 12 to 1, from which another stem proves the first release's base wrong. */
    private static final double PROOF = 2.5;

    /** @param overrules whether the base that the first release found is certainly on the wrong stem */
    record Finding(Base base, boolean overrules) {}

    private FootFinder() {}

    static Finding unaided(Block block, Base released) {
        Subject shape = Subject.of(block, CELLS);
        GeodesicPaths paths = fromMiddle(shape);
        Foot own = Foot.of(shape, released);
        double ownScore = FootEvidence.score(shape, own) + AGREEMENT;
        // On the same stem the first release's place is mostly the better one, since it lies above any roots.
        Foot best = own;
        double bestScore = ownScore;
        double rivalScore = -Double.MAX_VALUE;
        for (Foot foot : candidates(shape, paths)) {
            double score = FootEvidence.score(shape, foot);
            if (shape.distance(foot.base(), released) < SAME_STEM * shape.size) {
                ownScore = Math.max(ownScore, score + AGREEMENT);
            } else {
                rivalScore = Math.max(rivalScore, score);
            }
            if (score > bestScore) {
                bestScore = score;
                best = foot;
            }
        }
        return new Finding(best.aboveRoots(shape, paths).aimed(shape, paths), rivalScore > ownScore + PROOF);
    }

    /** A stroke may wobble, and may start beside the wood or short of its end. The wood's own shape decides. */
    static Base along(Block block, Stroke stroke) {
        Subject shape = Subject.of(block, CELLS);
        int start = shape.nearest(stroke.x(0), stroke.y(0));
        int onwards = start;
        for (int point = 1; point < stroke.points() && shape.distance(start, onwards) < shape.size / 2; point++) {
            onwards = shape.nearest(stroke.x(point), stroke.y(point));
        }
        GeodesicPaths paths = shape.distance(start, onwards) < shape.size / 5
                ? fromMiddle(shape)
                : new GeodesicPaths(shape, onwards, true);
        double reach = shape.size / 7 + shape.thickness(start);
        int end = start;
        GeodesicPaths around = new GeodesicPaths(shape, start, false);
        for (int at = 0; at < shape.body.length; at++) {
            boolean near = around.previous[at] >= 0 && shape.thickness(at) > 0 && around.lengths[at] < reach;
            end = near && shape.distance(paths.start, at) > shape.distance(paths.start, end) ? at : end;
        }
        Foot foot = Foot.at(shape, paths, end);
        // Where the wood runs on behind the stroke, or ends in a thin root, the stroke's start was meant.
        if (around.lengths[end] > reach - 2 || foot.width() < 0.5 * shape.thickness(start)) {
            foot = Foot.at(shape, paths, start);
        }
        return foot.aboveRoots(shape, paths).aimed(shape, paths);
    }

    private static GeodesicPaths fromMiddle(Subject shape) {
        double mass = 1e-9;
        double x = 0;
        double y = 0;
        for (int at = 0; at < shape.body.length; at++) {
            mass += shape.mass(at);
            x += shape.mass(at) * shape.x(at);
            y += shape.mass(at) * shape.y(at);
        }
        return new GeodesicPaths(shape, shape.nearest(x / mass, y / mass), true);
    }

    /** The ends that stand out most, and two places for a stem that hardly shows: below the middle, and opposite the ends. */
    private static List<Foot> candidates(Subject shape, GeodesicPaths paths) {
        List<Foot> feet = new ArrayList<>();
        double right = 0;
        double down = 0;
        for (int end : paths.ends(0.06, MOST_ENDS)) {
            feet.add(Foot.at(shape, paths, end));
            right += shape.column(end) - shape.column(paths.start);
            down += shape.row(end) - shape.row(paths.start);
        }
        for (double angle : new double[] {180, Polar.heading(-right, -down)}) {
            feet.add(Foot.at(shape, paths, shape.ahead(shape.frame(paths.start, angle), 0.6 * shape.block.size)));
        }
        return feet;
    }
}
