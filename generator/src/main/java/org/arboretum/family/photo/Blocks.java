package org.arboretum.family.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.draw.Bitmap;
import org.arboretum.draw.Mipmap;
import org.arboretum.param.Parameter;
import org.arboretum.param.Range;
import org.arboretum.param.TextKind;
import org.arboretum.text.Decimals;
import org.arboretum.tree.Assets;
import org.arboretum.tree.Tree;

/** Finds the blocks that trees name. The last few are kept, since a slider grows a tree on every frame. */
final class Blocks {
    private static final int KEPT = 4;

    /**
     * Replaced whole. No cache in this package takes a lock, since one would turn every caller into a coroutine in the
     * browser's script. Threads that race do the same work twice, and get the same result.
     */
    private static volatile List<Entry> recent = new ArrayList<>();

    private Blocks() {}

    private record Entry(Object picture, String tolerance, Block block) {}

    static Block image(Tree tree, Assets assets) {
        return named(PhotoFamily.IMAGE, tree.value(PhotoFamily.IMAGE), tree.value(PhotoFamily.TOLERANCE), assets);
    }

    static Block named(Parameter parameter, String name, String tolerance, Assets assets) {
        if (parameter.kind() instanceof TextKind kind && !kind.namesFile(name)) {
            return Paintings.block(name);
        }
        Bitmap picture = assets.picture(name);
        List<Entry> kept = new ArrayList<>();
        Block block = null;
        for (Entry entry : recent) {
            if (entry.picture.equals(picture.identity()) && entry.tolerance.equals(tolerance)) {
                block = entry.block;
            } else if (kept.size() < KEPT - 1) {
                kept.add(entry);
            }
        }
        if (block == null) {
            block = cut(name.substring(name.lastIndexOf('/') + 1), picture, tolerance);
        }
        kept.add(0, new Entry(picture.identity(), tolerance, block));
        recent = kept;
        return block;
    }

    private static Block cut(String name, Bitmap picture, String tolerance) {
        Cutout cutout = new Cutout(picture);
        boolean automatic = tolerance.equals(Range.AUTO);
        if (automatic && !cutout.isPlain()) {
            throw Block.noSubject(name);
        }
        return new Block(name, Mipmap.of(cutout.at(automatic ? cutout.tolerance() : Decimals.parse(tolerance))), null);
    }
}
