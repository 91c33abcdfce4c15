package org.arboretum.site.scores;

import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Steps through the random trees of one parameter set. */
public final class Seeds {
    /** As many as Ruta, Mio and Damiani took. */
    public static final int USUAL_COUNT = 5;

    private Seeds() {}

    /** Whether the tree's family makes random choices. */
    public static boolean vary(Tree tree) {
        return parameterOf(tree) != null;
    }

    /** Whether another seed would give this very tree again. */
    public static boolean areIgnored(Tree tree) {
        Parameter seed = parameterOf(tree);
        return seed == null || tree.family().ignores(tree, seed);
    }

    /** The tree whose seed is this much higher. */
    public static Tree later(Tree tree, int steps) {
        Parameter seed = parameterOf(tree);
        return seed == null || steps == 0
                ? tree
                : tree.with(seed.name(), Long.toString((long) tree.whole(seed) + steps));
    }

    /** The tree with its family's default seed, which stands for the whole parameter set. */
    public static Tree reset(Tree tree) {
        Parameter seed = parameterOf(tree);
        return seed == null ? tree : tree.with(seed.name(), seed.defaultValue());
    }

    private static @Nullable Parameter parameterOf(Tree tree) {
        return tree.family().parameters().stream()
                .filter(parameter -> parameter.role() == Parameter.Role.SEED)
                .findFirst()
                .orElse(null);
    }
}
