package org.arboretum.family.plant.artwork;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.family.plant.growth.Node;
import org.arboretum.geometry.Scalars;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Shape;
import org.arboretum.tree.PathHash;

/** Sets leaves along a plant's branches, and takes each through its own year: it opens, turns, falls and withers. */
final class LeafPlacer {
    /** The leaves in front of the branches, and those behind. */
    final List<Shape> near = new ArrayList<>();

    final List<Shape> far = new ArrayList<>();

    private final Plant plant;
    private final Species species;
    private final Placement placement;
    private final Moment moment;
    private final double swell;

    LeafPlacer(Plant plant, Placement placement, Moment moment) {
        this.plant = plant;
        this.placement = placement;
        this.moment = moment;
        species = plant.species;
        // As on a cherry, small leaves wait for the blossom to fall before they fill out.
        swell = species.flowerSize > 0
                ? 1 + moment.since(0.41, 0.11) * Scalars.smoothstep(0.7 - species.leafSize, 0, 0.35)
                : 1;
    }

    /** Leaves take the two sides in turn. Old wood bears none, and a tip that has no flower ends in one. */
    void addAlong(Branch branch, Curve curve, double grown) {
        Node node = branch.node;
        if (species.leafSize == 0 || (branch.width > 0.11 * species.leafSize && node.tips > 5)) {
            return;
        }
        int side = PathHash.heads(node.hash) ? 1 : -1;
        boolean endsInLeaf = species.flowerSize == 0 && node.children.isEmpty();
        double usual = species.leafSize * Math.pow(species.shrink, 0.5 * (node.level - 1));
        double vigour = 1 - 0.25 / Math.sqrt(node.tips);
        for (int i = endsInLeaf ? -1 : 0; i < species.leaves; i++) {
            int hash = PathHash.child(node.hash, Node.LEAVES + 1 + i);
            double along = i < 0 ? 1 : (i + 0.25 + 0.5 * PathHash.uniform(hash, 0)) / (species.leaves + 0.2);
            double turn = i < 0 ? 0 : side * (0.6 + 0.5 * PathHash.uniform(hash, 1));
            double size = usual * (0.7 + 0.45 * PathHash.uniform(hash, 2));
            Pose foot = Pose.along(curve, along);
            // The side that a leaf hangs to is settled in still air, or the wind could flip it over.
            double aim = branch.heading + turn;
            double hang = species.leaf.habit() == LeafForm.Habit.WEEPING
                    ? (0.95 - 0.5 * Math.pow(PathHash.uniform(hash, 14), 2)) * (Math.copySign(Math.PI, aim) - aim)
                    : 0;
            add(branch, foot.turned(turn + hang), size * swell * vigour * grown * grown, side, hash);
            side = -side;
        }
    }

    private void add(Branch branch, Pose foot, double size, int side, int hash) {
        double lateness = 0.6 * PathHash.uniform(hash, 3) + 0.4 * branch.depth;
        double open = moment.since(0.03 + 0.08 * lateness, 0.17) * (1 - moment.since(0.95, 0.05));
        if (open == 0) {
            return;
        }
        double fall = Scalars.saturate((moment.season() - 0.66 - 0.19 * lateness) / 0.09);
        double flutter = moment.flutter(hash) * (1 - fall);
        double push = moment.push(foot.x());
        Pose pose = foot.turned(0.14 * flutter + (push == 0 ? 0 : 0.3 * push * Math.cos(foot.heading()) * (1 - fall)));
        double bend = Math.sin(pose.heading()) * (0.35 + 0.6 * PathHash.uniform(hash, 4) + Math.max(0, species.droop));
        double edgeOn = PathHash.uniform(hash, 5);
        double facing = side * (1 - 0.45 * (edgeOn * edgeOn)) * (0.5 + 0.5 * open) * (1 - 0.2 * flutter * flutter);
        if (fall > 0) {
            pose = fallen(branch, pose, fall, hash);
            facing *= (1 - 0.4 * fall) * (0.65 + 0.35 * Math.cos(6 * Math.PI * fall));
            bend *= 1 - 0.7 * fall;
            open *= species.leaf.habit() == LeafForm.Habit.WEEPING ? 1 - 0.7 * Scalars.smoothstep(fall, 0, 0.3) : 1;
        }
        double depth = 0.75 * branch.depth + 0.25 * PathHash.uniform(hash, 6);
        double length = size * placement.scale() * open;
        (depth < 0.5 ? near : far)
                .add(new Leaf(
                        species.leaf,
                        pose.arc(length, bend),
                        length,
                        facing,
                        colours(hash, lateness, depth, fall),
                        hash));
    }

    /** A falling leaf swings from side to side on its way to a resting place that the wind cannot move. */
    private Pose fallen(Branch branch, Pose start, double fall, int hash) {
        double width = plant.frame.width() + 1;
        double middle = (plant.frame.x0() + plant.frame.x1()) / 2;
        double aside = 0.5 * (branch.endX - middle) / width + 0.45 * (PathHash.uniform(hash, 7) - 0.5);
        double back = (PathHash.uniform(hash, 8) + PathHash.uniform(hash, 13) - 1.1) * Math.sqrt(1 - 4 * aside * aside);
        double restX = placement.x() + placement.scale() * (0.7 * middle + 0.9 * width * aside);
        double restY = placement.y() + placement.scale() * 0.05 * plant.frame.height() * back;
        double lying = (PathHash.heads(hash) ? 1 : -1) * (1.2 + 0.6 * PathHash.uniform(hash, 9));
        double swing = Math.sin(Math.PI * fall) * Math.sin(9 * fall + (hash & 15));
        double drop = Scalars.smoothstep(fall, 0, 1);
        return new Pose(
                start.x() + (restX - start.x()) * drop + 0.05 * width * placement.scale() * swing,
                start.y() + (restY - start.y()) * drop,
                start.heading() + (lying - start.heading()) * drop + 1.1 * swing);
    }

    /** The foot of a leaf keeps its green a little longer than the rest. */
    private PartColours colours(int hash, double lateness, double depth, double fall) {
        int summer = Colours.mix(
                species.foliage,
                PlantColours.SPRING,
                (0.3 + 0.5 * PathHash.uniform(hash, 11)) * (1 - Scalars.smoothstep(depth, 0, 0.7))
                        + 0.45 * (1 - moment.since(0.1, 0.25)));
        int green = Colours.mix(summer, PlantColours.SHADE, 0.62 * Scalars.smoothstep(depth, 0.3, 0.95));
        double start = 0.5 + 0.14 * lateness;
        if (moment.season() <= start) {
            return placement.colours(green, Colours.mix(green, PlantColours.deep(green), 0.7));
        }
        double redness = species.leaf.redness()
                * Math.min(1, Scalars.smoothstep(depth, 0.05, 0.6) * 0.8 + 0.45 * PathHash.uniform(hash, 12));
        int autumn =
                Colours.mix(PlantColours.GOLD, PlantColours.RUST, redness * moment.since(0.56 + 0.08 * lateness, 0.12));
        int shaded = Colours.mix(autumn, PlantColours.line(autumn), 0.5 * Scalars.smoothstep(depth, 0.4, 1));
        int dying = Colours.mix(shaded, PlantColours.BROWN, 0.6 * fall * moment.since(0.78, 0.17));
        int body = Colours.mix(green, dying, moment.since(start, 0.1));
        int glaze = Colours.mix(
                PlantColours.deep(green),
                Colours.mix(PlantColours.deep(dying), PlantColours.GOLD, redness),
                moment.since(start + 0.04, 0.12));
        return placement.colours(body, Colours.mix(body, glaze, 0.7));
    }
}
