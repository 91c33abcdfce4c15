package org.arboretum.family.plant.artwork;

import java.util.List;

/**
 * One kind of leaf. Lengths are shares of the whole leaf's.
 *
 * @param breadth the blade's width over its length
 * @param stalk how much of the leaf is bare stalk
 * @param pairs how many pairs of leaflets stand along the stalk
 * @param redness how far past gold it turns in autumn
 */
record LeafForm(Habit habit, LeafMargin margin, double breadth, double stalk, int pairs, double redness) {
    enum Habit {
        /** One blade. */
        SIMPLE,
        /** Leaflets in pairs. */
        PINNATE,
        /** A long switch that hangs straight down, with leaflets on alternate sides. */
        WEEPING,
        /** A coiled stalk with no blade. */
        TENDRIL
    }

    private static final List<LeafForm> ALL = List.of(
            new LeafForm(Habit.SIMPLE, LeafMargin.OVAL, 0.5, 0.14, 0, 0.8),
            new LeafForm(Habit.SIMPLE, LeafMargin.LANCE, 0.2, 0.04, 0, 0.15),
            new LeafForm(Habit.SIMPLE, LeafMargin.HEART, 0.9, 0.36, 0, 0.35),
            new LeafForm(Habit.SIMPLE, LeafMargin.OAK, 0.62, 0.06, 0, 0.55),
            new LeafForm(Habit.SIMPLE, LeafMargin.MAPLE, 0.95, 0.38, 0, 1),
            new LeafForm(Habit.SIMPLE, LeafMargin.GINKGO, 1, 0.36, 0, 0.05),
            new LeafForm(Habit.PINNATE, LeafMargin.TOOTHED, 0.62, 0.56, 2, 0.7),
            new LeafForm(Habit.PINNATE, LeafMargin.LANCE, 0.3, 0.76, 6, 0.9),
            new LeafForm(Habit.WEEPING, LeafMargin.LANCE, 0.24, 0.85, 7, 0.1),
            new LeafForm(Habit.TENDRIL, LeafMargin.LANCE, 0, 1, 0, 0.5));

    static LeafForm named(String name) {
        return ALL.get(Math.max(0, ArtworkParameters.LEAF_NAMES.indexOf(name) - 1));
    }
}
