package org.arboretum.web.editor.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.family.photo.cutout.CropBox;
import org.arboretum.tree.Tree;
import org.arboretum.web.state.GrownTree;
import org.jspecify.annotations.Nullable;

/** Writes a base and joints into a tree, and finds a place for one more joint. */
final class JointPlacement {
    /** A found end that is nearer than this share of the picture to a joint counts as taken. */
    private static final double NEAR = 0.08;

    /** A base that points this many degrees away from the subject would grow its tree sideways or downwards. */
    private static final double ASTRAY = 60;

    private JointPlacement() {}

    static Tree placed(Tree tree, JointLayout places) {
        return tree.with(Map.of(
                PhotoFamily.BASE.name(), places.base().text(), PhotoFamily.JOINTS.name(), Joint.text(places.joints())));
    }

    /**
     * A base that was moved to another end of the subject, turned towards the rest of it. A small move keeps its direction.
     *
     * @param places the base before the move, as if it were a joint, and then the joints
     * @param aspect the picture's width over its height
     */
    static Base facing(Base moved, List<Joint> places, double aspect) {
        double right = 0;
        double down = 0;
        for (int i = 0; i < places.size(); i++) {
            // The joints crowd at one end, so the old base counts for as much as all of them.
            int weight = i == 0 ? places.size() - 1 : 1;
            right += weight * (places.get(i).x() - moved.x()) * aspect;
            down += weight * (places.get(i).y() - moved.y());
        }
        double heading = Polar.heading(right, down);
        boolean near = Polar.length(places.get(0).x() - moved.x(), places.get(0).y() - moved.y()) < NEAR;
        return near || Math.abs(Polar.turn(heading - moved.angle())) < ASTRAY
                ? moved
                : new Base(moved.x(), moved.y(), heading);
    }

    /** Drops the joints outside a crop. If it leaves none of them, or cuts the base off, all are found again. */
    static Tree within(Tree tree, CropBox crop) {
        if (!tree.isAuto(PhotoFamily.BASE)) {
            Base base = Base.parse(tree.value(PhotoFamily.BASE));
            if (!holds(crop, base.x(), base.y())) {
                return PhotoFamily.newTree(tree);
            }
        }
        if (PhotoFamily.findsJoints(tree)) {
            return tree;
        }
        List<Joint> joints = new ArrayList<>(Joint.parseAll(tree.value(PhotoFamily.JOINTS)));
        joints.removeIf(joint -> !holds(crop, joint.x(), joint.y()));
        return joints.isEmpty() ? PhotoFamily.newTree(tree) : tree.with(PhotoFamily.JOINTS.name(), Joint.text(joints));
    }

    private static boolean holds(CropBox crop, double x, double y) {
        return crop.isWhole() || (x >= crop.left() && x <= crop.right() && y >= crop.top() && y <= crop.bottom());
    }

    /**
     * Where every end that was found has a joint, the new one sprouts sideways, on the way to the chosen one.
     *
     * @param places the base, as if it were a joint, and then the joints
     */
    static Joint next(List<Joint> foundEnds, List<Joint> places, int chosen) {
        Joint base = places.get(0);
        Joint toward = places.get(Math.max(1, chosen));
        double side = places.size() % 2 == 0 ? 55 : -55;
        Joint next =
                new Joint((base.x() + toward.x()) / 2, (base.y() + toward.y()) / 2, 0.4, base.angle() + side, false);
        for (Joint end : foundEnds) {
            boolean free = true;
            for (Joint taken : places) {
                free &= Math.abs(end.x() - taken.x()) + Math.abs(end.y() - taken.y()) > NEAR;
            }
            next = free ? end : next;
        }
        return next;
    }

    /** The base and joints that a tree grows by. Null if it leaves one to be found, and {@code grown} cannot tell it. */
    static @Nullable JointLayout layout(Tree tree, @Nullable GrownTree grown) {
        if (!tree.isAuto(PhotoFamily.BASE) && !PhotoFamily.findsJoints(tree)) {
            return new JointLayout(
                    Base.parse(tree.value(PhotoFamily.BASE)), Joint.parseAll(tree.value(PhotoFamily.JOINTS)));
        }
        return grown != null && grown.tree().equals(tree)
                ? layout(tree.with(grown.facts().resolved()), null)
                : null;
    }
}
