package org.arboretum.family.branching.spatial;

import org.arboretum.geometry.Similarity3;
import org.arboretum.geometry.Vector3;
import org.arboretum.tree.PathHash;

/**
 * One limb of a tree that is being made into a mesh.
 *
 * @param parent the frame of the limb that it stands on, which is its own for the trunk
 * @param way {@linkplain Skeleton#ways how it stands} there
 * @param smaller how often its path took the smaller child
 */
record Limb(Similarity3 parent, Similarity3 frame, int way, int hash, int level, int smaller) {
    static Limb trunk(Skeleton skeleton) {
        return new Limb(Similarity3.IDENTITY, Similarity3.IDENTITY, 0, skeleton.rule.rootHash, 0, 0);
    }

    /** @param index 0 for the larger child and 1 for the smaller */
    Limb child(Skeleton skeleton, int index) {
        return new Limb(
                frame,
                frame.after(skeleton.rule.childFrame(skeleton.rule.flipsAt(hash), index, skeleton.twist)),
                skeleton.firstWay(hash) + index,
                PathHash.child(hash, index),
                level + 1,
                smaller + index);
    }

    /** The point on its axis, so many of its widths from its base. */
    Vector3 at(double up) {
        return frame.origin().plus(frame.yAxis().times(up));
    }

    double width() {
        return frame.scale();
    }
}
