package org.arboretum.family.plant.artwork;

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
        return new Box(foot.x(), foot.y(), foot.x(), foot.y()).grownBy(1.3 * radius);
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
        for (int whorl = -1; whorl < form.whorls(); whorl++) {
            whorl(pen, whorl, tilt, true);
        }
        if (open > 0.5) {
            eye(pen, tilt);
        }
        for (int whorl = form.whorls() - 1; open > 0.05 && whorl >= -1; whorl--) {
            whorl(pen, whorl, tilt, false);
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

    /** Draws those petals of a whorl that show their backs, or the others. Whorl −1 is the green sepals. */
    private void whorl(Pen pen, int whorl, double tilt, boolean backs) {
        boolean green = whorl < 0;
        // Sepals hardly show behind a small open flower.
        int count = !green ? form.petals() : open > 0.9 && pen.detail().apparentSize(radius) < 12 ? 0 : SEPALS;
        double inner = form.whorls() > 2 ? Math.max(0, whorl) : 0;
        for (int i = 0; i < count; i++) {
            int own = PathHash.child(hash, 32 * whorl + i + 32);
            double round = 2 * Math.PI * (i + 0.5 * whorl + 0.16 * PathHash.uniform(own, 0)) / count + (hash & 63);
            double cup = form.cup() + 0.3 * inner + 0.2 * PathHash.uniform(own, 1) - (green ? 0.4 : 0.1);
            // An open flower's near petals lie flatter, or they would be seen edge-on as slivers.
            double rise = CLOSED + (Math.min(cup, 0.8 + 1.15 * tilt * Math.sin(round)) - CLOSED) * open;
            if ((Math.cos(tilt) * Math.cos(rise) + Math.sin(tilt) * Math.sin(round) * Math.sin(rise) < 0) != backs) {
                continue;
            }
            double length =
                    radius * (green ? 0.8 - 0.3 * open : 1 - 0.19 * inner) * (0.92 + 0.12 * PathHash.uniform(own, 2));
            double belly = rise - 0.75 + 0.35 * open;
            Curve rib = Curve.bow(
                    foot.x(),
                    foot.y(),
                    foot.x() + 0.55 * length * projected(true, tilt, round, belly),
                    foot.y() + 0.55 * length * projected(false, tilt, round, belly),
                    foot.x() + length * projected(true, tilt, round, rise),
                    foot.y() + length * projected(false, tilt, round, rise));
            double across = length * (green ? 0.34 : Math.min(form.breadth(), 0.55 + open * open));
            int lit = backs ? PlantColours.IVORY : petal.glaze();
            PartColours colours = new PartColours(
                    Colours.mix(petal.body(), lit, 0.28 * PathHash.uniform(own, 3) + 0.06 * inner),
                    petal.glaze(),
                    petal.line());
            new Blade(
                            green ? LeafMargin.LANCE : open < 0.3 ? LeafMargin.RAY : form.margin(),
                            rib,
                            across * projected(true, tilt, round + Math.PI / 2, 0),
                            across * projected(false, tilt, round + Math.PI / 2, 0),
                            1,
                            green ? sepal : colours)
                    .draw(pen);
        }
    }

    /** A dome, with a ring of stamens if it is small and a spiral of florets if it is large. */
    private void eye(Pen pen, double tilt) {
        double size = radius * form.eye() * Scalars.smoothstep(open, 0.5, 0.9);
        boolean stamens = form.eye() < 0.2;
        double apparent = pen.detail().apparentSize(radius);
        for (int i = 0; apparent > 12 && i < (stamens ? 18 : apparent > 20 ? 40 : 0); i++) {
            double out =
                    stamens ? size * (1.9 + 0.9 * PathHash.uniform(hash, 30 + i)) : size * Math.sqrt((i + 0.5) / 46);
            double x = foot.x() + out * projected(true, tilt, i * GOLDEN_ANGLE, stamens ? 0.6 : 0.2);
            double y = foot.y() + out * projected(false, tilt, i * GOLDEN_ANGLE, stamens ? 0.6 : 0.2);
            Contour.DISC.at(x, y, radius * 0.026, 0, 1, eye.glaze()).draw(pen);
            if (stamens && apparent > 34) {
                new Stroke(Curve.line((x + foot.x()) / 2, (y + foot.y()) / 2, x, y), 0, 0.012 * radius, eye.glaze())
                        .draw(pen);
            }
        }
        double squash = 0.35 + 0.65 * Math.cos(tilt);
        new ShadedBall(foot, size, squash, eye).draw(pen);
        for (int i = 2; stamens && apparent > 8 && i < 5; i++) {
            double halo = 0.8 * i * size;
            int colour =
                    Colours.withOpacity(form.eyeColour() == PlantColours.GOLD ? PlantColours.IVORY : eye.body(), 0.22);
            Contour.DISC
                    .at(
                            foot.x(),
                            foot.y(),
                            halo * Math.cos(foot.heading()),
                            -halo * Math.sin(foot.heading()),
                            Math.cos(tilt),
                            colour)
                    .draw(pen);
        }
    }

    /**
     * The x or y on the page of a unit step from the flower's centre.
     *
     * @param tilt how far the flower has turned from facing us towards its heading
     * @param round the step's angle round the flower's axis
     * @param rise its angle up from the flower's plane
     */
    private double projected(boolean wantsX, double tilt, double round, double rise) {
        double aside = Math.cos(rise) * Math.cos(round);
        double ahead = Math.cos(rise) * Math.sin(round) * Math.cos(tilt) + Math.sin(rise) * Math.sin(tilt);
        double sin = Math.sin(foot.heading());
        double cos = Math.cos(foot.heading());
        return wantsX ? ahead * sin + aside * cos : ahead * cos - aside * sin;
    }
}
