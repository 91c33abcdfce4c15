package org.arboretum.family.plant.artwork;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.Scalars;
import org.arboretum.shape.Contour;
import org.arboretum.shape.Curve;
import org.arboretum.shape.Pen;
import org.arboretum.shape.Shape;
import org.arboretum.shape.Stroke;
import org.arboretum.tree.PathHash;

/**
 * Whorls of petals round an eye, set out in three dimensions and seen from a random side. A bud is the same flower
 * with its petals raised until they meet.
 *
 * @param open from 0 for a bud to 1
 */
record Flower(
        FlowerForm form,
        Pose foot,
        double radius,
        double open,
        PartColours petal,
        PartColours sepal,
        PartColours eye,
        int hash)
        implements Shape {
    private static final double GOLDEN_ANGLE = 2.39996;
    private static final double CLOSED = 1.5;
    private static final int SEPALS = 5;

    @Override
    public Box looseBounds() {
        double reach = 1.3 * radius;
        return new Box(foot.x() - reach, foot.y() - reach, foot.x() + reach, foot.y() + reach);
    }

    @Override
    public double area(LevelOfDetail detail) {
        return (0.5 + 1.5 * open) * radius * radius;
    }

    @Override
    public int colour() {
        return petal.body();
    }

    /** Petals that show their backs hide the eye, the outermost most of all. The rest lie behind it. */
    @Override
    public void draw(Pen pen) {
        double tilt = 1.35 + open * (0.9 * PathHash.uniform(hash, 0) - 1.15);
        if (pen.detail().apparentSize(radius) < 2.2) {
            drawFromAfar(pen, tilt);
            return;
        }
        FlowerAxes axes = FlowerAxes.of(foot.heading(), tilt);
        List<List<Blade>> behindEye = new ArrayList<>();
        for (int whorl = -1; whorl < form.whorls(); whorl++) {
            behindEye.add(whorl(pen, whorl, axes));
        }
        if (open > 0.5) {
            eye(pen, axes);
        }
        for (int i = behindEye.size() - 1; i >= 0; i--) {
            for (Blade blade : behindEye.get(i)) {
                blade.draw(pen);
            }
        }
    }

    /** A flower too small to show its petals. */
    private void drawFromAfar(Pen pen, double tilt) {
        double size = radius * (0.35 + 0.55 * open);
        Contour.DISC
                .at(foot.x(), foot.y(), 1.2 * size * form.eye() * open, 0, 1, eye.body())
                .draw(pen);
        Contour.DISC
                .at(foot.x(), foot.y(), size, 0, 1 - 0.3 * open * tilt, Colours.mix(petal.body(), petal.glaze(), 0.3))
                .draw(pen);
    }

    /** Draws those petals of a whorl that show their backs, and gives the others. Whorl −1 is the green sepals. */
    private List<Blade> whorl(Pen pen, int whorl, FlowerAxes axes) {
        List<Blade> fronts = new ArrayList<>();
        boolean green = whorl < 0;
        // Sepals hardly show behind a small open flower.
        int count = !green ? form.petals() : open > 0.9 && pen.detail().apparentSize(radius) < 12 ? 0 : SEPALS;
        double inner = form.whorls() > 2 ? Math.max(0, whorl) : 0;
        for (int i = 0; i < count; i++) {
            int own = PathHash.child(hash, 32 * whorl + i + 32);
            double round = 2 * Math.PI * (i + 0.5 * whorl + 0.16 * PathHash.uniform(own, 0)) / count + (hash & 63);
            double cup = form.cup() + 0.3 * inner + 0.2 * PathHash.uniform(own, 1) - (green ? 0.4 : 0.1);
            double aside = Math.cos(round);
            double ahead = Math.sin(round);
            // An open flower's near petals lie flatter, or they would be seen edge-on as slivers.
            double rise = CLOSED + (Math.min(cup, 0.8 + 1.15 * axes.tilt() * ahead) - CLOSED) * open;
            double tipOut = Math.cos(rise);
            double tipUp = Math.sin(rise);
            boolean back = axes.cosTilt() * tipOut + axes.sinTilt() * ahead * tipUp < 0;
            if (!back && open <= 0.05) {
                continue;
            }
            double length =
                    radius * (green ? 0.8 - 0.3 * open : 1 - 0.19 * inner) * (0.92 + 0.12 * PathHash.uniform(own, 2));
            double bellyOut = Math.cos(rise - 0.75 + 0.35 * open);
            double bellyUp = Math.sin(rise - 0.75 + 0.35 * open);
            Curve rib = Curve.bow(
                    foot.x(),
                    foot.y(),
                    foot.x() + 0.55 * length * axes.x(bellyOut * aside, bellyOut * ahead, bellyUp),
                    foot.y() + 0.55 * length * axes.y(bellyOut * aside, bellyOut * ahead, bellyUp),
                    foot.x() + length * axes.x(tipOut * aside, tipOut * ahead, tipUp),
                    foot.y() + length * axes.y(tipOut * aside, tipOut * ahead, tipUp));
            double across = length * (green ? 0.34 : Math.min(form.breadth(), 0.55 + open * open));
            int lit = back ? PlantColours.IVORY : petal.glaze();
            PartColours colours = new PartColours(
                    Colours.mix(petal.body(), lit, 0.28 * PathHash.uniform(own, 3) + 0.06 * inner),
                    petal.glaze(),
                    petal.line());
            Blade blade = new Blade(
                    green ? LeafMargin.LANCE : open < 0.3 ? LeafMargin.RAY : form.margin(),
                    rib,
                    across * axes.x(-ahead, aside, 0),
                    across * axes.y(-ahead, aside, 0),
                    1,
                    green ? sepal : colours);
            if (back) {
                blade.draw(pen);
            } else {
                fronts.add(blade);
            }
        }
        return fronts;
    }

    /** A dome, with a ring of stamens if it is small and a spiral of florets if it is large. */
    private void eye(Pen pen, FlowerAxes axes) {
        double size = radius * form.eye() * Scalars.smoothstep(open, 0.5, 0.9);
        boolean stamens = form.eye() < 0.2;
        double apparent = pen.detail().apparentSize(radius);
        double level = Math.cos(stamens ? 0.6 : 0.2);
        double up = Math.sin(stamens ? 0.6 : 0.2);
        for (int i = 0; apparent > 12 && i < (stamens ? 18 : apparent > 20 ? 40 : 0); i++) {
            double out =
                    stamens ? size * (1.9 + 0.9 * PathHash.uniform(hash, 30 + i)) : size * Math.sqrt((i + 0.5) / 46);
            double aside = level * Math.cos(i * GOLDEN_ANGLE);
            double ahead = level * Math.sin(i * GOLDEN_ANGLE);
            double x = foot.x() + out * axes.x(aside, ahead, up);
            double y = foot.y() + out * axes.y(aside, ahead, up);
            Contour.DISC.at(x, y, radius * 0.026, 0, 1, eye.glaze()).draw(pen);
            if (stamens && apparent > 34) {
                new Stroke(Curve.line((x + foot.x()) / 2, (y + foot.y()) / 2, x, y), 0, 0.012 * radius, eye.glaze())
                        .draw(pen);
            }
        }
        double squash = 0.35 + 0.65 * axes.cosTilt();
        new ShadedBall(foot, size, squash, eye).draw(pen);
        for (int i = 2; stamens && apparent > 8 && i < 5; i++) {
            double halo = 0.8 * i * size;
            int colour =
                    Colours.withOpacity(form.eyeColour() == PlantColours.GOLD ? PlantColours.IVORY : eye.body(), 0.22);
            Contour.DISC
                    .at(foot.x(), foot.y(), halo * axes.cosHeading(), -halo * axes.sinHeading(), axes.cosTilt(), colour)
                    .draw(pen);
        }
    }
}
