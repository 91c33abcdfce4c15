package org.arboretum.family.branching.spatial;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.family.branching.Statics;
import org.arboretum.param.Parameter;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** All of a tree that stays the same while it turns. The slow parts are made when they are first needed. */
final class Crown {
    /** About what its grids weigh, in pixels. */
    private static final int WEIGHT = 400_000;

    final Skeleton skeleton;
    final Subtrees subtrees;
    final Canopy canopy;
    final List<Loft> lofts;
    final Statics statics;

    /** Threads that race make the same ones. */
    private volatile @Nullable Envelope envelope;

    private volatile @Nullable Lighting lighting;

    record Lighting(Daylight daylight, GroundShadow shadow) {}

    private record Key(List<String> values) implements GrowthCache.Key<Crown> {}

    private Crown(Tree tree) {
        skeleton = new Skeleton(tree);
        subtrees = new Subtrees(skeleton);
        canopy = new Canopy(
                skeleton,
                subtrees.sphereRadius(skeleton.rule.depth),
                tree.value(SpatialFamily.FOLIAGE),
                tree.number(SpatialFamily.LEAF));
        lofts = Loft.all(skeleton);
        statics = Statics.spatial(skeleton.rule, skeleton.twist);
    }

    static Crown of(Tree tree, GrowthCache cache) {
        List<String> values = new ArrayList<>();
        for (Parameter parameter : tree.family().parameters()) {
            if (!SpatialFamily.OUTSIDE_CROWN.contains(parameter.name())) {
                values.add(tree.value(parameter));
            }
        }
        return cache.get(new Key(values), WEIGHT, () -> new Crown(tree));
    }

    Envelope envelope() {
        Envelope known = envelope;
        if (known == null) {
            known = new Envelope(skeleton, subtrees, canopy.leafLength);
            envelope = known;
        }
        return known;
    }

    Lighting lighting() {
        Lighting known = lighting;
        if (known == null) {
            Occluders occluders = new Occluders(skeleton, subtrees, canopy);
            known = new Lighting(
                    new Daylight(occluders),
                    new GroundShadow(occluders, envelope().groundRadius()));
            lighting = known;
        }
        return known;
    }
}
