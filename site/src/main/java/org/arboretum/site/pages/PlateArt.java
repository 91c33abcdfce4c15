package org.arboretum.site.pages;

import java.util.function.Consumer;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.param.TextKind;
import org.arboretum.raster.Scene;
import org.arboretum.site.png.Png;
import org.arboretum.site.render.Pictures;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Draws a tree for a page, in as few colours as it can bear. */
final class PlateArt {
    /** Photographs and skies show bands with fewer. */
    private static final int RICH_COLOURS = 256;

    /** For leaves, petals and bark, each with shades of its own. */
    private static final int MIXED_COLOURS = 48;

    /** A tree's view leaves a margin, so ink across this much of a picture means a scene that fills its frame. */
    private static final double EDGE_TO_EDGE = 0.97;

    private static final double SAME_SHAPE = 0.01;

    private PlateArt() {}

    /** @param view null for the tree's own, which is cropped to fill the picture if it is a scene */
    static byte[] png(
            Tree tree,
            GrownTrees grown,
            @Nullable Box view,
            int width,
            int height,
            int colours,
            Consumer<String> warn) {
        Model model = grown.model(tree);
        Box shown = view == null ? grown.view(tree) : view;
        Bitmap picture = Pictures.draw(Scene.of(tree, model, shown, width, height), warn);
        boolean scene = isInked(picture, tree.background(), height / 2 * width, 1, width)
                || isInked(picture, tree.background(), width / 2, width, height);
        double stretch = shown.width() * height / (shown.height() * width);
        if (scene && view == null && Math.abs(stretch - 1) > SAME_SHAPE) {
            double across = shown.width() * Math.max(0, 1 - 1 / stretch) / 2;
            double down = shown.height() * Math.max(0, 1 - stretch) / 2;
            Box cropped = new Box(shown.x0() + across, shown.y0() + down, shown.x1() - across, shown.y1() - down);
            picture = Pictures.draw(Scene.of(tree, model, cropped, width, height), warn);
        }
        int needed = isOneRamp(tree) ? colours : Math.max(colours, MIXED_COLOURS);
        return Png.compact(picture, scene || isPhotographic(tree) ? RICH_COLOURS : needed);
    }

    private static boolean isInked(Bitmap picture, int background, int first, int step, int count) {
        int inked = 0;
        for (int i = 0; i < count; i++) {
            inked += picture.pixels()[first + i * step] == background ? 0 : 1;
        }
        return inked >= EDGE_TO_EDGE * count;
    }

    private static boolean isOneRamp(Tree tree) {
        return tree.family().parameters().stream()
                .anyMatch(parameter -> parameter.name().equals("palette"));
    }

    private static boolean isPhotographic(Tree tree) {
        return tree.family().parameters().stream()
                .anyMatch(parameter ->
                        parameter.kind() instanceof TextKind kind && kind.fileUse() == TextKind.FileUse.PICTURE);
    }
}
