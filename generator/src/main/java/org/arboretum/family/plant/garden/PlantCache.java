package org.arboretum.family.plant.garden;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arboretum.family.plant.PlantPresets;
import org.arboretum.family.plant.artwork.Moment;
import org.arboretum.family.plant.artwork.Placement;
import org.arboretum.family.plant.artwork.Plant;
import org.arboretum.family.plant.artwork.PosedPlant;
import org.arboretum.family.plant.artwork.Species;
import org.arboretum.family.plant.growth.Growth;
import org.arboretum.shape.Shape;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Preset;
import org.jspecify.annotations.Nullable;

/**
 * Grows the plants of one planting and seed, and keeps each with any pose that it holds, so that a slider works out again only
 * those that it changes. A plant has a numbered plot, which gives it its randomness. What a plot holds never changes,
 * and is checked before it is used, so threads may replace it unlocked.
 */
final class PlantCache {
    /** Room enough for most plants, since a list that has to grow is slow in the browser. */
    static final int SHAPES_PER_NODE = 5;

    /** A tall plant, a low one and a bush of the hedgerow for each of the most plants that a garden has. */
    private static final int PLOTS = 3 * GardenFamily.MOST_PLANTS;

    /** A full garden's plants take about the memory of so many pixels. */
    private static final int PIXELS = 3_000_000;

    private final int hash;
    private final Map<String, Species> speciesByValues = new HashMap<>();
    private final @Nullable Plant[] plants = new Plant[PLOTS];
    private final @Nullable Posed[] poses = new Posed[PLOTS];

    private record Key(String planting, int hash) implements GrowthCache.Key<PlantCache> {}

    private record Posed(
            Plant plant,
            Placement placement,
            Moment moment,
            @Nullable List<Shape> shapes) {}

    private PlantCache(Planting planting, int hash) {
        this.hash = hash;
        for (List<Preset> kinds : List.of(planting.tall(), planting.low(), List.of(PlantPresets.HEDGE))) {
            for (Preset kind : kinds) {
                speciesByValues.computeIfAbsent(kind.values(), values -> Planting.speciesOf(kind));
            }
        }
    }

    static PlantCache of(String planting, int hash, GrowthCache cache) {
        return cache.get(new Key(planting, hash), PIXELS, () -> new PlantCache(Planting.named(planting), hash));
    }

    /** The plant of this kind on a plot, grown from the strongest of a few seeds. */
    Plant strongest(Preset kind, int plot) {
        return plant(kind, plot, 3);
    }

    Plant bush(int plot) {
        return plant(PlantPresets.HEDGE, plot, 0);
    }

    /** Front to back. The list must not be changed. */
    List<Shape> shapes(int plot, Plant plant, Placement placement, Moment moment) {
        Posed kept = poses[plot];
        boolean isRepeat = kept != null
                && kept.plant.equals(plant)
                && kept.placement.equals(placement)
                && kept.moment.equals(moment);
        if (kept != null && isRepeat && kept.shapes != null) {
            return kept.shapes;
        }
        List<Shape> shapes = new ArrayList<>(SHAPES_PER_NODE * plant.growth.nodes.size());
        new PosedPlant(plant, placement, moment, -1).addTo(shapes);
        // An animation never repeats a pose, and shapes that outlive their frame are dear to collect in a browser.
        poses[plot] = new Posed(plant, placement, moment, isRepeat ? shapes : null);
        return shapes;
    }

    /** With no trial seeds, the plot's own hash is the seed. */
    private Plant plant(Preset kind, int plot, int trialSeeds) {
        Species species = Objects.requireNonNull(speciesByValues.get(kind.values()));
        Plant kept = plants[plot];
        if (kept != null && kept.species.equals(species)) {
            return kept;
        }
        int own = PathHash.child(hash, plot);
        int strongest = own;
        int most = 0;
        for (int i = 0; i < trialSeeds; i++) {
            int seed = PathHash.child(own, i);
            int size = new Growth(species.odds, species.children, species.leader, seed).nodes.size();
            strongest = size > most ? seed : strongest;
            most = Math.max(most, size);
        }
        Plant plant = new Plant(species, strongest);
        plants[plot] = plant;
        return plant;
    }
}
