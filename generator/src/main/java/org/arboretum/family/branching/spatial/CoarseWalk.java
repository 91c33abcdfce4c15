package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Similarity3;
import org.arboretum.tree.PathHash;

/** Visits a tree in its own space as far as a {@link Cut}, whatever the view. */
abstract class CoarseWalk {
    final Skeleton skeleton;
    final Subtrees subtrees;

    /** One {@linkplain Frames frame} for each level. */
    final double[] frames;

    CoarseWalk(Skeleton skeleton, Subtrees subtrees) {
        this.skeleton = skeleton;
        this.subtrees = subtrees;
        frames = new double[Frames.SIZE * (skeleton.rule.depth + 1)];
    }

    /** A limb before the cut, or a tip, whose frame starts here in {@link #frames}. */
    abstract void limb(int at, int hash);

    /** A subtree that starts at the cut. It may be a tip. */
    abstract void clump(int at, int level, int smaller, int hash);

    final void visit(int mostClumps) {
        System.arraycopy(Frames.of(Similarity3.IDENTITY), 0, frames, 0, Frames.SIZE);
        visit(Cut.of(skeleton.rule, mostClumps), 0, 0, skeleton.rule.rootHash);
    }

    private void visit(Cut cut, int level, int smaller, int hash) {
        int at = level * Frames.SIZE;
        boolean last = cut.limbsIn(level, smaller) == 1;
        if (!last || level == skeleton.rule.depth) {
            limb(at, hash);
        }
        if (last) {
            clump(at, level, smaller, hash);
            return;
        }
        for (int index = 0; index < 2; index++) {
            Frames.compose(frames, at, skeleton.child(skeleton.firstWay(hash) + index), at + Frames.SIZE);
            visit(cut, level + 1, smaller + index, PathHash.child(hash, index));
        }
    }
}
