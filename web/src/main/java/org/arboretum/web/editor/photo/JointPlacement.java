package org.arboretum.web.editor.photo;

import java.util.List;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.tree.Tree;
import org.arboretum.web.state.GrownTree;
import org.jspecify.annotations.Nullable;

/** Writes a base and joints into a tree, and finds a place for one more joint. */
final class JointPlacement {
    /** A found end that is nearer than this share of the picture to a joint counts as taken. */
    private static final double NEAR = 0.08;

    private JointPlacement() {}

    static Tree placed(Tree tree, JointLayout places) {
        return withPlaces(tree, places.base().text(), Joint.text(places.joints()));
    }

    static Tree unplaced(Tree tree) {
        return withPlaces(tree, Range.AUTO, Range.AUTO);
    }

    private static Tree withPlaces(Tree tree, String base, String joints) {
        return tree.with(PhotoFamily.BASE.name(), base).with(PhotoFamily.JOINTS.name(), joints);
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

    /** The base and joints that a tree grows by. Null if it leaves one at auto, and {@code grown} cannot tell it. */
    static @Nullable JointLayout layout(Tree tree, @Nullable GrownTree grown) {
        String base = valueOf(PhotoFamily.BASE, tree, grown);
        String joints = valueOf(PhotoFamily.JOINTS, tree, grown);
        return base == null || joints == null ? null : new JointLayout(Base.parse(base), Joint.parseAll(joints));
    }

    private static @Nullable String valueOf(Parameter parameter, Tree tree, @Nullable GrownTree grown) {
        if (!tree.isAuto(parameter)) {
            return tree.value(parameter);
        }
        return grown != null
                        && grown.tree().isAuto(parameter)
                        && grown.tree().is(PhotoFamily.IMAGE, tree.value(PhotoFamily.IMAGE))
                ? grown.facts().resolved().get(parameter.name())
                : null;
    }
}
