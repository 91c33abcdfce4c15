package org.arboretum.family.plant.artwork;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.family.plant.growth.Node;
import org.arboretum.geometry.Scalars;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;
import org.arboretum.tree.PathHash;

/** Poses a plant for one moment: grows each branch as far as the clock has come, and bends it in the wind. */
public final class PosedPlant {
    private static final int SEGMENTS = 8;
    /** A branch narrower than this on the page is given only its body coat. */
    private static final double TWIG = 0.03;

    private final List<Shape> marks = new ArrayList<>();
    private final List<List<Shape>> coats = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final List<Shape> outlines = new ArrayList<>();
    private final Plant plant;
    private final Species species;
    private final Placement placement;
    private final Moment moment;
    private final LeafPlacer leaves;
    private final FlowerPlacer flowers;
    private final int markedStep;
    private final double clock;

    /** Shows the plant just before {@code markedStep} with its living nodes marked, unless that is negative. */
    public PosedPlant(Plant plant, Placement placement, Moment moment, int markedStep) {
        this.plant = plant;
        this.placement = placement;
        this.moment = moment;
        this.markedStep = markedStep;
        species = plant.species;
        clock = plant.clock(moment, markedStep);
        leaves = new LeafPlacer(plant, placement, moment);
        flowers = new FlowerPlacer(species, placement, moment);
        Branch trunk = plant.trunk;
        double footWidth = 1.35 * width(trunk);
        int footColour = stem(trunk, 1.35, trunk.hue - 0.1);
        pose(trunk, placement.x(), placement.y(), 0, footWidth, footColour);
        if (species.grounded) {
            roots(footWidth, footColour);
        }
    }

    public void addTo(List<Shape> frontToBack) {
        frontToBack.addAll(marks);
        frontToBack.addAll(flowers.near);
        frontToBack.addAll(leaves.near);
        // A large flower must not go behind the branches, or its own stalk would cross its face.
        boolean large = species.flowerSize > 0.18;
        frontToBack.addAll(large ? flowers.far : List.of());
        for (List<Shape> coat : coats) {
            frontToBack.addAll(coat);
        }
        frontToBack.addAll(outlines);
        frontToBack.addAll(large ? List.of() : flowers.far);
        frontToBack.addAll(leaves.far);
    }

    /** {@code swung} is how far the wind has turned the joints below, all told. */
    private void pose(Branch branch, double x, double y, double swung, double footWidth, int footColour) {
        Node node = branch.node;
        double grown = Math.min(1, clock - node.born);
        double length = branch.length * placement.scale() * grown;
        double swing = swing(branch, swung, x, y);
        double endX = x + length * Math.sin(branch.heading + swung + swing / 2);
        double endY = y + length * Math.cos(branch.heading + swung + swing / 2);
        double arriving = branch.arriving + swung + swing;
        Curve curve = new Curve(
                x,
                y,
                x + length / 3 * Math.sin(branch.leaving + swung),
                y + length / 3 * Math.cos(branch.leaving + swung),
                endX - length / 3 * Math.sin(arriving),
                endY - length / 3 * Math.cos(arriving),
                endX,
                endY);
        double width = width(branch);
        int colour = stem(branch, 1, branch.hue);
        paint(curve, footWidth, node.children.isEmpty() ? 0.6 * width : width, footColour, colour, node.hash);
        leaves.addAlong(branch, curve, grown);
        Pose end = new Pose(endX, endY, arriving);
        double sinceDeath = clock - node.died - 1;
        if (clock == markedStep + 1 && markedStep < plant.growth.stepsTaken && node.livesAt(markedStep)) {
            FateBadge.add(marks, end, 0.02 * (plant.frame.longerSide() + 1), node.fateAt(markedStep));
        } else if (node.children.isEmpty()) {
            flowers.addAtTip(branch, end, grown, Scalars.smoothstep(sinceDeath, 0, 1));
        } else if (sinceDeath < 0.5) {
            flowers.addAtTip(branch, end, grown * (1 - Scalars.smoothstep(sinceDeath, -0.5, 0.5)), 0);
        }
        for (Branch child : branch.children) {
            if (sinceDeath > 0) {
                double childWidth = 2 * child.node.tips >= node.tips ? width : Math.min(width, 1.5 * width(child));
                pose(child, endX, endY, swung + swing, childWidth, colour);
            }
        }
    }

    /** Roots that flare from the foot of the trunk, and hide its round end. */
    private void roots(double width, int colour) {
        double rise = Math.min(1.3 * width, 0.5 * placement.scale());
        for (int i = 0; i < 4; i++) {
            int hash = PathHash.child(plant.trunk.node.hash, -3 - i);
            double side = (i - 1.5) / 1.5;
            double x = placement.x() + 0.13 * side * width + 0.5 * Math.sin(plant.trunk.leaving) * rise;
            double endX = placement.x() + side * width * (0.95 + 0.45 * PathHash.uniform(hash, 0));
            double endY = placement.y() - width * (0.75 - 0.22 * Math.abs(side));
            Curve root = Curve.bow(
                    x,
                    placement.y() + rise,
                    placement.x() + 0.3 * side * width,
                    placement.y() - 0.3 * width,
                    endX,
                    endY);
            paint(root, 0.64 * width, 0.06 * width, colour, colour, hash);
        }
    }

    /** Thin branches give more than thick ones, and those that stand across the wind more than those along it. */
    private double swing(Branch branch, double swung, double x, double y) {
        if (moment.gust() == 0) {
            return 0;
        }
        double give = (1.25 - branch.width / plant.trunk.width) * branch.length / plant.frame.longerSide();
        double push = moment.push(0.25 * x + 1.5 * (y - placement.y()) / placement.scale() / plant.frame.longerSide());
        return give * (0.62 * push * Math.cos(branch.heading + swung) + 0.16 * moment.flutter(branch.node.hash));
    }

    /** A branch goes on thickening for as long as the plant grows. */
    private double width(Branch branch) {
        double age = (clock - branch.node.born) / (plant.ticks - branch.node.born);
        double young = Math.min(branch.width, 0.02);
        return placement.scale() * (young + (branch.width - young) * age);
    }

    /** Plain stems are bark where they are thick, and turn green towards the tips. */
    private int stem(Branch branch, double swell, double hue) {
        if (!species.stems.equals("plain")) {
            return PlantColours.wheel(hue);
        }
        double green = (1 - swell * branch.width / plant.trunk.width) * Math.min(1, 0.06 / species.thickness);
        double sap = moment.since(0.03, 0.2) - moment.since(0.55, 0.25);
        return Colours.mix(species.bark, species.foliage, Math.max(0, 0.8 * green * sap));
    }

    private void paint(Curve curve, double footWidth, double endWidth, int from, int to, int hash) {
        int segments = species.stems.equals("plain") ? 1 : SEGMENTS;
        StemColours colours = new StemColours(segments, species.stems.equals("random"), from, to, placement, hash);
        int shadow = Colours.mix(to, PlantColours.line(to), 0.85);
        Stroke dark = new Stroke(curve, footWidth, endWidth, placement.hazed(shadow));
        boolean twig = footWidth < TWIG;
        for (int coat = 0; coat < BarkLayer.COATS; coat++) {
            if (coat == BarkLayer.BODY || !twig) {
                coats.get(coat).add(new BarkLayer(dark, colours, coat));
            }
        }
        outlines.add(dark);
    }
}
