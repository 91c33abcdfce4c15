package org.arboretum.family.photo.joints;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.family.photo.block.Silhouette;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.geometry.SupportFunction;

/**
 * Sizes and turns a tree's copies, a little at a time, until the crown is centred over the foot and clear of the
 * ground. It works in the base's frame, where the foot is the origin and y points down.
 */
final class CrownBalance {
    private static final double LARGEST = 0.7;
    private static final int GENERATIONS = 14;

    /** The rounds that balance and lift. Any after them only lift, which always comes to an end. */
    private static final int BALANCING_ROUNDS = 14;

    private static final int MOST_ROUNDS = 60;

    private final Block block;
    private final Base base;
    private final List<Shoot> shoots;
    private final Affine fromPicture;
    private final Affine[] places;
    private final double[] scales;
    private final double[] angles;
    private final boolean[] mirrored;
    private final SupportFunction empty = new SupportFunction(Silhouette.HULL_DIRECTIONS);

    CrownBalance(Subject shape, Base base, List<Shoot> shoots, double lopsidedness) {
        block = shape.block;
        this.base = base;
        this.shoots = shoots;
        fromPicture = block.frame(base).inverse();
        places = new Affine[shoots.size()];
        scales = new double[places.length];
        angles = new double[places.length];
        mirrored = new boolean[places.length];
        for (int i = 0; i < places.length; i++) {
            Shoot shoot = shoots.get(i);
            places[i] = shoot.frame(shape);
            scales[i] = Math.max(0.1, shoot.weight());
            angles[i] = Polar.turn(shoot.angle() - base.angle());
            mirrored[i] = angles[i] * lopsidedness > 0;
        }
    }

    /** @param area the wanted sum of the squared scales */
    List<Joint> joints(double area) {
        boolean hanging = true;
        for (int round = 0; round < MOST_ROUNDS && (hanging || round <= BALANCING_ROUNDS); round++) {
            if (round <= BALANCING_ROUNDS) {
                bringTo(area);
            }
            hanging = adjust(round < BALANCING_ROUNDS);
        }
        List<Joint> joints = new ArrayList<>();
        for (int i = 0; i < places.length; i++) {
            joints.add(new Joint(
                    places[i].x() / block.texture.width(),
                    places[i].y() / block.texture.height(),
                    scales[i],
                    base.angle() + angles[i],
                    mirrored[i]));
        }
        return joints;
    }

    private void bringTo(double area) {
        double squares = 0;
        for (double scale : scales) {
            squares += scale * scale;
        }
        for (int i = 0; i < scales.length; i++) {
            scales[i] = Math.min(LARGEST, scales[i] * Math.sqrt(area / squares));
        }
    }

    /** Says whether any copy hung too low. */
    private boolean adjust(boolean balancing) {
        Affine[] copies = new Affine[places.length];
        for (int i = 0; i < copies.length; i++) {
            copies[i] = fromPicture.after(
                    Affine.turning(places[i].x(), places[i].y(), scales[i], base.angle() + angles[i], mirrored[i]));
        }
        SupportFunction tree = hull(copies);
        Box box = tree.box();
        double lean = balancing ? (box.x0() + box.x1()) / box.width() : 0;
        boolean hanging = false;
        for (int i = 0; i < copies.length; i++) {
            Shoot shoot = shoots.get(i);
            Box own = empty.copy().include(tree, copies[i]).box();
            double natural = Polar.turn(shoot.angle() - base.angle());
            double play = shoot.cut() ? 10 : 24;
            scales[i] *= 1 - 0.2 * lean * (own.x0() + own.x1()) / box.width();
            angles[i] -= 10 * lean;
            if (copies[i].y() < 0 && own.y1() > Math.max(0.5 * copies[i].y(), -0.25 * block.size)) {
                hanging = true;
                angles[i] *= 0.93;
                scales[i] *= 0.96;
            }
            angles[i] = Scalars.clamp(angles[i], natural - play, natural + play);
        }
        return hanging;
    }

    private SupportFunction hull(Affine[] copies) {
        SupportFunction trunk = empty.copy().include(block.hull, fromPicture);
        SupportFunction tree = trunk;
        for (int generation = 1; generation < GENERATIONS; generation++) {
            SupportFunction next = trunk.copy();
            for (Affine copy : copies) {
                next.include(tree, copy);
            }
            tree = next;
        }
        return tree;
    }
}
