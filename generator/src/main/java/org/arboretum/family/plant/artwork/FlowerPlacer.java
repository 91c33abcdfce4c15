package org.arboretum.family.plant.artwork;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.family.plant.growth.Node;
import org.arboretum.geometry.Scalars;
import org.arboretum.shape.Contour;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;
import org.arboretum.tree.PathHash;

/** Sets a bud on each living tip, and on each dead one a flower that turns to fruit in autumn. */
final class FlowerPlacer {
    /** The flowers in front of the branches, and those behind. */
    final List<Shape> near = new ArrayList<>();

    final List<Shape> far = new ArrayList<>();

    private final Species species;
    private final Placement placement;
    private final Moment moment;
    private final PartColours sepal;
    private final PartColours eye;

    FlowerPlacer(Species species, Placement placement, Moment moment) {
        this.species = species;
        this.placement = placement;
        this.moment = moment;
        sepal = placement.colours(Colours.mix(species.foliage, PlantColours.SPRING, 0.3), species.foliage);
        int eyeColour = species.flower.eyeColour();
        eye = placement.colours(eyeColour, Colours.mix(PlantColours.deep(eyeColour), PlantColours.SEPIA, 0.15));
    }

    /** Both {@code grown} and {@code flowered} run from 0 to 1 as the plant grows. */
    void addAtTip(Branch branch, Pose tip, double grown, double flowered) {
        int hash = PathHash.child(branch.node.hash, Node.FLOWER);
        double depth = 0.8 * branch.depth + 0.2 * PathHash.uniform(hash, 3);
        List<Shape> shapes = depth < 0.68 ? near : far;
        double lateness = 0.07 * PathHash.uniform(hash, 1);
        double size = species.flowerSize * placement.scale() * grown * (0.72 + 0.4 * PathHash.uniform(hash, 2));
        // One flower in five never opens fully, and shows its side.
        double shyness = species.flower.petals() > 0 && PathHash.uniform(hash, 9) < 0.2 ? 0.45 : 1;
        double open = shyness * flowered * moment.since(0.2 + lateness, 0.12);
        double faded = moment.since(0.42 + 0.7 * lateness, 0.06);
        double radius = size * (0.5 + 0.5 * Math.min(1, 2 * open)) * moment.since(0.08 + lateness, 0.12) * (1 - faded);
        if (radius > 0) {
            flower(shapes, tip.turned(0.15 * moment.flutter(hash)), radius, open * (1 - 0.6 * faded), depth, hash);
        }
        double fruit = 0.26 * size * flowered * faded * (1 - moment.since(0.88 + lateness, 0.05));
        if (fruit > 0) {
            int colour = Colours.mix(PlantColours.SPRING, PlantColours.RUST, moment.since(0.46 + lateness, 0.1));
            shapes.add(new ShadedBall(tip, fruit, 1.2, placement.colours(colour, PlantColours.deep(colour))));
        }
    }

    private void flower(List<Shape> shapes, Pose tip, double radius, double open, double depth, int hash) {
        FlowerForm form = species.flower;
        int own = species.stems.equals("random")
                ? Colours.mix(species.petals, PlantColours.wheel(PathHash.uniform(hash, 4)), 0.82)
                : species.petals;
        // Pale petals take the light, and strong ones keep their colour.
        double light = open * Colours.green(own) / 255 * (0.8 - 1.45 * depth);
        int body = Colours.mix(own, light > 0 ? PlantColours.IVORY : PlantColours.deep(own), Math.abs(light));
        PartColours petal = placement.colours(body, PlantColours.deep(Colours.mix(body, PlantColours.deep(own), 0.45)));
        if (form.equals(FlowerForm.DISC)) {
            int colour = placement.hazed(Colours.mix(species.foliage, own, open));
            shapes.add(Contour.DISC.at(tip.x(), tip.y(), radius, 0, 1, colour));
        } else if (form.equals(FlowerForm.BERRY)) {
            int colour = Colours.mix(PlantColours.SPRING, own, open);
            for (int i = -1; i <= 1; i++) {
                Curve stalk = tip.turned(1.2 * i)
                        .arc(radius * (0.7 + 0.4 * PathHash.uniform(hash, 6 + i)), 0.5 * Math.sin(tip.heading() + i));
                shapes.add(new ShadedBall(
                        Pose.along(stalk, 1), 0.42 * radius, 1, placement.colours(colour, PlantColours.deep(colour))));
                shapes.add(new Stroke(stalk, 0.06 * radius, 0.05 * radius, sepal.line()));
            }
        } else if (form.equals(FlowerForm.BELL)) {
            bell(shapes, tip, radius, open, petal, hash);
        } else {
            shapes.add(new Flower(form, tip, radius, open, petal, sepal, eye, hash));
        }
    }

    /** A bell nods from a hooked stalk, further as it opens. */
    private void bell(List<Shape> shapes, Pose tip, double radius, double open, PartColours petal, int hash) {
        double side = PathHash.heads(hash) ? 1 : -1;
        double nod = (side * (2 + 0.7 * PathHash.uniform(hash, 5)) - tip.heading()) * (0.5 + 0.5 * open);
        Curve hook = tip.arc(1.1 * radius, Scalars.clamp(nod, -2.3, 2.3));
        Pose neck = Pose.along(hook, 1);
        for (int i = -1; i <= 1; i++) {
            shapes.add(Blade.flat(LeafMargin.LANCE, neck.turned(0.8 * i).arc(0.5 * radius, -0.3 * i), 0.3, 1, sepal));
        }
        shapes.add(Blade.flat(
                open < 0.3 ? LeafMargin.RAY : LeafMargin.BELL,
                neck.arc(1.6 * radius, 0),
                0.4 + 0.6 * open,
                0.99,
                petal));
        shapes.add(new Stroke(hook, 0.06 * radius, 0.05 * radius, Colours.mix(sepal.body(), sepal.line(), 0.6)));
    }
}
