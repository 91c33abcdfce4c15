package org.arboretum.family.photo;

import java.util.ArrayList;
import java.util.List;
import org.arboretum.detail.Visibility;
import org.arboretum.draw.RenderTarget;
import org.arboretum.draw.Texture;
import org.arboretum.draw.TextureSink;
import org.arboretum.draw.Walk;
import org.arboretum.geometry.Affine;
import org.arboretum.geometry.Box;
import org.jspecify.annotations.Nullable;

/** Streams a tree front to back: a block, then the subtree on each of its joints in turn. */
final class PhotoWalk implements Walk {

    /** Placing a picture is the work of about this many small shapes. */
    private static final int STEPS_PER_SUBTREE = 10;

    private final Rule rule;
    private final SubtreeTextures subtrees;
    private final TextureSink sink;
    private final Visibility visibility;
    private final double coarsestTexel;
    private final List<Subtree> waiting = new ArrayList<>();

    /** One for each depth, since an SVG file carries each texture once. */
    private final @Nullable BlockTexture[] blockTextures;

    private int prepared;

    private record Subtree(int depth, Affine placement) {}

    PhotoWalk(Rule rule, SubtreeTextures subtrees, RenderTarget target) {
        this.rule = rule;
        this.subtrees = subtrees;
        sink = target.textures();
        visibility = target.visibility();
        coarsestTexel = target.detail().coarsestTexel();
        blockTextures = new BlockTexture[subtrees.count];
        prepared = subtrees.count;
        if (visibility.shows(subtrees.bounds())) {
            waiting.add(new Subtree(0, rule.trunk));
        }
    }

    @Override
    public boolean advance(int steps) {
        // One picture to a call, made yet or not, so that a walk's steps do not depend on other threads.
        if (prepared > 1 && !waiting.isEmpty()) {
            subtrees.picture(--prepared);
            return false;
        }
        for (int step = 0; step < steps && !waiting.isEmpty(); step += STEPS_PER_SUBTREE) {
            Subtree subtree = waiting.remove(waiting.size() - 1);
            visit(subtree.depth, subtree.placement);
        }
        return waiting.isEmpty();
    }

    private void visit(int depth, Affine placement) {
        if (depth == subtrees.count) {
            if (rule.leaf != null) {
                lay(rule.leaf.texture, placement.after(rule.leafOnBlock), rule.leaf.hull.box());
            }
            return;
        }
        if (!visibility.shows(placement.boundsOf(subtrees.box(depth)))) {
            return;
        }
        Affine picture = placement.after(subtrees.onBlock(depth));
        if (depth > 0 && picture.scale() <= coarsestTexel) {
            sink.texture(subtrees.picture(depth), picture);
            return;
        }
        BlockTexture blockTexture = blockTexture(depth);
        lay(
                blockTexture,
                placement.after(blockTexture.onBlock()),
                new Box(0, 0, blockTexture.width(), blockTexture.height()));
        for (int joint = rule.scales.length - 1; joint >= 0; joint--) {
            if (rule.children.bears(depth, joint)) {
                waiting.add(new Subtree(depth + 1, placement.after(rule.copy(depth, joint))));
            }
        }
    }

    private BlockTexture blockTexture(int depth) {
        BlockTexture blockTexture = blockTextures[depth];
        if (blockTexture == null) {
            double largest = rule.trunk.scale() * Math.pow(rule.largest, depth);
            blockTexture = new BlockTexture(rule, depth, depth + 1 < subtrees.count, coarsestTexel / largest);
            blockTextures[depth] = blockTexture;
        }
        return blockTexture;
    }

    private void lay(Texture texture, Affine placement, Box within) {
        if (visibility.shows(placement.boundsOf(within))) {
            sink.texture(texture, placement);
        }
    }
}
