package org.arboretum.family.photo.joints;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;

/** Chooses where a new tree's copies stand: on the block's ends, and on side shoots where those leave a gap. */
final class CrownPlanner {
    private static final int CELLS = 200;
    private static final int MOST = 7;

    /** The angle between a side shoot and its branch. */
    private static final double SIDEWAYS = 42;

    /** The share of its square from which a subject's ends are lobes, whose widths say nothing of their copies. */
    private static final double BULKY = 0.22;

    private final Subject shape;
    private final GeodesicPaths paths;
    private final Base base;
    private final List<Integer> tips = new ArrayList<>();
    private final List<Shoot> shoots = new ArrayList<>();

    private CrownPlanner(Block block, Base base) {
        this.base = base;
        shape = Subject.of(block, CELLS);
        paths = new GeodesicPaths(shape, shape.nearest(base.x(), base.y()), true);
    }

    static List<Joint> joints(Block block, Base base) {
        return new CrownPlanner(block, base).plan();
    }

    private List<Joint> plan() {
        double fill = shape.silhouette.area() / (shape.size * shape.size);
        List<Integer> ends = paths.ends(0.09, 3 * MOST);
        for (int tip : ends) {
            Shoot shoot = inView(Shoot.at(shape, paths, base, tip));
            // The longest limb need only clear the foot. From a base halfway up the stem, it is the stem's own end.
            boolean clear = isHigh(shoot.cell()) || (tip == ends.get(0) && height(shoot.cell()) > 0);
            if (clear && shoots.size() < MOST && isApart(shoot.cell(), 0.08)) {
                add(tip, shoot, fill);
            }
        }
        if (shoots.isEmpty()) {
            int tip = highest(ends);
            add(tip, inView(Shoot.at(shape, paths, base, tip)), fill);
        }
        // Each generation multiplies the ink by this, so a thin twig needs more of it than a broccoli does.
        double area = Scalars.clamp(1.03 + 0.165 * Math.log(0.1 / fill), 0.84, 1.42);
        boolean forked =
                shoots.size() > 1 && shoots.get(0).cut() && shoots.get(1).cut();
        int wanted = area > 1.25 ? 6 : area > 1.12 ? 5 : !forked ? 4 : area > 1.04 ? 3 : 2;
        for (int count = shoots.size(); count < wanted; count++) {
            addSideShoot();
        }
        return new CrownBalance(shape, base, shoots, Shoot.lopsidedness(shoots, shape, paths, base)).joints(area);
    }

    private void add(int tip, Shoot shoot, double fill) {
        tips.add(tip);
        shoots.add(fill > BULKY ? weighedByReach(shoot) : shoot);
    }

    private int highest(List<Integer> cells) {
        int highest = cells.get(0);
        for (int cell : cells) {
            highest = height(cell) > height(highest) ? cell : highest;
        }
        return highest;
    }

    private Shoot weighedByReach(Shoot shoot) {
        double weight = Math.sqrt(shape.distance(paths.start, shoot.cell()) / shape.size) / 2;
        return new Shoot(shoot.cell(), shoot.angle(), weight, shoot.cut());
    }

    /** Whether a cell is far enough above the foot to be no root. */
    private boolean isHigh(int cell) {
        return height(cell) > 0.2 * shape.size;
    }

    private double height(int cell) {
        double turn = (shape.heading(paths.start, cell) - base.angle()) / Polar.DEGREES;
        return shape.distance(paths.start, cell) * Math.cos(turn);
    }

    private boolean isApart(int cell, double share) {
        for (Shoot shoot : shoots) {
            if (shape.distance(cell, shoot.cell()) < share * shape.size) {
                return false;
            }
        }
        return true;
    }

    /** Of the places along the branches, it takes the one whose copy would be farthest from the other copies. */
    private void addSideShoot() {
        Shoot best = null;
        double widest = 0;
        for (int tip : tips) {
            for (int choice = 0; choice < 12; choice++) {
                int cell = paths.back(tip, (0.14 + 0.08 * (choice >> 1)) * paths.lengths[tip]);
                double along = Polar.turn(shape.heading(paths.back(cell, shape.size / 8), cell) - base.angle());
                double angle = along + (choice % 2 == 0 ? SIDEWAYS : -SIDEWAYS);
                Shoot shoot = new Shoot(
                        cell, base.angle() + angle, 0.8 * shoots.get(0).weight(), false);
                double gap = Math.abs(angle) < 65 && isHigh(cell) && isApart(cell, 0.07) ? gapAround(shoot) : 0;
                if (gap > widest) {
                    widest = gap;
                    best = shoot;
                }
            }
        }
        if (best != null) {
            shoots.add(inView(best));
        }
    }

    /** On a broad part of the subject a copy would be hidden, so it moves out to the edge. */
    private Shoot inView(Shoot shoot) {
        if (shape.thickness(shoot.cell()) < shape.size / 6) {
            return shoot;
        }
        Affine frame = shoot.frame(shape);
        int cell = shape.ahead(frame, shape.block.run(frame, 0, 0, -1) - shape.block.size / 20);
        return new Shoot(cell, shoot.angle(), shoot.weight(), false);
    }

    private double gapAround(Shoot shoot) {
        double reach = -0.55 * shape.block.size;
        Affine own = shape.frame(shoot.cell(), shoot.angle());
        double gap = Double.MAX_VALUE;
        for (Shoot other : shoots) {
            Affine frame = shape.frame(other.cell(), other.angle());
            gap = Math.min(
                    gap,
                    Polar.length(own.xOf(0, reach) - frame.xOf(0, reach), own.yOf(0, reach) - frame.yOf(0, reach)));
        }
        return gap;
    }
}
