package org.arboretum.family.photo;

import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Mipmap;
import org.arboretum.family.photo.block.Base;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.Joint;
import org.arboretum.family.photo.block.JointLayout;
import org.arboretum.family.photo.block.JointedBlock;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.family.photo.joints.DetectedBlock;
import org.arboretum.family.photo.painted.PaintedBlocks;
import org.arboretum.message.Message;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;

/** Gets the blocks that a tree names: it paints a built-in one, and cuts out a picture. */
final class BlockLoader {
    private BlockLoader() {}

    private record PaintedKey(String name) implements GrowthCache.Key<JointedBlock> {}

    private record CutoutKey(Object picture, Map<String, String> hints) implements GrowthCache.Key<CutBlock> {}

    /** A picture's block, the hints that pin its cut-out, and what seems wrong with that. */
    record CutBlock(JointedBlock block, CutoutHints found, Doubt doubt) {}

    static JointedBlock image(Tree tree, Assets assets) {
        return named(PhotoFamily.IMAGE, tree.value(PhotoFamily.IMAGE), PhotoFamily.cutoutHints(tree), assets);
    }

    static JointedBlock named(Parameter parameter, String name, CutoutHints hints, Assets assets) {
        if (parameter.kind() instanceof TextKind kind && !kind.namesFile(name)) {
            return assets.cache().get(new PaintedKey(name), PaintedBlocks.PIXELS, () -> PaintedBlocks.paint(name));
        }
        return cut(name, hints, assets).block();
    }

    /** The tree's image must name a file. */
    static CutBlock cut(Tree tree, Assets assets) {
        return cut(tree.value(PhotoFamily.IMAGE), PhotoFamily.cutoutHints(tree), assets);
    }

    static List<Message> warnings(Tree tree, Assets assets) {
        Doubt doubt = PhotoFamily.isPainted(tree) ? Doubt.NONE : cut(tree, assets).doubt();
        return doubt == Doubt.NONE
                ? List.of()
                : List.of(advice(tree.value(PhotoFamily.IMAGE), doubt, PhotoFamily.cutoutHints(tree)));
    }

    /** The base and joints that the tree gives, and the block's own where it says auto. */
    static JointLayout layout(Tree tree, JointedBlock block) {
        Base base = tree.isAuto(PhotoFamily.BASE) ? block.base() : Base.parse(tree.value(PhotoFamily.BASE));
        return new JointLayout(
                base,
                tree.isAuto(PhotoFamily.JOINTS) ? block.joints(base) : Joint.parseAll(tree.value(PhotoFamily.JOINTS)));
    }

    private static CutBlock cut(String file, CutoutHints hints, Assets assets) {
        Bitmap picture = assets.picture(file);
        return assets.cache()
                .get(
                        new CutoutKey(picture.identity(), hints.values()),
                        picture.pixels().length,
                        () -> cutOut(file, picture, hints));
    }

    private static CutBlock cutOut(String file, Bitmap picture, CutoutHints hints) {
        Cutout cutout = Cutout.of(picture, hints);
        Block block = new Block(Mipmap.of(cutout.picture()));
        if (cutout.doubt() == Doubt.NO_SUBJECT || !block.silhouette.hasSubject()) {
            throw new ValidationException(advice(file, Doubt.NO_SUBJECT, hints));
        }
        return new CutBlock(new DetectedBlock(block), cutout.found(), cutout.doubt());
    }

    private static Message advice(String file, Doubt doubt, CutoutHints hints) {
        return Cutout.advice(Words.quote(file.substring(file.lastIndexOf('/') + 1)), doubt, hints);
    }
}
