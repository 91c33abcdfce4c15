package org.arboretum.family.plant.garden;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.family.plant.PlantFamily;
import org.arboretum.family.plant.PlantPresets;
import org.arboretum.family.plant.artwork.Species;
import org.arboretum.text.Words;
import org.arboretum.tree.Preset;
import org.arboretum.tree.Tree;

/**
 * What a garden is sown with: tall kinds at the back, and low ones before them.
 *
 * @param tallHeight in a picture that is 10 high, as is {@code lowHeight}
 * @param tallFoot how far up the picture the nearest tall plants are rooted
 * @param tallEvery one plant in this many is tall
 */
public record Planting(
        List<Preset> tall, double tallHeight, double tallFoot, int tallEvery, List<Preset> low, double lowHeight) {
    public static final List<String> NAMES = List.of("cottage", "meadow", "orchard", "wood", "alien");

    private static final List<Preset> WILD_FLOWERS =
            List.of(PlantPresets.POPPY, PlantPresets.MARGUERITE, PlantPresets.HAREBELL, PlantPresets.BUTTERCUP);
    private static final List<Planting> ALL = List.of(
            new Planting(
                    List.of(
                            PlantPresets.variety(
                                    PlantPresets.ROSE,
                                    "steps=14&angle=50&thickness=0.13&flowersize=0.23&leafsize=1.05&leaves=2"),
                            PlantPresets.variety(
                                    PlantPresets.CAMELLIA, "steps=13&thickness=0.13&flowersize=0.26&petals=fbe9dc")),
                    7.4,
                    1,
                    14,
                    List.of(
                            PlantPresets.POPPY,
                            PlantPresets.MARGUERITE,
                            PlantPresets.LARKSPUR,
                            PlantPresets.BUTTERCUP,
                            PlantPresets.HAREBELL),
                    4.2),
            new Planting(
                    List.of(PlantPresets.LARKSPUR, PlantPresets.POPPY, PlantPresets.MARGUERITE),
                    10.4,
                    -1.8,
                    10,
                    WILD_FLOWERS,
                    4.6),
            new Planting(
                    List.of(
                            PlantPresets.CHERRY,
                            PlantPresets.variety(PlantPresets.CHERRY, "petals=fdf0ee"),
                            PlantPresets.WILLOW),
                    7.8,
                    1.2,
                    20,
                    WILD_FLOWERS,
                    2.5),
            new Planting(
                    List.of(PlantPresets.MAPLE, PlantPresets.GINKGO, PlantPresets.ROWAN),
                    8.4,
                    1.1,
                    12,
                    List.of(PlantPresets.MARGUERITE, PlantPresets.HAREBELL),
                    1.8),
            new Planting(
                    List.of(PlantPresets.ALIEN, PlantPresets.FANCIFUL),
                    7.8,
                    0.9,
                    14,
                    List.of(
                            PlantPresets.LANTERN,
                            PlantPresets.variety(PlantPresets.LANTERN, "flower=star&petals=8fe3e0")),
                    2.6));

    static Planting named(String name) {
        return ALL.get(NAMES.indexOf(name));
    }

    static Species speciesOf(Preset kind) {
        Map<String, String> values = new HashMap<>();
        for (String pair : Words.split(kind.values(), '&')) {
            List<String> parts = Words.split(pair, '=');
            values.put(parts.get(0), parts.get(1));
        }
        return new Species(Tree.of(new PlantFamily(), values));
    }
}
