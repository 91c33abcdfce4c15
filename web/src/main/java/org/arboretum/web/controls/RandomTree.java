package org.arboretum.web.controls;

import org.arboretum.BadInputException;
import org.arboretum.link.Link;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.tree.Family;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;

/** A new tree that is likely to be handsome: one preset's shape, nudged, in another preset's colours. */
final class RandomTree {
    /** As a share of a slider's length. Values drawn from the whole slider mostly give tangles. */
    private static final double FARTHEST_NUDGE = 0.14;

    private RandomTree() {}

    static Tree of(Family family, int seed) {
        int place = PathHash.root(seed);
        Tree tree = preset(family, PathHash.uniform(place, 0));
        Tree look = preset(family, PathHash.uniform(place, 1));
        for (Parameter parameter : family.parameters()) {
            place = PathHash.child(place, 0);
            if (parameter.role() == Parameter.Role.SEED) {
                tree = adjusted(tree, parameter, Integer.toString(seed));
            } else if (parameter.role() == Parameter.Role.STYLE) {
                tree = adjusted(tree, parameter, look.value(parameter));
            } else if (parameter.role() == Parameter.Role.SHAPE
                    && parameter.kind() instanceof Range range
                    && !range.whole()
                    && !tree.isAuto(parameter)
                    && family.offersControl(tree, parameter)) {
                double nudge = FARTHEST_NUDGE * (PathHash.uniform(place, 0) - PathHash.uniform(place, 1));
                tree = adjusted(tree, parameter, new SliderScale(range).nudged(tree.number(parameter), nudge));
            }
        }
        return tree;
    }

    private static Tree preset(Family family, double share) {
        return Link.treeOf(
                family, family.presets().get((int) (share * family.presets().size())));
    }

    /** A value that cannot go with the others stays as it was. */
    private static Tree adjusted(Tree tree, Parameter parameter, String value) {
        try {
            return tree.family().adjust(tree, parameter, value);
        } catch (BadInputException e) {
            return tree;
        }
    }
}
