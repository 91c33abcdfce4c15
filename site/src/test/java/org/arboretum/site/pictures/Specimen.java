package org.arboretum.site.pictures;

import java.util.List;
import java.util.function.BiFunction;
import org.arboretum.draw.Bitmap;
import org.arboretum.geometry.Box;
import org.arboretum.link.Link;
import org.arboretum.raster.Scene;
import org.arboretum.site.render.FileAssets;
import org.arboretum.site.render.Pictures;
import org.arboretum.tree.Model;
import org.arboretum.tree.Tree;

/**
 * One picture of a plate.
 *
 * @param title its name in words, or nothing
 * @param values what a reader would type to get it, or nothing
 * @param painter draws it at a width and a height
 */
record Specimen(String title, String values, BiFunction<Integer, Integer, Bitmap> painter) {
    /** The tree of a text form, which may have a view. */
    static Specimen of(String title, String values, String text) {
        return new Specimen(title, values, (width, height) -> draw(Link.parse(text), width, height));
    }

    /** A text form with some values, such as {@code e=5 b=1.5}, in place of its own. */
    static String with(String text, String values) {
        return Link.parse(text, values.isEmpty() ? List.of() : List.of(values.split(" ")))
                .text();
    }

    static Model grow(Tree tree) {
        return FileAssets.ANYWHERE.grow(tree, Specimen::refuse);
    }

    static Bitmap draw(Link link, int width, int height) {
        Model model = grow(link.tree());
        Box view = link.view() != null ? link.view() : model.framing().fit(model.view(), (double) width / height);
        if (link.tree().value("background").equals("paper")) {
            // Trees of any height stand on one line.
            view = new Box(
                    view.x0(), view.y0(), view.x1(), Math.max(view.y1(), view.y0() + view.width() * height / width));
        }
        return Pictures.draw(Scene.of(link.tree(), model, view, width, height), Specimen::refuse);
    }

    private static void refuse(String warning) {
        throw new IllegalStateException(warning);
    }
}
