package org.arboretum.family.plant.artwork;

import org.arboretum.family.plant.growth.GrowthParameters;
import org.arboretum.family.plant.growth.Odds;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Tree;

/** All that sibling plants have in common: a tree's values but for its seed and its moment. Angles are in radians. */
public final class Species {
    private static final double DEGREE = Math.PI / 180;

    public final Odds odds;
    public final int children;
    public final boolean leader;
    final double angle;
    final double jitter;
    final double curve;
    final double droop;
    final double shrink;
    public final double thickness;
    final LeafForm leaf;
    final int leaves;
    public final double leafSize;
    final FlowerForm flower;
    public final double flowerSize;
    final String stems;
    final int bark;
    final int foliage;
    public final int petals;
    public final boolean grounded;

    public Species(Tree tree) {
        odds = new Odds(tree);
        children = tree.whole(GrowthParameters.CHILDREN);
        leader = tree.is(GrowthParameters.LEADER, "on");
        angle = tree.number(ArtworkParameters.ANGLE) * DEGREE;
        jitter = tree.number(ArtworkParameters.JITTER) * DEGREE;
        curve = tree.number(ArtworkParameters.CURVE) * DEGREE;
        droop = tree.number(ArtworkParameters.DROOP);
        shrink = tree.number(ArtworkParameters.SHRINK);
        thickness = tree.number(ArtworkParameters.THICKNESS);
        leaf = LeafForm.named(tree.value(ArtworkParameters.LEAF));
        leaves = tree.whole(ArtworkParameters.LEAVES);
        leafSize = tree.is(ArtworkParameters.LEAF, "none") ? 0 : tree.number(ArtworkParameters.LEAF_SIZE);
        flower = FlowerForm.named(tree.value(ArtworkParameters.FLOWER));
        flowerSize = tree.is(ArtworkParameters.FLOWER, "none") ? 0 : tree.number(ArtworkParameters.FLOWER_SIZE);
        stems = tree.value(ArtworkParameters.STEMS);
        bark = pigment(tree, ArtworkParameters.BARK);
        foliage = pigment(tree, ArtworkParameters.FOLIAGE);
        petals = pigment(tree, ArtworkParameters.PETALS);
        grounded = tree.is(ArtworkParameters.GROUND, "on");
    }

    /** A part whose colour is none stays as the engraver left it. */
    private static int pigment(Tree tree, Parameter parameter) {
        return tree.is(parameter, "none") ? PlantColours.IVORY : tree.colour(parameter);
    }
}
