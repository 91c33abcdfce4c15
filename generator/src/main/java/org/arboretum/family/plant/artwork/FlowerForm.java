package org.arboretum.family.plant.artwork;

import java.util.List;

/**
 * One kind of flower. Lengths are shares of its radius.
 *
 * @param petals how many stand in each whorl; with none, the flower is all eye
 * @param cup how far the outer petals rise when open, in radians
 * @param eye the radius of its centre
 */
record FlowerForm(LeafMargin margin, int petals, int whorls, double breadth, double cup, double eye, int eyeColour) {
    static final FlowerForm DISC = new FlowerForm(LeafMargin.RAY, 0, 0, 0, 0, 1, 0);
    static final FlowerForm BELL = new FlowerForm(LeafMargin.BELL, 0, 0, 0, 0, 0, 0);
    static final FlowerForm BERRY = new FlowerForm(LeafMargin.RAY, 0, 0, 0, 0, 0.5, 0);

    private static final List<FlowerForm> ALL = List.of(
            DISC,
            new FlowerForm(LeafMargin.PETAL, 5, 1, 0.98, 0.25, 0.11, PlantColours.GOLD),
            new FlowerForm(LeafMargin.RAY, 15, 1, 0.27, 0, 0.27, PlantColours.GOLD),
            new FlowerForm(LeafMargin.PETAL, 3, 2, 1.55, 0.42, 0.16, 0xff39403c),
            new FlowerForm(LeafMargin.PETAL, 6, 4, 1.05, 0.1, 0.08, PlantColours.GOLD),
            new FlowerForm(LeafMargin.LANCE, 3, 2, 0.52, 0.1, 0.07, PlantColours.IVORY),
            BELL,
            BERRY);

    static FlowerForm named(String name) {
        return ALL.get(Math.max(0, ArtworkParameters.FLOWER_NAMES.indexOf(name) - 1));
    }
}
