package org.arboretum.family.photo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;
import org.arboretum.family.photo.block.Polar;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Stroke;
import org.arboretum.param.Parameter;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The values that a tree grows by: those it gives, and found ones for the rest. A tree that the first release grew
 * rightly stays as it was. Every other gets a full, upright crown.
 */
final class Findings {
    final JointedBlock image;
    final @Nullable JointedBlock leaf;
    final JointLayout layout;

    /** The trunk's direction where the tree leaves it at auto. */
    final double ownLean;

    /** Whether asking for {@code joints=full} would give another tree. */
    final boolean hasReleasedJoints;

    private final Tree tree;
    private final @Nullable CutoutHints hints;

    Findings(Tree tree, Assets assets) {
        this.tree = tree;
        image = BlockLoader.image(tree, assets);
        leaf = BlockLoader.leaf(tree, assets);
        hints = PhotoFamily.isPainted(tree)
                ? null
                : BlockLoader.cutout(tree, assets).found();
        boolean newCutout =
                hints != null && (hints.hasStrokes() || !hints.crop().isWhole());
        boolean findsBase = tree.isAuto(PhotoFamily.BASE);
        boolean automatic = tree.isAuto(PhotoFamily.JOINTS);
        boolean full = tree.is(PhotoFamily.JOINTS, PhotoFamily.FULL)
                || (automatic && (newCutout || (findsBase && image.isReleasedBaseWrong())));
        List<Stroke> strokes = PhotoFamily.cutoutHints(tree).keep();
        Base base = !findsBase
                ? Base.parse(tree.value(PhotoFamily.BASE))
                : full || newCutout ? image.foot(strokes.isEmpty() ? null : strokes.get(0)) : image.releasedBase();
        layout = new JointLayout(
                base, full || automatic ? image.joints(base, full) : Joint.parseAll(tree.value(PhotoFamily.JOINTS)));
        // The first release lets an upright picture keep its lean, and stands any other up.
        double angle = Polar.turn(base.angle());
        ownLean = full || Math.abs(angle) > 35 ? 0 : angle;
        hasReleasedJoints = hints != null && automatic && !full;
    }

    double lean() {
        return tree.isAuto(PhotoFamily.LEAN) ? ownLean : tree.number(PhotoFamily.LEAN);
    }

    Base stalk(JointedBlock ofLeaf) {
        boolean given = !tree.isAuto(PhotoFamily.STALK) && BlockLoader.namesFile(PhotoFamily.LEAF, tree);
        return given ? Base.parse(tree.value(PhotoFamily.STALK)) : ofLeaf.stalk();
    }

    /** The values by name, as a tree spells them. Those that it gives keep their own spelling. */
    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        put(values, PhotoFamily.BASE, layout.base().text());
        values.put(
                PhotoFamily.JOINTS.name(),
                PhotoFamily.findsJoints(tree) ? Joint.text(layout.joints()) : tree.value(PhotoFamily.JOINTS));
        put(values, PhotoFamily.LEAN, Decimals.fixed(ownLean, 6));
        if (hints != null) {
            for (Parameter hint :
                    List.of(PhotoFamily.KEEP, PhotoFamily.DROP, PhotoFamily.CROP, PhotoFamily.TOLERANCE)) {
                values.put(hint.name(), hints.values().getOrDefault(hint.name(), ""));
            }
        }
        if (leaf != null && BlockLoader.namesFile(PhotoFamily.LEAF, tree)) {
            put(values, PhotoFamily.STALK, leaf.stalk().text());
        }
        return values;
    }

    private void put(Map<String, String> values, Parameter parameter, String found) {
        values.put(parameter.name(), tree.isAuto(parameter) ? found : tree.value(parameter));
    }
}
