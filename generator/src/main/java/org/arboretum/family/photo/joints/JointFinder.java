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

/** Proposes joints: it picks branch ends that are far from the base and from each other, and sizes their copies. */
final class JointFinder {
    private static final int MOST = 6;

    /** The sum of the squared scales for a twiggy block that fills a tenth of its square. A sparser one gets more. */
    private static final double USUAL_AREA = 0.85;

    private static final double LARGEST = 0.74;

    private final Block block;
    private final Silhouette silhouette;
    private final GeodesicPaths paths;
    private final Base base;

    /** In cells, as all lengths here are. */
    private final double stemWidth;

    private final double size;

    private JointFinder(Block block, Base base) {
        this.block = block;
        silhouette = block.silhouette;
        this.base = base;
        paths = new GeodesicPaths(silhouette, base);
        stemWidth = block.stemWidth(base) / silhouette.cell;
        size = block.size / silhouette.cell;
    }

    /** A place for a copy. The weight is its scale before all are brought to the wanted area. */
    private record Candidate(int cell, double angle, double weight, boolean cut) {}

    static List<Joint> find(Block block, Base base) {
        return new JointFinder(block, base).joints();
    }

    private List<Joint> joints() {
        List<Candidate> candidates = new ArrayList<>();
        for (int tip : tips()) {
            Candidate candidate = candidate(tip);
            boolean apart = true;
            for (Candidate other : candidates) {
                apart &= paths.distance(candidate.cell, other.cell) > 0.1 * size;
            }
            if (apart && candidates.size() < MOST) {
                candidates.add(candidate);
            }
        }
        if (candidates.size() == 1) {
            addSideShoots(candidates);
        }
        double squares = 0;
        double cut = 0;
        for (Candidate candidate : candidates) {
            squares += candidate.weight * candidate.weight;
            cut += candidate.cut ? 1.0 / candidates.size() : 0;
        }
        double fill = silhouette.area() / (size * size);
        double area = Scalars.clamp(USUAL_AREA + 0.13 * Math.log(0.1 / fill) + 0.2 * cut, 0.78, 1.06);
        double gain = Math.sqrt(area / squares);
        double lopsidedness = lopsidedness(candidates);
        List<Joint> joints = new ArrayList<>();
        for (Candidate candidate : candidates) {
            // A copy is mirrored if that turns its crown back towards the stem's direction, or the tree would droop.
            boolean mirrored = Polar.turn(candidate.angle - base.angle()) * lopsidedness > 0;
            Affine frame =
                    candidate.cut ? centred(candidate.cell, candidate.angle) : frame(candidate.cell, candidate.angle);
            joints.add(new Joint(
                    frame.x() / block.texture.width(),
                    frame.y() / block.texture.height(),
                    Math.min(LARGEST, gain * candidate.weight),
                    candidate.angle,
                    mirrored));
        }
        return joints;
    }

    private Affine frame(int cell, double angle) {
        return block.frame(silhouette.x(paths.column(cell)), silhouette.y(paths.row(cell)), 1, angle, false);
    }

    /** A frame near a cell, midway between the edges of a branch. A path leaves the middle to reach a corner. */
    private Affine centred(int cell, double angle) {
        Affine frame = frame(cell, angle);
        double shift = (block.run(frame, 0, 1, 0) - block.run(frame, 0, -1, 0)) / 2;
        double most = paths.thickness(cell) * silhouette.cell / 2;
        return frame.after(Affine.scaling(Scalars.clamp(shift, -most, most), 0, 1));
    }

    /** How far the copies lie clockwise of the stem's direction. */
    private double lopsidedness(List<Candidate> candidates) {
        double lopsidedness = 0;
        for (Candidate candidate : candidates) {
            lopsidedness += candidate.weight * Polar.turn(paths.heading(paths.start, candidate.cell) - base.angle());
        }
        return lopsidedness;
    }

    /** A bare stick has one end, and would grow into a longer stick, so it is given two side shoots. */
    private void addSideShoots(List<Candidate> candidates) {
        Candidate top = candidates.get(0);
        for (int side = -1; side <= 1; side += 2) {
            int cell = paths.back(top.cell, (0.3 + 0.12 * side) * paths.lengths[top.cell]);
            candidates.add(new Candidate(cell, top.angle + 42 * side, 0.7 * top.weight, false));
        }
    }

    /** Branch ends, the best first. Each is the cell that stands out most from the paths to those before it. */
    private List<Integer> tips() {
        double[] clearance = new double[paths.previous.length];
        for (int at = 0; at < clearance.length; at++) {
            clearance[at] = paths.previous[at] < 0 ? 0 : paths.distance(paths.start, at);
        }
        int[] cells = new int[clearance.length];
        int count = 0;
        for (int at = 0; at < clearance.length; at++) {
            cells[count] = at;
            count += clearance[at] > 0 && paths.thickness(at) > 0 ? 1 : 0;
        }
        List<Integer> tips = new ArrayList<>();
        while (tips.size() < 2 * MOST) {
            int tip = paths.start;
            for (int i = 0; i < count; i++) {
                tip = clearance[cells[i]] > clearance[tip] ? cells[i] : tip;
            }
            if (!tips.isEmpty() && clearance[tip] < 0.13 * size) {
                break;
            }
            boolean droops = Math.abs(Polar.turn(paths.heading(paths.start, tip) - base.angle())) > 65;
            if (tips.isEmpty() || !droops) {
                tips.add(tip);
            }
            for (int on = tip; on != paths.start; on = paths.back(on, size / 40)) {
                for (int i = 0; i < count; i++) {
                    double gap = paths.distance(on, cells[i]) - paths.thickness(on) / 2;
                    clearance[cells[i]] = Math.min(clearance[cells[i]], gap);
                }
            }
        }
        return tips;
    }

    /** A cut end is carried on by a copy of its own width. A twig gets one further back, where it is stout enough. */
    private Candidate candidate(int tip) {
        double thickness = paths.thickness(paths.back(tip, 1.2 * stemWidth));
        double further = paths.thickness(paths.back(tip, 2.4 * stemWidth));
        boolean cut = thickness > Math.max(2.5, 0.3 * stemWidth)
                && thickness < 1.2 * stemWidth
                && further < 1.35 * thickness
                && paths.thickness(paths.back(tip, 0.8 * thickness)) > 0.6 * thickness;
        if (cut) {
            int cell = paths.back(tip, 1.2 * thickness);
            int behind = paths.back(cell, Math.max(1.5 * thickness, size / 25));
            Affine from = centred(behind, paths.heading(behind, cell));
            Affine to = centred(cell, paths.heading(behind, cell));
            return new Candidate(
                    cell, Polar.heading(to.x() - from.x(), to.y() - from.y()), thickness / stemWidth, true);
        }
        int cell = paths.back(tip, 0.1 * paths.lengths[tip]);
        while (paths.thickness(cell) < 0.25 * stemWidth && paths.lengths[cell] > 0.76 * paths.lengths[tip]) {
            cell = paths.previous[cell];
        }
        double outwards = paths.heading(paths.back(tip, 0.72 * paths.lengths[tip]), tip);
        double along = paths.heading(paths.back(cell, size / 12), cell);
        double angle = outwards + Scalars.clamp(0.5 * Polar.turn(along - outwards), -20, 20);
        angle = base.angle() + Scalars.clamp(Polar.turn(angle - base.angle()), -70, 70);
        return new Candidate(cell, angle, 0.5 * Math.sqrt(paths.distance(paths.start, tip) / size), false);
    }
}
