package org.arboretum.family.photo.joints;

import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.geometry.Affine;

/**
 * One end of a subject, taken as the foot of its stem.
 *
 * @param cell where the stem first has its full thickness
 * @param width the stem's, in cells
 */
record Foot(Base base, int cell, double width) {
    /** The stem's direction is taken over this share of the subject's size. */
    private static final double FOLLOWED = 0.25;

    /** @param paths central ones, which start further up the stem */
    static Foot at(Subject shape, GeodesicPaths paths, int end) {
        int cell = end;
        while (paths.lengths[cell] > 0
                && isWidening(shape, paths, cell)
                && shape.distance(end, cell) < shape.size / 4) {
            cell = paths.previous[cell];
        }
        double thickness = Math.max(1, shape.thickness(cell));
        int ahead = paths.back(cell, Math.max(FOLLOWED * shape.size, thickness));
        double angle = shape.heading(shape.distance(cell, ahead) < shape.size / 16 ? end : cell, ahead);
        Affine frame = lowestSteady(shape, shape.centred(cell, angle), thickness * shape.silhouette.cell);
        return new Foot(shape.base(frame, angle), cell, thickness);
    }

    /** A foot whose place and direction are known. */
    static Foot of(Subject shape, Base base) {
        int cell = shape.ahead(shape.block.frame(base), shape.block.stemWidth(base) / 2);
        return new Foot(base, cell, Math.max(1, shape.thickness(cell)));
    }

    /** The foot moved up to the stem, if it lies in roots or on a patch of ground. */
    Foot aboveRoots(Subject shape, GeodesicPaths paths) {
        Block block = shape.block;
        double angle = aimed(shape, paths).angle();
        double own = block.width(shape.frame(cell, angle), 0);
        for (int on = cell;
                paths.lengths[on] > 0 && shape.distance(cell, on) < shape.size / 6;
                on = paths.back(on, 2)) {
            Affine frame = shape.centred(on, angle);
            if (shape.thickness(on) > 2 && block.width(frame, 0) < 0.45 * own) {
                return new Foot(shape.base(frame, angle), on, shape.thickness(on));
            }
        }
        return this;
    }

    /** The base, pointing the way that the stem goes as a whole, so that a kink at its foot does not tip the tree. */
    Base aimed(Subject shape, GeodesicPaths paths) {
        int ahead = paths.back(cell, 0.4 * shape.size);
        double turn = shape.distance(cell, ahead) < shape.size / 8
                ? 0
                : Polar.turn(shape.heading(cell, ahead) - base.angle());
        return new Base(base.x(), base.y(), base.angle() + (Math.abs(turn) > 50 ? turn : 0.7 * turn));
    }

    private static boolean isWidening(Subject shape, GeodesicPaths paths, int cell) {
        double thickness = shape.thickness(cell);
        return thickness == 0 || shape.thickness(paths.back(cell, 2 + thickness / 4)) > 1.12 * thickness + 0.5;
    }

    /** The first place along a frame's axis where the stem keeps its width: past a rounded end, and above roots. */
    private static Affine lowestSteady(Subject shape, Affine frame, double thickness) {
        for (int step = -6; step <= 16; step++) {
            double down = -step * thickness / 8;
            double width = shape.block.width(frame, down);
            double above = shape.block.width(frame, down - thickness / 3);
            if (width > 0.6 * thickness && width < 1.5 * thickness && Math.abs(above - width) < 0.12 * width) {
                return shape.centred(frame.after(Affine.scaling(0, down, 1)), thickness / 2);
            }
        }
        return frame.after(Affine.scaling(0, 0.8 * shape.block.run(frame, 0, 0, 1), 1));
    }
}
