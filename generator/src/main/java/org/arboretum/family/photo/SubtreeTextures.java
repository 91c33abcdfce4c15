package org.arboretum.family.photo;

import java.util.Objects;
import org.arboretum.draw.Mipmap;
import org.arboretum.draw.OffscreenSurface;
import org.arboretum.family.photo.block.Silhouette;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.arboretum.geometry.SupportFunction;
import org.jspecify.annotations.Nullable;

/**
 * A tree's subtrees, one for each depth, each as a small picture made from the next one's. This is the paper's own
 * method, and why time is linear in generations. The pictures stay small, since a walk opens any subtree that would
 * be seen larger than its picture.
 */
final class SubtreeTextures {
    /** Room around a subtree's picture for what filtering spreads, in its pixels. */
    private static final int PADDING = 2;

    final int count;
    final int side;

    private final Rule rule;
    private final Box[] boxes;

    /** A mipmap's fields are final, so threads may share these unlocked. */
    private final @Nullable Mipmap[] pictures;

    private final Box bounds;

    /** @param side the longer side of each picture, in pixels */
    SubtreeTextures(Rule rule, int count, int side) {
        this.rule = rule;
        this.count = count;
        this.side = side;
        boxes = new Box[count];
        pictures = new Mipmap[count];

        SupportFunction empty = new SupportFunction(Silhouette.HULL_DIRECTIONS);
        SupportFunction hull = rule.leaf == null ? null : empty.copy().include(rule.leaf.hull, rule.leafOnBlock);
        for (int depth = count - 1; depth >= 0; depth--) {
            SupportFunction next = rule.block.hull.copy();
            for (int joint = 0; hull != null && joint < rule.scales.length; joint++) {
                if (rule.children.bears(depth, joint)) {
                    next.include(hull, rule.copy(depth, joint));
                }
            }
            hull = next;
            boxes[depth] = hull.box().grownBy(rule.seams.slack());
        }
        bounds = empty.include(Objects.requireNonNull(hull), rule.trunk).box();
    }

    /** The whole tree's bounds on its plane. */
    Box bounds() {
        return bounds;
    }

    /** What a subtree of this depth lies within, in the pixels of its own block. */
    Box box(int depth) {
        return boxes[depth];
    }

    /** Where the picture of a subtree lies on its own block. */
    Affine onBlock(int depth) {
        Box box = boxes[depth];
        double pixel = box.longerSide() / side;
        return Affine.scaling(box.x0() - PADDING * pixel, box.y0() - PADDING * pixel, pixel);
    }

    /** The picture of a subtree. Making one needs all the deeper ones, so ask from the tips down to spread the work. */
    Mipmap picture(int depth) {
        Mipmap picture = pictures[depth];
        if (picture == null) {
            picture = make(depth);
            pictures[depth] = picture;
        }
        return picture;
    }

    private Mipmap make(int depth) {
        Affine onSurface = onBlock(depth).inverse();
        OffscreenSurface surface = new OffscreenSurface(
                (int) (boxes[depth].width() * onSurface.scale() + 0.5) + 2 * PADDING,
                (int) (boxes[depth].height() * onSurface.scale() + 0.5) + 2 * PADDING);
        boolean bearing = depth + 1 < count;
        BlockTexture texture = new BlockTexture(rule, depth, bearing, 1);
        surface.lay(texture, onSurface.after(texture.onBlock()));
        for (int joint = 0; joint < rule.scales.length; joint++) {
            if (!rule.children.bears(depth, joint)) {
                continue;
            }
            Affine copy = onSurface.after(rule.copy(depth, joint));
            if (bearing) {
                surface.lay(picture(depth + 1), copy.after(onBlock(depth + 1)));
            } else if (rule.leaf != null) {
                surface.lay(rule.leaf.texture, copy.after(rule.leafOnBlock));
            }
        }
        return surface.finish();
    }
}
