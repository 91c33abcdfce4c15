package org.arboretum.family.photo.joints;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.family.photo.block.Silhouette;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;

/**
 * The joints of the first release: branch ends that are far from the base and from each other. Published links rest
 * on what it finds, so that must never change. New trees come from {@link CrownPlanner}.
 */
final class JointFinder {
    private static final int MOST = 6;

    /** The sum of the squared scales for a twiggy block that fills a tenth of its square. A sparser one gets more. */
    private static final double USUAL_AREA = 0.85;

    private static final double LARGEST = 0.74;

    private final Block block;
    private final Silhouette silhouette;
    private final Subject shape;
    private final GeodesicPaths paths;
    private final Base base;

    /** In cells, as all lengths here are. */
    private final double size;

    private JointFinder(Block block, Base base) {
        this.block = block;
        silhouette = block.silhouette;
        this.base = base;
        shape = new Subject(block, silhouette);
        paths = new GeodesicPaths(shape, shape.nearest(base.x(), base.y()), true);
        size = block.size / silhouette.cell;
    }

    static List<Joint> find(Block block, Base base) {
        return new JointFinder(block, base).joints();
    }

    private List<Joint> joints() {
        List<Shoot> shoots = new ArrayList<>();
        for (int tip : tips()) {
            Shoot shoot = Shoot.at(shape, paths, base, tip);
            boolean apart = true;
            for (Shoot other : shoots) {
                apart &= shape.distance(shoot.cell(), other.cell()) > 0.1 * size;
            }
            if (apart && shoots.size() < MOST) {
                shoots.add(shoot);
            }
        }
        if (shoots.size() == 1) {
            addSideShoots(shoots);
        }
        double squares = 0;
        double cut = 0;
        for (Shoot shoot : shoots) {
            squares += shoot.weight() * shoot.weight();
            cut += shoot.cut() ? 1.0 / shoots.size() : 0;
        }
        double fill = silhouette.area() / (size * size);
        double area = Scalars.clamp(USUAL_AREA + 0.13 * Math.log(0.1 / fill) + 0.2 * cut, 0.78, 1.06);
        double gain = Math.sqrt(area / squares);
        double lopsidedness = Shoot.lopsidedness(shoots, shape, paths, base);
        List<Joint> joints = new ArrayList<>();
        for (Shoot shoot : shoots) {
            // A copy is mirrored if that turns its crown back towards the stem's direction, or the tree would droop.
            boolean mirrored = Polar.turn(shoot.angle() - base.angle()) * lopsidedness > 0;
            Affine frame = shoot.frame(shape);
            joints.add(new Joint(
                    frame.x() / block.texture.width(),
                    frame.y() / block.texture.height(),
                    Math.min(LARGEST, gain * shoot.weight()),
                    shoot.angle(),
                    mirrored));
        }
        return joints;
    }

    /** A bare stick has one end, and would grow into a longer stick, so it is given two side shoots. */
    private void addSideShoots(List<Shoot> shoots) {
        Shoot top = shoots.get(0);
        for (int side = -1; side <= 1; side += 2) {
            int cell = paths.back(top.cell(), (0.3 + 0.12 * side) * paths.lengths[top.cell()]);
            shoots.add(new Shoot(cell, top.angle() + 42 * side, 0.7 * top.weight(), false));
        }
    }

    /** The branch ends that do not droop, the best first. */
    private List<Integer> tips() {
        List<Integer> tips = new ArrayList<>();
        for (int tip : paths.ends(0.13, Integer.MAX_VALUE)) {
            boolean droops = Math.abs(Polar.turn(shape.heading(paths.start, tip) - base.angle())) > 65;
            if (tips.isEmpty() || (!droops && tips.size() < 2 * MOST)) {
                tips.add(tip);
            }
        }
        return tips;
    }
}
