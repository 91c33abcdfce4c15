package org.arboretum.family.photo.joints;

import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;

/**
 * A place for a copy.
 *
 * @param weight its scale before all are brought to the wanted area
 * @param cut whether it carries on a blunt end, and so must keep that end's width and direction
 */
record Shoot(int cell, double angle, double weight, boolean cut) {
    /** A cut end is carried on by a copy of its own width. A twig gets one further back, where it is stout enough. */
    static Shoot at(Subject shape, GeodesicPaths paths, Base base, int tip) {
        double stemWidth = shape.block.stemWidth(base) / shape.silhouette.cell;
        double size = shape.size;
        double thickness = shape.thickness(paths.back(tip, 1.2 * stemWidth));
        double further = shape.thickness(paths.back(tip, 2.4 * stemWidth));
        boolean cut = thickness > Math.max(2.5, 0.3 * stemWidth)
                && thickness < 1.2 * stemWidth
                && further < 1.35 * thickness
                && shape.thickness(paths.back(tip, 0.8 * thickness)) > 0.6 * thickness;
        if (cut) {
            int cell = paths.back(tip, 1.2 * thickness);
            int behind = paths.back(cell, Math.max(1.5 * thickness, size / 25));
            Affine from = shape.centred(behind, shape.heading(behind, cell));
            Affine to = shape.centred(cell, shape.heading(behind, cell));
            return new Shoot(cell, Polar.heading(to.x() - from.x(), to.y() - from.y()), thickness / stemWidth, true);
        }
        int cell = paths.back(tip, 0.1 * paths.lengths[tip]);
        while (shape.thickness(cell) < 0.25 * stemWidth && paths.lengths[cell] > 0.76 * paths.lengths[tip]) {
            cell = paths.previous[cell];
        }
        double outwards = shape.heading(paths.back(tip, 0.72 * paths.lengths[tip]), tip);
        double along = shape.heading(paths.back(cell, size / 12), cell);
        double angle = outwards + Scalars.clamp(0.5 * Polar.turn(along - outwards), -20, 20);
        angle = base.angle() + Scalars.clamp(Polar.turn(angle - base.angle()), -70, 70);
        return new Shoot(cell, angle, 0.5 * Math.sqrt(Math.max(1, shape.distance(paths.start, tip)) / size), false);
    }

    /** How far the shoots lie clockwise of the stem's direction. */
    static double lopsidedness(List<Shoot> shoots, Subject shape, GeodesicPaths paths, Base base) {
        double lopsidedness = 0;
        for (Shoot shoot : shoots) {
            lopsidedness += shoot.weight * Polar.turn(shape.heading(paths.start, shoot.cell) - base.angle());
        }
        return lopsidedness;
    }

    Affine frame(Subject shape) {
        return cut ? shape.centred(cell, angle) : shape.frame(cell, angle);
    }
}
