package org.arboretum.family.branching.spatial;

import org.arboretum.family.branching.Rule;
import org.arboretum.geometry.Scalars;
import org.arboretum.mesh.MeshJob;
import org.arboretum.mesh.MeshOptions;
import org.arboretum.message.MeshMessages;
import org.arboretum.message.Message;
import org.arboretum.tree.Tree;

/**
 * How finely a .glb models each limb. That depends only on the limb's {@linkplain Cut name}, so the triangles are counted
 * exactly without visiting a limb.
 */
final class ScenePlan implements MeshPlan {
    /** A limb with at least this many sides ends in a dome, and a thinner one in a point. */
    static final int LEAST_DOMED_SIDES = 8;

    /** A tree of up to this depth has a tube for every limb. */
    private static final int WHOLE_DEPTH = 12;

    /** A limb has no tube if its width and its subtree's radius are both under these shares of the tree's radius. */
    private static final double LEAST_WIDTH = 1 / 900.0;

    private static final double LEAST_SUBTREE = 1 / 80.0;

    /** Sides grow as the root of a limb's width, which keeps each the same distance from the true circle. */
    private static final double SIDES_AT_FULL_SIZE = 72;

    final Crown crown;
    final int budget;
    final boolean hasShafts;

    /** At each limb's {@link Cut#index}; 0 for one whose subtree becomes a tuft. */
    private final int[] sides;

    private final double triangles;

    ScenePlan(Crown crown, MeshOptions options) {
        this.crown = crown;
        budget = options.triangles();
        Rule rule = crown.skeleton.rule;
        Loft shaft = crown.lofts.get(Loft.SHAFT);
        hasShafts = shaft.to > shaft.from;
        sides = new int[Cut.index(rule.depth + 2, 0)];
        // The triangles of each subtree, but for the first band of its joint, which depends on the parent.
        double[] counts = new double[sides.length];
        double radius = crown.subtrees.sphereRadius(rule.depth);
        // With no leaves to hide them, twigs are modelled down to half the size.
        double finest = crown.canopy.hasLeaves() ? 1 : 0.5;
        for (int level = rule.depth; level >= 0; level--) {
            double share = Math.pow(rule.large, level) / radius;
            for (int smaller = 0; smaller <= level; smaller++, share *= rule.small / rule.large) {
                boolean tube = rule.depth <= WHOLE_DEPTH
                        || share >= finest * LEAST_WIDTH
                        || share * crown.subtrees.sphereRadius(rule.depth - level) >= finest * LEAST_SUBTREE;
                int at = Cut.index(level, smaller);
                sides[at] = tube ? (int) Scalars.clamp(SIDES_AT_FULL_SIZE * Math.sqrt(share), 3, 32) : 0;
                counts[at] = tube ? count(level, smaller, counts) : FoliageMesh.TUFT_TRIANGLES;
            }
        }
        double leaves = crown.canopy.hasLeaves() ? crown.canopy.leavesOn(0, 0) : 0;
        // The trunk has a sole and a first band of its own.
        triangles = counts[0] + 3 * sides[0] + leaves * FoliageMesh.leafTriangles(crown.canopy.shape);
    }

    @Override
    public Message obstacle() {
        return triangles > budget ? MeshMessages.overBudget(MeshPlan.count(budget)) : Message.EMPTY;
    }

    @Override
    public Message remedy() {
        return triangles > MeshOptions.MOST_TRIANGLES
                ? Message.EMPTY
                : MeshMessages.budgetFits(MeshPlan.count((int) triangles));
    }

    @Override
    public MeshJob start(Tree tree) {
        return new SceneJob(this, tree);
    }

    double triangles() {
        return triangles;
    }

    /** 0 for a limb that has no tube, and for one past the tree's depth. */
    int sides(int level, int smaller) {
        return sides[Cut.index(level, smaller)];
    }

    /** How many bands make the bend of a joint with so many sides. */
    static int bands(int sides) {
        return Math.max(1, sides / 2 - 1);
    }

    private double count(int level, int smaller, double[] counts) {
        int own = sides(level, smaller);
        int larger = sides(level + 1, smaller);
        int next = Cut.index(level + 1, smaller);
        int end = larger > 0 ? own + larger : own >= LEAST_DOMED_SIDES ? 7 * own : own;
        return 2.0 * own * (bands(own) - (hasShafts ? 0 : 1))
                + end
                + 2 * sides[next + 1]
                + counts[next]
                + counts[next + 1];
    }
}
