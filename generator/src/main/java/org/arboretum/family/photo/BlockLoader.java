package org.arboretum.family.photo;

import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Mipmap;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.family.photo.joints.DetectedBlock;
import org.arboretum.family.photo.painted.PaintedBlocks;
import org.arboretum.message.PhotoMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.text.Decimals;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;

/** Gets the blocks that a tree names: it paints a built-in one, and cuts out a picture. */
final class BlockLoader {
    private BlockLoader() {}

    private record PaintedKey(String name) implements GrowthCache.Key<JointedBlock> {}

    private record CutoutKey(Object picture, String tolerance) implements GrowthCache.Key<JointedBlock> {}

    static JointedBlock image(Tree tree, Assets assets) {
        return named(PhotoFamily.IMAGE, tree.value(PhotoFamily.IMAGE), tree.value(PhotoFamily.TOLERANCE), assets);
    }

    static JointedBlock named(Parameter parameter, String name, String tolerance, Assets assets) {
        if (parameter.kind() instanceof TextKind kind && !kind.namesFile(name)) {
            return assets.cache().get(new PaintedKey(name), PaintedBlocks.PIXELS, () -> PaintedBlocks.paint(name));
        }
        Bitmap picture = assets.picture(name);
        return assets.cache()
                .get(
                        new CutoutKey(picture.identity(), tolerance),
                        picture.pixels().length,
                        () -> cutOut(name, picture, tolerance));
    }

    /** The base and joints that the tree gives, and the block's own where it says auto. */
    static JointLayout layout(Tree tree, JointedBlock block) {
        Base base = tree.isAuto(PhotoFamily.BASE) ? block.base() : Base.parse(tree.value(PhotoFamily.BASE));
        return new JointLayout(
                base,
                tree.isAuto(PhotoFamily.JOINTS) ? block.joints(base) : Joint.parseAll(tree.value(PhotoFamily.JOINTS)));
    }

    private static JointedBlock cutOut(String file, Bitmap picture, String tolerance) {
        Cutout cutout = new Cutout(picture);
        boolean automatic = tolerance.equals(Range.AUTO);
        if (automatic && !cutout.isPlain()) {
            throw noSubject(file);
        }
        Block block = new Block(Mipmap.of(cutout.at(automatic ? cutout.tolerance() : Decimals.parse(tolerance))));
        if (!block.silhouette.hasSubject()) {
            throw noSubject(file);
        }
        return new DetectedBlock(block);
    }

    private static ValidationException noSubject(String file) {
        return new ValidationException(PhotoMessages.noSubject(Words.quote(file.substring(file.lastIndexOf('/') + 1))));
    }
}
