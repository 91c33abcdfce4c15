package org.arboretum.family.photo;

import org.arboretum.colour.Colours;
import org.arboretum.detail.LevelOfDetail;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Scalars;
import org.arboretum.param.Parameter;
import org.arboretum.tree.Assets;
import org.arboretum.tree.PathHash;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** What a tree repeats at every generation. Lengths are in the block's pixels. The trunk has depth 0. */
final class Rule {
    static final int MOST_GENERATIONS = 120;

    /** The block's size in pixels that "auto" provides for at the least, so that small pictures show the same tree. */
    private static final double USUAL_PIXELS = 1000;

    /** "auto" sets leaves on the first copies that are this many times smaller than the block, on average. */
    private static final double LEAFY_SHRINKAGE = 45;

    /** The tint is full on copies that are this many times smaller than the block, on average. */
    private static final double TINTED_SHRINKAGE = 40;

    final Findings findings;
    final Block block;
    final JointLayout layout;
    final double[] scales;
    final Children children;
    final Seams seams;
    final int generations;
    final int tint;

    /** From the block's pixels to the tree's plane. */
    final Affine trunk;

    final @Nullable Block leaf;

    /** Where the leaf lies on the copy that it stands in for. */
    final Affine leafOnBlock;

    /** For each joint, where its copy lies on the block: first as it is, then mirrored. */
    private final Affine[] copies;

    private final boolean endless;
    private final boolean random;
    private final int rootHash;
    final double largest;
    private final double tinting;
    private final double tintedDepth;

    Rule(Tree tree, Assets assets) {
        findings = new Findings(tree, assets);
        block = findings.image.block();
        layout = findings.layout;
        Base base = layout.base();
        Affine fromBase = block.frame(base).inverse();
        scales = new double[layout.joints().size()];
        copies = new Affine[2 * scales.length];
        double most = 0;
        double squares = 0;
        double cubes = 0;
        for (int i = 0; i < scales.length; i++) {
            Joint joint = layout.joints().get(i);
            scales[i] = Scalars.clamp(joint.scale() * tree.number(PhotoFamily.SCALE), Joint.SMALLEST, Joint.LARGEST);
            double angle = joint.angle() + tree.number(PhotoFamily.CURL);
            for (int side = 0; side < 2; side++) {
                copies[2 * i + side] = block.frame(
                                joint.x(), joint.y(), scales[i], angle, joint.mirrored() != (side == 1))
                        .after(fromBase);
            }
            most = Math.max(most, scales[i]);
            squares += scales[i] * scales[i];
            cubes += scales[i] * scales[i] * scales[i];
        }
        largest = most;
        double typical = cubes / squares;
        seams = new Seams(block, layout, scales);
        JointedBlock leafImage = findings.leaf;
        leaf = leafImage == null ? null : leafImage.block();
        leafOnBlock = leafImage == null
                ? Affine.IDENTITY
                : placeLeaf(leafImage.block(), findings.stalk(leafImage), tree.number(PhotoFamily.LEAF_SIZE));
        boolean automatic = tree.isAuto(PhotoFamily.GENERATIONS);
        endless = automatic && leaf == null;
        generations = !automatic
                ? tree.whole(PhotoFamily.GENERATIONS)
                : endless ? stepsToShrink(largest, USUAL_PIXELS) + 1 : stepsToShrink(typical, LEAFY_SHRINKAGE);
        random = tree.is(PhotoFamily.MIRROR, "random");
        rootHash = PathHash.root(tree.whole(Parameter.SEED));
        children = new Children(tree.value(PhotoFamily.CHILDREN), scales.length, rootHash);
        tint = tree.colour(PhotoFamily.TINT);
        tinting = tint == Colours.NONE ? 0 : tree.number(PhotoFamily.TINTING);
        tintedDepth = Math.min(generations, stepsToShrink(typical, TINTED_SHRINKAGE) + 1);
        double unit = 1.0 / Math.max(block.texture.width(), block.texture.height());
        trunk = new Affine(0, 0, unit, 0, 0, -unit)
                .after(Affine.turning(0, 0, 1, findings.lean(), false))
                .after(fromBase);
    }

    /** How many generations are drawn at this level of detail. */
    int generationsAt(LevelOfDetail detail) {
        return endless
                ? Math.max(generations, stepsToShrink(largest, detail.inPixels(block.size * trunk.scale())) + 1)
                : generations;
    }

    /** Where a joint's copy lies on a block of this depth. One coin is tossed for each joint at each depth. */
    Affine copy(int depth, int joint) {
        boolean flipped = random && PathHash.heads(PathHash.child(PathHash.child(rootHash, depth), joint));
        return copies[2 * joint + (flipped ? 1 : 0)];
    }

    /** How much of the tint shows, from 0 to 1, at a depth that runs on smoothly along each block. */
    double tintAt(double depth) {
        return tinting * Scalars.smoothstep(depth / tintedDepth, 0.25, 1);
    }

    private Affine placeLeaf(Block picture, Base stalk, double size) {
        Base base = layout.base();
        return block.frame(base.x(), base.y(), size * block.size / picture.size, base.angle(), false)
                .after(picture.frame(stalk).inverse());
    }

    private static int stepsToShrink(double scale, double times) {
        // The allowance keeps an exact power from hanging on the last bit of a logarithm.
        return (int) Scalars.clamp(Math.ceil(Math.log(times) / -Math.log(scale) - 1e-9), 1, MOST_GENERATIONS - 1);
    }
}
