package org.arboretum.web.editor.photo;

import java.util.List;
import org.arboretum.BadInputException;
import org.arboretum.family.photo.PhotoFamily;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.param.Range;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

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
    static Joint next(Tree tree, Assets assets, List<Joint> places, int chosen) {
        Joint base = places.get(0);
        Joint toward = places.get(Math.max(1, chosen));
        double side = places.size() % 2 == 0 ? 55 : -55;
        Joint next =
                new Joint((base.x() + toward.x()) / 2, (base.y() + toward.y()) / 2, 0.4, base.angle() + side, false);
        for (Joint end : foundEnds(tree, assets)) {
            boolean free = true;
            for (Joint taken : places) {
                free &= Math.abs(end.x() - taken.x()) + Math.abs(end.y() - taken.y()) > NEAR;
            }
            next = free ? end : next;
        }
        return next;
    }

    private static List<Joint> foundEnds(Tree tree, Assets assets) {
        try {
            return PhotoFamily.jointLayout(unplaced(tree), assets).joints();
        } catch (BadInputException e) {
            return List.of();
        }
    }
}
