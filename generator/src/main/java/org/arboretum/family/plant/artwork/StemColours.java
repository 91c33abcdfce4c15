package org.arboretum.family.plant.artwork;

import org.arboretum.colour.Colours;
import org.arboretum.tree.PathHash;

/**
 * The colours along one branch, in segments. They drift from the one at its foot to the one at its end, or are random.
 * They are mixed only if they are drawn.
 */
record StemColours(int segments, boolean random, int foot, int end, Placement placement, int hash) {
    int of(int segment) {
        return placement.hazed(
                random
                        ? PlantColours.wheel(PathHash.uniform(hash, 100 + segment))
                        : Colours.mix(foot, end, (segment + 0.5) / segments));
    }
}
