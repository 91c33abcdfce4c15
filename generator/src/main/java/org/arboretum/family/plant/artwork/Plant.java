package org.arboretum.family.plant.artwork;

import org.arboretum.family.plant.growth.Growth;
import org.arboretum.family.plant.growth.Node;
import org.arboretum.geometry.Box;

/** One plant of a species, full grown and at rest. A {@link PosedPlant} shows it at some moment. */
public final class Plant {
    public final Species species;
    public final Growth growth;
    public final Branch trunk;
    /** The box round its foot and all its nodes. */
    public final Box frame;
    /** How long it grows. The root's branch takes one tick to rise, and then each step takes one. */
    final int ticks;

    public Plant(Species species, int hash) {
        this.species = species;
        growth = new Growth(species.odds, species.children, species.leader, hash);
        trunk = new Branch(species, growth.nodes.get(0));
        frame = trunk.ends().union(new Box(0, 0, 0, 0));
        int last = 0;
        for (Node node : growth.nodes) {
            last = Math.max(last, node.died == Node.NEVER ? growth.stepsTaken : node.died + 1);
        }
        ticks = last + 1;
    }

    /**
     * The ticks that have passed. The clock starts a little late, so that there is always a shoot to see.
     *
     * @param stop the step before which growth ends, or −1 to let it run its course
     */
    public double clock(Moment moment, int stop) {
        int end = stop < 0 ? ticks : Math.min(ticks, stop + 1);
        return end - (end - 0.2) * (1 - moment.growth());
    }
}
