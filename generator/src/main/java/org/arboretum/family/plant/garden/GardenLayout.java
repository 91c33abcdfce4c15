package org.arboretum.family.plant.garden;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.plant.artwork.Placement;
import org.arboretum.family.plant.artwork.Plant;
import org.arboretum.geometry.Box;
import org.arboretum.message.Message;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Preset;

/** Sows a garden: what grows where, and how large. What is farther is higher on the page, smaller and paler. */
final class GardenLayout {
    /** Multiples of these two, less their whole parts, spread evenly over a square however many are taken. */
    static final double STRIDE_ACROSS = 0.754_877_666;

    private static final double STRIDE_BACK = 0.569_840_291;
    /** A plant lower than this is not blown up to the height of its neighbours. */
    private static final double STUNTED = 5;
    /** Only the hedgerow stands farther up the picture than this. */
    private static final double HEDGEROW = 3.7;

    record Sown(int plot, Plant plant, Placement placement) {}

    /** From the front to the back. */
    final List<Sown> sown = new ArrayList<>();
    /** The names of the kinds, and the count of their nodes, leave out the hedgerow. */
    final List<Message> kinds = new ArrayList<>();

    int nodes;

    private final PlantCache plantCache;
    private final Planting planting;
    private final Landscape landscape;
    private final Box frame;
    private final int hash;

    GardenLayout(Planting planting, PlantCache plantCache, int plants, Landscape landscape, Box frame, int hash) {
        this.plantCache = plantCache;
        this.planting = planting;
        this.landscape = landscape;
        this.frame = frame;
        this.hash = hash;
        int talls = (plants - 1) / planting.tallEvery() + 1;
        sowTall(talls);
        sowLow(plants - talls);
        sowHedgerow();
    }

    /** Tall plants stand evenly from left to right. Those in the middle stand back, which opens a view. */
    private void sowTall(int count) {
        for (int i = 0; i < count; i++) {
            int own = PathHash.child(hash, 3 * i);
            double across = (i + 0.3 + 0.4 * PathHash.uniform(own, 2)) / count;
            double back =
                    0.7 * Math.pow(Math.sin(Math.PI * across), 3) + 0.2 * (i % 2) + 0.1 * PathHash.uniform(own, 3);
            sow(
                    planting.tall(),
                    i,
                    across,
                    planting.tallFoot() + 2.1 * back,
                    planting.tallHeight() * (1 - 0.55 * back),
                    3 * i);
        }
    }

    /** Low plants grow in slanting drifts of one kind. The nearest are rooted below the frame. */
    private void sowLow(int count) {
        for (int i = 0; i < count; i++) {
            int own = PathHash.child(hash, 3 * i + 1);
            double across = (i * STRIDE_ACROSS + PathHash.uniform(hash, 1)) % 1;
            double back = (i * STRIDE_BACK + PathHash.uniform(hash, 2)) % 1;
            int drift = (int) (0.28 * frame.width() * across + 2.2 * back + 0.9 * PathHash.uniform(own, 2));
            double height = planting.lowHeight() * (1 - 0.7 * back) * (0.7 + 0.6 * PathHash.uniform(own, 3));
            sow(planting.low(), drift, across, 4.2 * back - 0.42 * planting.lowHeight(), height, 3 * i + 1);
        }
    }

    private void sow(List<Preset> choice, int turn, double across, double y, double height, int plot) {
        Preset kind = choice.get((turn + (hash >>> 8)) % choice.size());
        Plant plant = plantCache.strongest(kind, plot);
        if (!kinds.contains(kind.title())) {
            kinds.add(kind.title());
        }
        nodes += plant.growth.nodes.size();
        set(plot, plant, across, y, height * (0.88 + 0.24 * PathHash.uniform(PathHash.child(hash, plot), 1)));
    }

    private void sowHedgerow() {
        for (int i = 0; i < 0.8 * frame.width(); i++) {
            int plot = 3 * i + 2;
            int own = PathHash.child(hash, plot);
            double height = 0.5 + 1.1 * Math.pow(PathHash.uniform(own, 1), 2);
            set(plot, plantCache.bush(plot), PathHash.uniform(own, 2), Landscape.HORIZON + 0.1 - 0.15 * height, height);
        }
    }

    private void set(int plot, Plant plant, double across, double y, double height) {
        double scale = height / Math.max(STUNTED, plant.frame.y1() + 0.5);
        double x = frame.x0() + frame.width() * across;
        int at = 0;
        while (at < sown.size() && sown.get(at).placement.y() < y) {
            at++;
        }
        sown.add(
                at,
                new Sown(plot, plant, y > HEDGEROW ? landscape.turf(x, y, scale) : landscape.placement(x, y, scale)));
    }
}
