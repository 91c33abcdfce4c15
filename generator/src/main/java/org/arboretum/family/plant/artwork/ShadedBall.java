package org.arboretum.family.plant.artwork;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.geometry.Box;
import org.arboretum.shape.Contour;
import org.arboretum.shape.Pen;
import org.arboretum.shape.Shape;

/**
 * A berry or a flower's eye: a ball lit from the upper left.
 *
 * @param stretch its length along the heading, over its width
 */
record ShadedBall(Pose centre, double radius, double stretch, PartColours colours) implements Shape {
    @Override
    public Box looseBounds() {
        return new Box(centre.x(), centre.y(), centre.x(), centre.y()).grownBy(1.1 * radius * Math.max(1, stretch));
    }

    @Override
    public double area(LevelOfDetail detail) {
        return Math.PI * radius * radius * stretch;
    }

    @Override
    public int colour() {
        return colours.body();
    }

    @Override
    public void draw(Pen pen) {
        if (pen.detail().apparentSize(radius) < 1.5) {
            disc(pen, 0, 1, colours.body());
            return;
        }
        disc(pen, 0.36, 0.2, Colours.withOpacity(PlantColours.IVORY, 0.55));
        disc(pen, 0.24, 0.48, Colours.withOpacity(PlantColours.IVORY, 0.16));
        disc(pen, 0.1, 0.8, colours.body());
        disc(pen, 0, 1, Colours.mix(colours.body(), colours.glaze(), 0.7));
        disc(pen, 0, 1.06, colours.line());
    }

    private void disc(Pen pen, double towardsLight, double scale, int colour) {
        double shift = towardsLight * radius * Math.min(1, stretch);
        double dx = scale * radius * Math.cos(centre.heading());
        double dy = -scale * radius * Math.sin(centre.heading());
        Contour.DISC
                .at(centre.x() - shift, centre.y() + shift, dx, dy, stretch, colour)
                .draw(pen);
    }
}
