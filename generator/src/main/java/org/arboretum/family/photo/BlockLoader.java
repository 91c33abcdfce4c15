package org.arboretum.family.photo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Mipmap;
import org.arboretum.family.photo.block.Block;
import org.arboretum.family.photo.block.JointedBlock;
import org.arboretum.family.photo.cutout.Cutout;
import org.arboretum.family.photo.cutout.CutoutHints;
import org.arboretum.family.photo.cutout.Doubt;
import org.arboretum.family.photo.joints.DetectedBlock;
import org.arboretum.family.photo.painted.PaintedBlocks;
import org.arboretum.message.Message;
import org.arboretum.message.PhotoMessages;
import org.arboretum.message.ValidationException;
import org.arboretum.param.Parameter;
import org.arboretum.param.TextKind;
import org.arboretum.text.Words;
import org.arboretum.tree.Assets;
import org.arboretum.tree.GrowthCache;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Gets the blocks that a tree names: it paints a built-in one, and cuts out a picture. */
final class BlockLoader {
    private BlockLoader() {}

    private record PaintedKey(String name) implements GrowthCache.Key<JointedBlock> {}

    private record CutoutKey(Object picture, Map<String, String> hints) implements GrowthCache.Key<CutBlock> {}

    /** A picture's cut-out, and its block unless it has no subject. */
    private record CutBlock(Cutout cutout, @Nullable JointedBlock block) {}

    static JointedBlock image(Tree tree, Assets assets) {
        return named(PhotoFamily.IMAGE, tree, PhotoFamily.cutoutHints(tree), assets);
    }

    static @Nullable JointedBlock leaf(Tree tree, Assets assets) {
        return tree.is(PhotoFamily.LEAF, "") ? null : named(PhotoFamily.LEAF, tree, CutoutHints.NONE, assets);
    }

    /** The tree's image must name a file. */
    static Cutout cutout(Tree tree, Assets assets) {
        return cut(tree.value(PhotoFamily.IMAGE), PhotoFamily.cutoutHints(tree), assets).cutout;
    }

    /** Files the cut-out under the hints that were found too, so that spelling them out costs no second cut. */
    static Cutout cutoutToPin(Tree tree, Assets assets) {
        Bitmap picture = assets.picture(tree.value(PhotoFamily.IMAGE));
        CutBlock cut = cut(tree.value(PhotoFamily.IMAGE), PhotoFamily.cutoutHints(tree), assets);
        if (cut.cutout.doubt() == Doubt.NONE) {
            CutoutKey pinned =
                    new CutoutKey(picture.identity(), cut.cutout.found().values());
            assets.cache().get(pinned, picture.pixels().length, () -> cut);
        }
        return cut.cutout;
    }

    static List<Message> warnings(Tree tree, Assets assets) {
        List<Message> warnings = new ArrayList<>();
        if (namesFile(PhotoFamily.IMAGE, tree) && cutout(tree, assets).doubt() != Doubt.NONE) {
            warnings.add(
                    advice(tree.value(PhotoFamily.IMAGE), cutout(tree, assets).doubt(), PhotoFamily.cutoutHints(tree)));
        }
        String leaf = tree.value(PhotoFamily.LEAF);
        Doubt doubt = namesFile(PhotoFamily.LEAF, tree)
                ? cut(leaf, CutoutHints.NONE, assets).cutout.doubt()
                : Doubt.NONE;
        if (doubt != Doubt.NONE) {
            warnings.add(Message.sentences(PhotoMessages.leafDoubted(quotedName(leaf)), doubt.symptom()));
        }
        return warnings;
    }

    static boolean namesFile(Parameter parameter, Tree tree) {
        return parameter.kind() instanceof TextKind kind && kind.namesFile(tree.value(parameter));
    }

    private static JointedBlock named(Parameter parameter, Tree tree, CutoutHints hints, Assets assets) {
        String name = tree.value(parameter);
        if (!namesFile(parameter, tree)) {
            return assets.cache().get(new PaintedKey(name), PaintedBlocks.PIXELS, () -> PaintedBlocks.paint(name));
        }
        JointedBlock block = cut(name, hints, assets).block;
        if (block == null) {
            throw new ValidationException(advice(name, Doubt.NO_SUBJECT, hints));
        }
        return block;
    }

    private static CutBlock cut(String file, CutoutHints hints, Assets assets) {
        Bitmap picture = assets.picture(file);
        return assets.cache()
                .get(
                        new CutoutKey(picture.identity(), hints.values()),
                        picture.pixels().length,
                        () -> cutOut(picture, hints));
    }

    private static CutBlock cutOut(Bitmap picture, CutoutHints hints) {
        Cutout cutout = Cutout.of(picture, hints);
        Block block = cutout.doubt() == Doubt.NO_SUBJECT ? null : new Block(Mipmap.of(cutout.picture()));
        return block != null && block.silhouette.hasSubject()
                ? new CutBlock(cutout, new DetectedBlock(block))
                : new CutBlock(new Cutout(cutout.picture(), cutout.found(), Doubt.NO_SUBJECT), null);
    }

    private static Message advice(String file, Doubt doubt, CutoutHints hints) {
        return Cutout.advice(quotedName(file), doubt, hints);
    }

    private static String quotedName(String file) {
        return Words.quote(file.substring(file.lastIndexOf('/') + 1));
    }
}
