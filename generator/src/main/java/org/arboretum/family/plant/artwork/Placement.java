package org.arboretum.family.plant.artwork;

import org.arboretum.colour.Colours;

/**
 * Where a plant stands in its picture.
 *
 * @param haze how far distance fades its colours into the {@code air}, from 0 to 1
 */
public record Placement(double x, double y, double scale, double haze, int air) {
    public static final Placement ALONE = new Placement(0, 0, 1, 0, PlantColours.IVORY);

    public int hazed(int colour) {
        return haze == 0 ? colour : Colours.mix(colour, air, haze);
    }

    PartColours colours(int body, int glaze) {
        return new PartColours(hazed(body), hazed(glaze), hazed(PlantColours.line(body)));
    }
}
