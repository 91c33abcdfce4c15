package org.arboretum.site.pages;

import java.util.function.Consumer;
import org.arboretum.geometry.Box;
import org.arboretum.raster.Scene;
import org.arboretum.site.png.Png;
import org.arboretum.site.render.Pictures;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Draws a tree for a page, in as few colours as it can bear. */
final class TreePng {
    private static final int MIXED_COLOURS = 48;
    private static final int MOST_COLOURS = 256;

    private TreePng() {}

    /**
     * Draws the file.
     *
     * @param view null for the tree's own, framed as its model asks
     * @param rampColours how many colours a tree of one ramp gets at this size
     */
    static byte[] draw(
            Tree tree,
            GrownTrees grown,
            @Nullable Box view,
            int width,
            int height,
            int rampColours,
            Consumer<String> warn) {
        Model model = grown.model(tree);
        Box shown = view != null ? view : model.framing().fit(grown.view(tree), (double) width / height);
        int colours = switch (model.colouring()) {
            case RAMP -> rampColours;
            case MIXED -> Math.max(rampColours, MIXED_COLOURS);
            case CONTINUOUS -> MOST_COLOURS;
        };
        return Png.compact(Pictures.draw(Scene.of(tree, model, shown, width, height), warn), colours);
    }
}
